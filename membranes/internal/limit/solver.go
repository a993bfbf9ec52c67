package limit

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Cut is a set of the reduced graph's nodes, with its cost and the size of the largest component that it leaves.
type Cut struct {
	Cost    evaluator.Cost
	Largest int
	Removed evaluator.Set
}

// Point returns the cut's objectives.
func (c Cut) Point() evaluator.Point {
	return evaluator.Point{Cost: c.Cost, Pairs: evaluator.PairsAmong(c.Largest)}
}

// Solver is the scratch memory of one search at a time. Its results depend only
// on the arguments since [Solver.Begin].
//
// No limit may be under the graph's [Floor].
type Solver struct {
	grouping
	weight   int32   // of the whole graph
	cheapest float32 // the least cost of a node
	rng      random.Source
	timeUsed func(work int64) float64
	moves    int64

	temperature float32
	price       float32 // of a unit of overflow
	horizon     float32 // barriers are not measured beyond this
	barriers    []barrier
	best        Cut   // of the current anneal, within the limit
	recorded    int64 // the work at which it was last copied

	borders  []border
	path     []frame
	options  []option
	removals []removal

	partitioner *multilevel.Partitioner
	merger      multilevel.Merger
}

// New returns a solver for a graph.
func New(g *multilevel.Reduction) *Solver {
	n := g.Nodes()
	s := &Solver{cheapest: 1, barriers: make([]barrier, n), partitioner: new(multilevel.Partitioner)}
	s.graph, s.nodes = g, make([]nodeState, n)
	s.places, s.queue = make([]int32, n), make([]node, n+1)
	for v, weight := range g.Weights {
		s.nodes[v] = nodeState{weight: weight, cost: g.Costs[v]}
		s.weight += weight
	}
	if n > 0 {
		s.cheapest = slices.Min(g.Costs)
	}
	return s
}

// Begin starts a search. It asks timeUsed now and then for the share of its time that is gone.
func (s *Solver) Begin(seed uint64, timeUsed func(work int64) float64) {
	s.rng, s.timeUsed, s.work, s.moves = random.Source(seed), timeUsed, 0, 0
}

// Spent returns the work done and the moves tried since [Solver.Begin].
func (s *Solver) Spent() (work, moves int64) { return s.work, s.moves }

// TimeUsed returns the share of the search's time that is gone.
func (s *Solver) TimeUsed() float64 { return s.timeUsed(s.work) }

// Charge adds the work and moves of another search to the solver's.
func (s *Solver) Charge(work, moves int64) { s.work, s.moves = s.work+work, s.moves+moves }

// Import returns the cut for a solution that removes all free nodes, and no folded or protected one.
func (s *Solver) Import(solution evaluator.Solution) Cut {
	c := Cut{Largest: Size(solution.Point), Removed: evaluator.NewSet(len(s.nodes))}
	for v, origin := range s.graph.Origin {
		if solution.Removed.Has(origin) {
			c.Removed.Add(node(v))
			c.Cost += s.graph.Exact[v]
		}
	}
	s.work += int64(len(s.nodes))
	return c
}

// Size returns the size of the largest component at a point.
func Size(p evaluator.Point) int { return int(evaluator.Question{Largest: true}.Value(p.Pairs)) }

// Export returns a cut as a solution of the problem.
func (s *Solver) Export(c Cut) evaluator.Solution {
	set := slices.Clone(s.graph.Free)
	for v := range c.Removed.All() {
		set.Add(s.graph.Origin[v])
		s.work++
	}
	return evaluator.Solution{Point: c.Point(), Removed: set}
}

// Count returns the cut for a set of the reduced graph's nodes.
func (s *Solver) Count(set evaluator.Set) Cut {
	s.load(set, s.weight)
	return s.snapshot()
}

// snapshot returns the present state. Its size is exact if the groups are the true components.
func (s *Solver) snapshot() Cut {
	largest := int32(1) // Sizes 0 and 1 both hold no pair.
	for _, g := range s.groups {
		largest = max(largest, g.size)
	}
	s.work += int64(len(s.groups) + len(s.set))
	return Cut{Cost: s.cost, Largest: int(largest), Removed: slices.Clone(s.set)}
}

// Everything returns the cut that removes all that may be removed.
func (s *Solver) Everything() Cut {
	all := evaluator.NewSet(len(s.nodes))
	for v := range s.order() {
		if !s.graph.Protected(v) {
			all.Add(v)
		}
	}
	return s.Count(all)
}
