package limit

import (
	"iter"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// Descent merges the components of a cut greedily, and yields cuts on the way down to
// no cost: those after which the largest component grows, but not many at about the same cost.
func (s *Solver) Descent(start Cut) iter.Seq[Cut] {
	return func(yield func(Cut) bool) {
		at, yielded := start, start.Cost
		at.Removed = slices.Clone(start.Removed)
		for step := range s.merger.Restorations(&s.graph.Graph, start.Removed) {
			s.work, s.merger.Work = s.work+s.merger.Work, 0
			size := s.merger.MergedSize(step.Node)
			if size > at.Largest && float64(at.Cost) < descentSpacing*float64(yielded) {
				yielded = at.Cost
				s.work += int64(len(at.Removed))
				if !yield(Cut{at.Cost, at.Largest, slices.Clone(at.Removed)}) {
					return
				}
			}
			at.Removed.Delete(step.Node)
			at.Cost, at.Largest = at.Cost-s.graph.Exact[step.Node], max(at.Largest, size)
		}
		yield(at)
	}
}

// Recount returns the front that some sets make for the largest component. Each must
// hold the one before it, so that one pass counts them all.
func Recount(g *multilevel.Reduction, nested evaluator.Front) evaluator.Front {
	numbers := make([]node, 64*len(g.Free))
	for v, origin := range g.Origin {
		numbers[origin] = node(v)
	}
	components := allRemoved(g)
	removed, largest := evaluator.NewSet(len(numbers), g.Origin...), 1
	counted := slices.Clone(nested)
	for i, s := range slices.Backward(nested) {
		for w, word := range s.Removed {
			removed[w] &^= word
		}
		for origin := range removed.All() {
			largest = max(largest, restoreInto(components, numbers[origin]))
		}
		for w, word := range s.Removed {
			removed[w] = word &^ g.Free[w]
		}
		counted[i].Pairs = evaluator.PairsAmong(largest)
	}
	return evaluator.NewFront(counted)
}

// Floor returns the lowest limit that can be met: the largest component of protected nodes, or 1.
func Floor(g *multilevel.Reduction) int {
	components, floor := allRemoved(g), 1
	for v := range node(g.Nodes()) {
		if g.Protected(v) {
			floor = max(floor, restoreInto(components, v))
		}
	}
	return floor
}

func allRemoved(g *multilevel.Reduction) *multilevel.Components {
	components := new(multilevel.Components)
	components.Reset(&g.Graph, slices.Repeat(evaluator.Set{1<<64 - 1}, (g.Nodes()+63)/64))
	return components
}

// restoreInto restores a node, and returns the size of its component.
func restoreInto(components *multilevel.Components, v node) int {
	components.AddedPairs(v)
	size := components.MergedSize(v)
	components.Restore(v)
	return size
}
