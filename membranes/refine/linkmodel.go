package refine

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// newLinkModel states a problem on links as one on nodes. Each link becomes a node of
// no weight between its ends, and the ends are protected. Nodes that protected
// links hold together are one end. All but the anneal's moves then work as they do for nodes.
func newLinkModel(p *evaluator.Problem) *Model {
	g := p.Graph()
	n := g.Nodes() + g.Edges()
	m := &Model{
		links: true, free: evaluator.NewSet(p.Variables()), unit: max(1, float64(p.TotalCost())/float64(p.Variables())),
		origin: make([]node, 0, n), exact: make([]evaluator.Cost, 0, n),
		graph: multilevel.Graph{
			Offsets: make([]int32, 1, n+1), Targets: make([]node, 0, 4*g.Edges()),
			Weights: make([]int32, 0, n), Costs: make([]float32, 0, n),
		},
	}
	leaders, members := holdTogether(p)

	// An end is no variable of the problem, so its origin is negative: -1 less its leader.
	endNumbers, linkNumbers := make([]node, g.Nodes()), make([]node, g.Edges()) // in the model, plus 1
	number := func(slot *node, origin node) node {
		if *slot == 0 {
			m.origin = append(m.origin, origin)
			*slot = node(len(m.origin))
		}
		return *slot - 1
	}
	numberEnd := func(v node) node { return number(&endNumbers[leaders[v]], -1-leaders[v]) }
	for root := range node(g.Nodes()) {
		if g.Degree(root) > 0 {
			numberEnd(root)
		}
		for int(m.order()) < len(m.origin) {
			if link := m.origin[m.order()]; link >= 0 {
				ends := p.Link(link)
				m.graph.Targets = append(m.graph.Targets, numberEnd(ends[0]), numberEnd(ends[1]))
				m.endNode(0, float32(float64(p.Cost(link))/m.unit), p.Cost(link))
				continue
			}
			leader, weight := -1-m.origin[m.order()], int32(0)
			for v := leader; v >= 0; v = members[v] {
				weight++
				for i, link := range p.LinksAt(v) {
					switch {
					case leaders[g.Neighbours(v)[i]] == leader:
					case p.Cost(link) == 0:
						m.free.Add(link)
					default:
						m.graph.Targets = append(m.graph.Targets, number(&linkNumbers[link], link))
					}
				}
			}
			m.endNode(weight, protectedCost, 0)
		}
	}
	return m
}

// holdTogether finds the nodes that protected links join. It returns the first node of each
// one's cluster, and the next node of that cluster, or -1.
func holdTogether(p *evaluator.Problem) (leaders, next []node) {
	g := p.Graph()
	leaders, next = make([]node, g.Nodes()), make([]node, g.Nodes())
	seen := evaluator.NewSet(g.Nodes())
	for leader := range node(g.Nodes()) {
		if seen.Has(leader) {
			continue
		}
		seen.Add(leader)
		next[leader] = -1
		for v, last := leader, leader; v >= 0; v = next[v] {
			leaders[v] = leader
			for i, u := range g.Neighbours(v) {
				if !seen.Has(u) && p.Protected(p.LinksAt(v)[i]) {
					seen.Add(u)
					next[last], next[u], last = u, -1, u
				}
			}
		}
	}
	return leaders, next
}
