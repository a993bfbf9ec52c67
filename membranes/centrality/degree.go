package centrality

import "github.com/cndp-actors/cndp-actors/evaluator"

const stepsPerCheck = 4096

// ByDegree removes the node with the most remaining neighbours per unit of cost, one at a time.
func ByDegree(p *evaluator.Problem, budget evaluator.Cost, proceed func(done float64) bool) []evaluator.Node {
	a := newAttack(p, budget)
	current := func(v evaluator.Node) rank { return rank{degree: a.perCost(float64(a.degrees[v]), v), node: v} }
	var waiting queue
	for v := range evaluator.Node(p.Graph().Nodes()) {
		waiting.add(current(v))
	}
	// Degrees only fall, so a rank need not be corrected before it comes first.
	for step := 1; len(waiting) > 0 && (step%stepsPerCheck != 0 || proceed(a.done())); step++ {
		switch first := waiting.take(); {
		case !a.worthwhile(first.node):
		case first != current(first.node):
			waiting.add(current(first.node))
		default:
			a.remove(first.node)
		}
	}
	return a.order
}
