package exact

import (
	"math"
	"slices"
	"sort"
)

// corner is a state without its cost.
type corner struct{ size, pairs int64 }

// hull is the lower convex hull of the states so far, in rising size and
// falling pairs. If t more nodes join a state's open component, it ends with
// pairs + size·t, so only a corner of the hull can be best for some t from 0 to outside.
type hull struct {
	corners []corner
	outside int64
}

// limit returns the fewest pairs with which a state of that size is of no use.
func (h *hull) limit(size int64) int64 {
	if len(h.corners) == 0 {
		return math.MaxInt64
	}
	i := h.after(size)
	if i == 0 {
		return h.corners[0].pairs + h.outside*(h.corners[0].size-size)
	}
	left := h.corners[i-1]
	if i == len(h.corners) {
		return left.pairs
	}
	right := h.corners[i]
	return left.pairs - (left.pairs-right.pairs)*(size-left.size)/(right.size-left.size)
}

// after returns the index of the first corner of a greater size.
func (h *hull) after(size int64) int {
	return sort.Search(len(h.corners), func(i int) bool { return h.corners[i].size > size })
}

// add takes in a state that is below its limit, and drops the corners that it makes useless.
func (h *hull) add(c corner) {
	all := h.corners
	end := h.after(c.size)
	first := end
	for first > 0 {
		l := all[first-1]
		if l.pairs-c.pairs < h.outside*(c.size-l.size) && l.size < c.size && (first == 1 || below(all[first-2], l, c)) {
			break
		}
		first--
	}
	for ; end < len(all); end++ {
		if r := all[end]; r.pairs < c.pairs && (end == len(all)-1 || below(c, r, all[end+1])) {
			break
		}
	}
	h.corners = slices.Replace(all, first, end, c)
}

// below reports whether b lies under the line from a to c.
func below(a, b, c corner) bool {
	return (b.pairs-a.pairs)*(c.size-a.size) < (c.pairs-a.pairs)*(b.size-a.size)
}
