package order

import (
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// frontSet is a set of the front, with the size of the largest component that it leaves.
type frontSet struct {
	removed evaluator.Set // of the problem's variables
	largest int32
}

// frontSets is sorted by falling size of the largest component.
type frontSets []frontSet

func newFrontSet(g *graph, removed evaluator.Set) frontSet {
	return frontSet{removed, newComponents(g).restoreAllBut(evaluator.NewSet(g.nodes(), g.members(removed)...))}
}

// under returns the sets that leave no component of the given size.
func (sets frontSets) under(size float64) frontSets {
	return sets[sort.Search(len(sets), func(i int) bool { return float64(sets[i].largest) < size }):]
}

// cutting returns the sets that cut a component of the given size, up to the first that shatters it.
func (sets frontSets) cutting(size float64) frontSets {
	shattering := sets.under(size / shatteringFactor)
	return sets[len(sets)-len(sets.under(size)) : len(sets)-max(0, len(shattering)-1)]
}

// members returns the nodes of a graph that are in a set of the problem's variables.
func (g *graph) members(set evaluator.Set) (nodes []node) {
	for v, origin := range g.origin {
		if set.Has(origin) {
			nodes = append(nodes, node(v))
		}
	}
	return nodes
}

func (g *graph) weight() (total float64) {
	for _, w := range g.weights {
		total += float64(w)
	}
	return total
}

// without returns the nodes of a sequence that are not among some others.
func (g *graph) without(sequence, others []node) []node {
	set := evaluator.NewSet(g.nodes(), others...)
	return slices.DeleteFunc(slices.Clone(sequence), set.Has)
}

// restored returns a greedy order of restoration.
func (t *task) restored(g *graph, nodes []node, noise, outlook float64) []node {
	r := newGreedy(g, &t.rng, noise)
	r.outlook = outlook
	r.restoreBest(nodes, t.stop)
	t.work += r.work
	return r.sequence
}

// peel orders a part greedily, with any outlook.
func (t *task) peel(p part) []node {
	return t.restored(p.graph, p.sequence, t.rng.LogUniform(noiseLow, noiseHigh), t.rng.LogUniform(leastOutlook, p.weight()+1))
}

// merged returns the order in which greedy merging restores a set, when all other
// nodes are there. Unlike [greedy], it rates all the nodes between two components together.
func (t *task) merged(g *graph, set []node) []node {
	c, removed := newComponents(g), evaluator.NewSet(g.nodes(), set...)
	c.restoreAllBut(removed)
	p := c.part(set)
	cuttable, _ := p.forCutting()
	var merger multilevel.Merger
	sequence := make([]node, 0, len(set))
	for step := range merger.Restorations(cuttable, evaluator.NewSet(cuttable.Nodes(), p.sequence...)) {
		if sequence = append(sequence, step.Node); len(sequence)%mergingClockInterval == 0 && t.stop() {
			break
		}
	}
	p.outward(sequence, sequence)
	t.work += merger.Work + 2*g.size()
	return append(sequence, g.without(set, sequence)...)
}

// first returns a part's sequence, changed so that a set is removed first.
func (t *task) first(p part, set []node) []node {
	return append(p.without(p.sequence, set), t.merged(p.graph, set)...)
}

// nest makes a part's order of removal begin with a set of the front, or orders its own start afresh.
func (t *task) nest(p part) []node {
	var set []node
	if cutting := t.front.cutting(p.weight()); len(cutting) > 0 && t.rng.Float() < frontRate {
		set = p.members(cutting[t.below(len(cutting))].removed)
	} else {
		set = p.cutTo(p.weight() * t.rng.LogUniform(ownCutLow, 1))
	}
	if t.rng.Float() >= keepRate {
		rest := p
		rest.sequence = p.without(p.sequence, set)
		p.sequence = t.peel(rest)
	}
	return t.first(p, set)
}

// cut makes a part's order of removal begin with a fresh multilevel cut.
func (t *task) cut(p part) []node {
	cuttable, _ := p.forCutting()
	return t.first(p, t.separate(cuttable, float64(p.nodes())*t.rng.LogUniform(cutShareLow, cutShareHigh)))
}

// cutTo returns the end of the part's sequence whose removal first leaves no component over a size.
func (p part) cutTo(size float64) []node {
	c := newComponents(p.graph)
	for i, v := range p.sequence {
		if c.restore(v); float64(c.sizes[v]) > size {
			return p.sequence[i:]
		}
	}
	return p.sequence[len(p.sequence)-1:]
}

// separate runs one multilevel cycle.
func (t *task) separate(g *multilevel.Graph, target float64) []node {
	cut := new(multilevel.Partitioner).Separate(g, multilevel.Plan{
		Seed: t.rng.Next(), Target: target, Heat: t.rng.LogUniform(cycleHeatLow, cycleHeatHigh), Choice: cycleChoice,
		Elasticity: cycleElasticity, SweepFactor: cycleSweeps, LevelWork: min(int64(g.Nodes()+len(g.Targets)), mostLevelWork),
		TimeUsed: func(int64) float64 {
			if t.stop() {
				return 1
			}
			return 0
		},
	})
	t.work += cut.Work
	return slices.Collect(cut.Removed.All())
}
