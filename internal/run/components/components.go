// Package components counts the components that each set of a front leaves, from
// the graph and the sets alone.
//
// One traversal for each set would take many seconds on a large front. But
// neighbours on a front agree about most nodes, so the graph is first reduced
// to the nodes on which a range of sets differs, then again for each part of
// that range, down to single sets.
package components

import (
	"math/bits"
	"runtime"
	"slices"
	"sync"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// fanOut is the number of parts of a range. Where sets have nothing in common,
// the reductions are wasted and add 1/(fanOut-1) to the work.
const fanOut = 6

// Summary describes the components that a set leaves.
type Summary struct {
	Pairs   int64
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

func (c *Summary) add(size int32) {
	c.Pairs += evaluator.PairsAmong(int(size))
	class := &c.Classes[bits.Len32(uint32(size))-1]
	class.Components++
	class.Nodes += size
	for i := len(c.Largest) - 1; i >= 0 && c.Largest[i] < size; i-- {
		if i+1 < len(c.Largest) {
			c.Largest[i+1] = c.Largest[i]
		}
		c.Largest[i] = size
	}
}

// Summarise returns the summary of each set, using all cores.
func Summarise(g *evaluator.Graph, sets []evaluator.Set) []Summary {
	all := make([]Summary, len(sets))
	if len(sets) == 0 {
		return all
	}
	top := new(reducer).reduce(whole(g), sets, new(minor))
	cores := runtime.GOMAXPROCS(0)
	idle := make(chan *reducer, cores)
	for range cores {
		idle <- new(reducer)
	}
	var group sync.WaitGroup
	size := partSize(len(sets), max(fanOut, cores))
	for from := 0; from < len(sets); from += size {
		r, to := <-idle, min(from+size, len(sets))
		group.Go(func() {
			r.summarise(top, sets[from:to], all[from:to], 0)
			idle <- r
		})
	}
	group.Wait()
	return all
}

func (r *reducer) summarise(from *minor, sets []evaluator.Set, all []Summary, depth int) {
	if depth == len(r.levels) {
		r.levels = append(r.levels, new(minor))
	}
	m := r.reduce(from, sets, r.levels[depth])
	if len(sets) == 1 {
		all[0] = m.settled
		return
	}
	for part := range slices.Chunk(sets, partSize(len(sets), fanOut)) {
		r.summarise(m, part, all[:len(part)], depth+1)
		all = all[len(part):]
	}
}

func partSize(n, parts int) int { return (n + parts - 1) / parts }
