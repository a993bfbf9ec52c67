// Package components counts the components that each set of a front leaves, from
// the graph and the sets alone.
//
// One traversal for each set would take many seconds on a large front. But
// neighbours on a front agree about most nodes, so this is offline dynamic
// connectivity by divide and conquer: the nodes that no set of a range removes
// are united once for that range, then the same is done for each half of it,
// and undone, down to single sets. Sets of links are treated in the same way.
package components

import (
	"iter"
	"math/bits"
	"runtime"
	"slices"
	"sort"
	"sync"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
)

const (
	// maxParts bounds the cores used, since each takes memory for the whole graph and a pass over it.
	maxParts = 4
	// keptRange is the least number of sets whose union is stored rather than worked out
	// again. The stored unions take at most 2/keptRange of the memory of the sets.
	keptRange = 16
	// changeWork is the time that a changed node takes, in that of one word of a set.
	changeWork = 16
)

// Summary describes the components that a set leaves.
type Summary struct {
	Pairs   int64     // that are connected, whatever the question counts
	Largest [10]int32 // the greatest sizes, falling; 0 where there are fewer
	Classes [31]Class // class k has the components of 2^k to 2^(k+1)-1 nodes
}

// Class counts the components in a range of sizes.
type Class struct{ Components, Nodes int32 }

// Components returns their number, lone nodes included.
func (c *Summary) Components() int {
	total := 0
	for _, class := range c.Classes {
		total += int(class.Components)
	}
	return total
}

// Nodes returns the number of nodes that are not removed.
func (c *Summary) Nodes() int {
	total := 0
	for _, class := range c.Classes {
		total += int(class.Nodes)
	}
	return total
}

// add counts so many components of one size.
func (c *Summary) add(size, count int32) {
	c.Pairs += int64(count) * evaluator.PairsAmong(int(size))
	class := &c.Classes[bits.Len32(uint32(size))-1]
	class.Components += count
	class.Nodes += count * size
	for ; count > 0 && c.Largest[len(c.Largest)-1] < size; count-- {
		at := slices.IndexFunc(c.Largest[:], func(other int32) bool { return other < size })
		copy(c.Largest[at+1:], c.Largest[at:])
		c.Largest[at] = size
	}
}

// Summarise returns the summary of each set of the problem's nodes or links, using several cores.
func Summarise(p *evaluator.Problem, sets []evaluator.Set) []Summary {
	return SummariseOn(runtime.GOMAXPROCS(0), p, sets)
}

// SummariseOn is [Summarise] on at most so many cores. One core takes the least CPU time.
func SummariseOn(cores int, p *evaluator.Problem, sets []evaluator.Set) []Summary {
	all := make([]Summary, len(sets))
	everything := evaluator.NewSet(p.Variables())
	for v := range evaluator.Node(p.Variables()) {
		everything.Add(v)
	}
	var group sync.WaitGroup
	for from, to := range split(sets, min(cores, maxParts)) {
		group.Go(func() {
			w := &walk{forest: newUnionFind(p), sets: sets, summaries: all, unions: map[[2]int]evaluator.Set{}}
			w.visit(from, to, everything, w.union(from, to, w.scratchAt(0)), 1)
		})
	}
	group.Wait()
	return all
}

// split yields at most so many ranges that cover the sets, with about equal numbers
// of changes from set to set. Those are the work, and most are at a front's costly end.
func split(sets []evaluator.Set, parts int) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		before := make([]int, len(sets)+1) // the work that precedes each set
		for i, s := range sets {
			before[i+1] = before[i] + len(s) + changeWork*delta.Len(sets[max(0, i-1)], s) + 1
		}
		for part, from := 1, 0; part <= parts; part++ {
			to := sort.SearchInts(before, before[len(sets)]*part/parts)
			if to > from && !yield(from, to) {
				return
			}
			from = to
		}
	}
}

// walk is one core's recursion over ranges of sets.
type walk struct {
	forest    *unionFind
	sets      []evaluator.Set
	summaries []Summary
	unions    map[[2]int]evaluator.Set // by range
	scratch   []evaluator.Set          // by depth
}

// visit summarises the sets of a range, whose union is removed. It finds the forest
// without the absent nodes, which include those, and leaves it without the first set.
func (w *walk) visit(from, to int, absent, removed evaluator.Set, depth int) {
	w.forest.restore(absent, removed)
	if to-from == 1 {
		w.summaries[from] = w.forest.summary()
		return
	}
	middle, before, scratch := (from+to)/2, w.forest.mark(), w.scratchAt(depth)
	w.visit(middle, to, removed, w.union(middle, to, scratch), depth+1)
	// Long stretches of a front are nested. There the cheaper half only restores more, and nothing is undone.
	absent, cheaper := w.sets[middle], w.union(from, middle, scratch)
	if !includes(absent, cheaper) {
		w.forest.rollBack(before)
		absent = removed
	}
	w.visit(from, middle, absent, cheaper, depth+1)
}

func (w *walk) scratchAt(depth int) evaluator.Set {
	if depth == len(w.scratch) {
		w.scratch = append(w.scratch, make(evaluator.Set, len(w.sets[0])))
	}
	return w.scratch[depth]
}

func includes(whole, part evaluator.Set) bool {
	for i, word := range part {
		if word&^whole[i] != 0 {
			return false
		}
	}
	return true
}

// union returns the nodes that any set of a range removes, perhaps in scratch.
func (w *walk) union(from, to int, scratch evaluator.Set) evaluator.Set {
	switch key := [2]int{from, to}; {
	case to-from == 1:
		return w.sets[from]
	case to-from < keptRange:
		copy(scratch, w.sets[from])
		for _, s := range w.sets[from+1 : to] {
			addAll(scratch, s)
		}
		return scratch
	case w.unions[key] == nil:
		middle := (from + to) / 2
		both := slices.Clone(w.union(from, middle, scratch))
		addAll(both, w.union(middle, to, scratch))
		w.unions[key] = both
		fallthrough
	default:
		return w.unions[key]
	}
}

func addAll(to, from evaluator.Set) {
	to = to[:len(from)]
	for i, word := range from {
		to[i] |= word
	}
}
