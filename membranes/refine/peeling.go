package refine

import (
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// peeling is the state of [Refiner.Peel].
type peeling struct {
	*Model
	peeled evaluator.Set // kept, and apart from the giant component
	bared  evaluator.Set // nodes whose folded leaves are peeled
	covers []int32       // by node: the peeled among itself, its neighbours, and its leaves as one
	open   []exposure    // by node: its neighbours that nothing covers
	cost   evaluator.Cost
	giant  int32 // the weight of the nodes that nothing covers

	// barriers holds, for each node, an estimate from below of what its flip costs. Most trials end there.
	barriers []float32
	draws    []float32 // exponential; each sweep reads another stretch of them
	sweeps   int
	visits   int64 // of edges, since the last sweep

	seen  evaluator.Set // the nodes of found, and empty between searches
	found []node
}

// exposure is the total cost and weight of some nodes.
type exposure struct{ cost, weight float64 }

// prohibitive stands for the cost of a protected node in an exposure, from which it must be subtracted again.
const prohibitive = 1 << 24

// load peels all that is not in the largest group. A removed node that no peeled one needs is restored.
func (p *peeling) load(s *grouping) {
	n, largest := int(s.order()), int32(1)
	for g := range s.groups {
		if s.groups[g].size > s.groups[largest].size {
			largest = int32(g)
		}
	}
	p.Model, p.cost, p.giant, p.sweeps = s.Model, 0, 0, 0
	p.covers, p.open = multilevel.Zeroed(p.covers, n), multilevel.Zeroed(p.open, n)
	p.barriers, p.draws = multilevel.Zeroed(p.barriers, n), multilevel.Zeroed(p.draws, 2*n)
	p.peeled, p.bared, p.seen = multilevel.Zeroed(p.peeled, len(s.set)), multilevel.Zeroed(p.bared, len(s.set)), multilevel.Zeroed(p.seen, len(s.set))
	for v := range s.order() {
		p.expose(v, 1)
	}
	for v, at := range s.nodes {
		if p.giant += at.weight; at.group != largest && at.group != removedGroup {
			p.flip(node(v))
		}
	}
	p.visits = 0
}

// flipEffect returns by how much peeling v, or returning it, changes cost + price × giant.
func (p *peeling) flipEffect(v node, price float32) float32 {
	g, covers := &p.graph, p.covers
	was := int32(p.peeled[v>>6] >> (v & 63) & 1)
	// This is the effect of peeling v, in either case.
	effect := -g.Costs[v]
	if covers[v] == was {
		effect = -price * float32(g.Weights[v])
	}
	if was == 0 {
		return effect + float32(p.open[v].cost) - price*float32(p.open[v].weight)
	}
	for _, u := range g.Row(v) {
		if covers[u] == 1 {
			effect += g.Costs[u] - price*float32(g.Weights[u])
		}
	}
	p.visits += int64(len(g.Row(v)))
	return -effect
}

// flip peels v, or returns it.
func (p *peeling) flip(v node) {
	change := 1 - 2*int32(p.peeled[v>>6]>>(v&63)&1)
	p.visits += int64(len(p.row(v)))
	p.peeled[v>>6] ^= 1 << (v & 63)
	p.cost -= evaluator.Cost(change) * p.exact[v]
	p.cover(v, change)
	for _, u := range p.row(v) {
		p.cover(u, change)
	}
}

func (p *peeling) cover(v node, change int32) {
	was := p.covers[v]
	p.covers[v], p.barriers[v] = was+change, -math.MaxFloat32
	if was == 2 && change < 0 { // the node that is left to cover v gains more by returning
		for _, u := range p.row(v) {
			if p.peeled.Has(u) {
				p.barriers[u] = -math.MaxFloat32
			}
		}
		p.visits += int64(len(p.row(v)))
	}
	if was == 0 || p.covers[v] == 0 {
		p.cost += evaluator.Cost(change) * p.exact[v]
		p.giant -= change * p.graph.Weights[v]
		p.expose(v, -float64(change))
	}
}

// expose adds v to the exposures of its neighbours if change is 1, and takes it away if that is -1.
func (p *peeling) expose(v node, change float64) {
	cost, weight, row := change*float64(least(p.graph.Costs[v], prohibitive)), change*float64(p.graph.Weights[v]), p.row(v)
	for _, u := range row {
		p.open[u].cost += cost
		p.open[u].weight += weight
		p.barriers[u] = -math.MaxFloat32
	}
	p.visits += int64(len(row))
}

// joinedPairs returns the pairs among the peeled nodes that peeling v would add, without those among its own leaves.
func (p *peeling) joinedPairs(v node) (added int64) {
	size := p.graph.Weights[v]
	for _, root := range p.row(v) {
		if p.peeled.Has(root) && !p.seen.Has(root) {
			piece, work := p.searchPiece(root)
			added, size, p.visits = added+int64(size)*int64(piece), size+piece, p.visits+work
		}
	}
	p.forgetFound()
	return added
}

// countPairs returns the pairs, if the giant is in one piece, and the work of counting. It stops once there are enough.
func (p *peeling) countPairs(enough int64) (left, work int64) {
	defer p.forgetFound()
	left, work = pairs(p.giant), int64(len(p.seen))
	for root := range p.peeled.All() {
		if p.seen.Has(root) {
			continue
		}
		piece, spent := p.searchPiece(root)
		if left, work = left+pairs(piece), work+spent; left >= enough {
			break
		}
	}
	return left, work
}

// searchPiece adds the component of a peeled node to those found, and returns its weight.
func (p *peeling) searchPiece(root node) (weight int32, work int64) {
	head, found := len(p.found), append(p.found, root)
	for p.seen.Add(root); head < len(found); head++ {
		row := p.row(found[head])
		weight, work = weight+p.graph.Weights[found[head]], work+1+int64(len(row))
		for _, u := range row {
			if p.peeled.Has(u) && !p.seen.Has(u) {
				p.seen.Add(u)
				found = append(found, u)
			}
		}
	}
	p.found = found
	return weight, work
}

func (p *peeling) forgetFound() {
	for _, v := range p.found {
		p.seen.Delete(v)
	}
	p.found = p.found[:0]
}

// separator writes the removed nodes into a set.
func (p *peeling) separator(set evaluator.Set) {
	clear(set)
	for v, covers := range p.covers {
		if covers > 0 && !p.peeled.Has(node(v)) {
			set.Add(node(v))
		}
	}
}
