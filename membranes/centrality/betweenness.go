package centrality

import (
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// batch returns how many nodes a component loses before it is measured again:
// one up to 316 nodes, 10 at 1,000, and a twentieth from 5,000 on.
func batch(size int) int {
	s := int64(size)
	return int(max(1, min((s*s+99_999)/100_000, s/20)))
}

// ByBetweenness removes the node on the most shortest paths per unit of cost;
// of equals, that of the highest degree per unit of cost. After each batch it
// measures again what is left of that component.
func ByBetweenness(p *evaluator.Problem, budget evaluator.Cost, proceed func(done float64) bool) (order []evaluator.Node) {
	g := p.Graph()
	b := &betweenness{attack: newAttack(p, budget), proceed: proceed, pieces: map[evaluator.Node]piece{}, seen: evaluator.NewSet(g.Nodes())}
	defer func() {
		if reason := recover(); reason != nil && reason != (stopped{}) {
			panic(reason)
		}
		order = b.order
	}()
	all := make([]evaluator.Node, g.Nodes())
	for v := range all {
		all[v] = evaluator.Node(v)
	}
	for b.split(all); len(b.waiting) > 0; {
		first := b.waiting.take().node
		c := b.pieces[first]
		delete(b.pieces, first)
		if !b.worthwhile(first) { // it no longer fits, so the piece competes with its next node
			b.offer(c)
			continue
		}
		for _, r := range c.ranks[:min(len(c.ranks), batch(len(c.members)))] {
			if b.worthwhile(r.node) {
				b.remove(r.node)
			}
		}
		b.split(c.members)
	}
	return b.order
}

// stopped is the panic that leaves gonum's computation, which has no other way out and can take minutes.
type stopped struct{}

// piece is a component that remains.
type piece struct {
	members []evaluator.Node
	ranks   []rank // in order
}

type betweenness struct {
	*attack
	proceed func(done float64) bool
	waiting queue                    // each piece's first rank
	pieces  map[evaluator.Node]piece // by the node of that rank
	seen    evaluator.Set            // empty between splits
	steps   int
}

// split measures the components that remain among some nodes.
func (b *betweenness) split(nodes []evaluator.Node) {
	for _, root := range nodes {
		if b.removed.Has(root) || b.seen.Has(root) {
			continue
		}
		b.seen.Add(root)
		members := []evaluator.Node{root}
		for i := 0; i < len(members); i++ {
			for _, u := range b.problem.Graph().Neighbours(members[i]) {
				if !b.removed.Has(u) && !b.seen.Has(u) {
					b.seen.Add(u)
					members = append(members, u)
				}
			}
		}
		if slices.ContainsFunc(members, b.worthwhile) {
			b.offer(b.measure(members))
		}
	}
	for _, v := range nodes {
		b.seen.Delete(v)
	}
}

func (b *betweenness) offer(c piece) {
	if c.ranks = slices.DeleteFunc(c.ranks, func(r rank) bool { return !b.worthwhile(r.node) }); len(c.ranks) > 0 {
		b.pieces[c.ranks[0].node] = c
		b.waiting.add(c.ranks[0])
	}
}

func (b *betweenness) measure(members []evaluator.Node) piece {
	v := view{owner: b, rows: make(map[int64][]graph.Node, len(members))}
	for _, member := range members {
		v.nodes = append(v.nodes, simple.Node(member))
		for _, u := range b.problem.Graph().Neighbours(member) {
			if !b.removed.Has(u) {
				v.rows[int64(member)] = append(v.rows[int64(member)], simple.Node(u))
			}
		}
	}
	paths := network.Betweenness(v)
	c := piece{members: members}
	for _, member := range members {
		// Single precision keeps the order of a sum from breaking a true tie.
		share := float64(float32(b.perCost(paths[int64(member)], member)))
		c.ranks = append(c.ranks, rank{share, b.perCost(float64(b.degrees[member]), member), member})
	}
	slices.SortFunc(c.ranks, rank.compare)
	return c
}

// view shows gonum one component. Unlike gonum's own graphs it has a fixed
// order, which makes the sums, and so the front, repeatable.
type view struct {
	graph.Graph // Betweenness calls only the methods below
	owner       *betweenness
	nodes       []graph.Node
	rows        map[int64][]graph.Node
}

func (v view) Nodes() graph.Nodes { return iterator.NewOrderedNodes(v.nodes) }

func (v view) From(id int64) graph.Nodes {
	b := v.owner
	if b.steps++; b.steps%stepsPerCheck == 0 && !b.proceed(b.done()) {
		panic(stopped{})
	}
	return iterator.NewOrderedNodes(v.rows[id])
}
