package refine

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// harvest is a local Pareto archive. It keeps the states of a search that would
// improve a known front. Their pairs are estimates until they are counted again.
type harvest struct {
	known    []evaluator.Point
	cursor   int            // where in known the last question fell
	limit    evaluator.Cost // nothing that costs more is wanted
	capacity int
	found    evaluator.Front
	spare    []evaluator.Set
}

func (h *harvest) reset(known []evaluator.Point, limit evaluator.Cost, capacity int) {
	h.discard(0, len(h.found))
	h.known, h.cursor, h.limit, h.capacity = known, 0, limit, capacity
}

// beats reports whether the known front lacks p. A walk moves by small steps,
// so the search starts where it last ended.
func (h *harvest) beats(p evaluator.Point) bool {
	if p.Cost > h.limit {
		return false
	}
	known, i := h.known, h.cursor
	for i+1 < len(known) && known[i+1].Cost <= p.Cost {
		i++
	}
	for i > 0 && known[i].Cost > p.Cost {
		i--
	}
	h.cursor = i
	return p.Pairs < known[i].Pairs
}

// keep copies a state, unless one as good has been found.
func (h *harvest) keep(p evaluator.Point, set evaluator.Set) bool {
	first := sort.Search(len(h.found), func(i int) bool { return h.found[i].Cost > p.Cost })
	if first > 0 && h.found[first-1].Pairs <= p.Pairs {
		return false
	}
	end := first
	for end < len(h.found) && h.found[end].Pairs >= p.Pairs {
		end++
	}
	if first > 0 && h.found[first-1].Cost == p.Cost {
		first--
	}
	h.discard(first, end)
	var copied evaluator.Set
	if n := len(h.spare); n > 0 {
		copied, h.spare = h.spare[n-1], h.spare[:n-1]
	}
	h.found = slices.Insert(h.found, first, evaluator.Solution{Point: p, Removed: append(copied[:0], set...)})
	if len(h.found) > 2*h.capacity {
		h.thin(h.capacity)
	}
	return true
}

func (h *harvest) discard(first, end int) {
	for _, s := range h.found[first:end] {
		h.spare = append(h.spare, s.Removed)
	}
	h.found = slices.Delete(h.found, first, end)
}

// thin keeps the states that gain most on the known front, by the measure of
// [evaluator.ThinByRegret]. It works in rounds, so as not to drop a run of
// close states that matter only together.
func (h *harvest) thin(size int) {
	for len(h.found) > size {
		worth := make([]float64, len(h.found))
		order := make([]int, len(h.found))
		for i := range h.found {
			worth[i], order[i] = h.worth(i), i
		}
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(worth[a], worth[b]) })
		dropped := make([]bool, len(h.found)+2) // shifted by one
		for _, i := range order[:(len(h.found)-size+1)/2] {
			dropped[i+1] = !dropped[i] && !dropped[i+2]
		}
		kept := h.found[:0]
		for i, s := range h.found {
			if dropped[i+1] {
				h.spare = append(h.spare, s.Removed)
			} else {
				kept = append(kept, s)
			}
		}
		h.found = kept
	}
}

// worth returns the regret that the front would have without found[i].
func (h *harvest) worth(i int) (regret float64) {
	p := h.found[i].Point
	end, ceiling := min(h.limit, h.known[len(h.known)-1].Cost)+1, int64(math.MaxInt64)
	if i+1 < len(h.found) {
		end = h.found[i+1].Cost
	} else if p.Pairs <= h.known[len(h.known)-1].Pairs {
		return math.Inf(1) // a new end of the front
	}
	if i > 0 {
		ceiling = h.found[i-1].Pairs
	}
	for k, from := evaluator.Within(h.known, p.Cost), p.Cost; from < end && h.known[k].Pairs > p.Pairs; k++ {
		to := end
		if k+1 < len(h.known) {
			to = min(end, h.known[k+1].Cost)
		}
		regret += float64(to-from) / float64(to+from) * math.Log1p(float64(min(ceiling, h.known[k].Pairs)-p.Pairs)/float64(p.Pairs+1))
		from = to
	}
	return regret
}
