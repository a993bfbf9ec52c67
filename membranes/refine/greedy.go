package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Greedy returns a first front of at most size points, none over the budget.
// It removes everything, and then restores the nodes in the order of the least
// added pairs for the cost saved. Once hurry returns 1, it no longer minds the order.
func (m *Model) Greedy(size int, budget evaluator.Cost, hurry func(work int64) float64) evaluator.Front {
	removed := m.Everything()
	order, points := m.restoreAll(removed, hurry)

	// points[i] is reached after i restorations; the front reads them backwards.
	var steps []int
	var front []evaluator.Point
	for i := len(points) - 1; i >= 0 && points[i].Cost <= budget; i-- {
		if len(front) == 0 || points[i].Pairs < front[len(front)-1].Pairs {
			steps, front = append(steps, i), append(front, points[i])
		}
	}
	// Thinning a million points one by one would take longer than finding them.
	if stride := len(front) / (32 * size); stride > 1 {
		steps, front = everyNth(steps, stride), everyNth(front, stride)
	}
	kept := evaluator.ThinByRegret(front, size)
	solutions, done := make(evaluator.Front, len(kept)), 0
	for i, k := range slices.Backward(kept) {
		for ; done < steps[k]; done++ {
			removed.Delete(order[done])
		}
		solutions[i] = evaluator.Solution{Point: front[k], Removed: slices.Clone(removed)}
	}
	return solutions
}

// everyNth keeps both ends too.
func everyNth[T int | evaluator.Point](all []T, n int) []T {
	var kept []T
	for i := 0; i < len(all)-1; i += n {
		kept = append(kept, all[i])
	}
	return append(kept, all[len(all)-1])
}

// restoreAll returns the order of restoration, and the point before each step and after the last.
//
// A node waits in the bucket of its key's logarithm, and moves on if the key
// has grown by its turn. Large graphs get wide buckets, since every key grows
// with the largest component.
func (m *Model) restoreAll(removed evaluator.Set, hurry func(int64) float64) (order []node, points []evaluator.Point) {
	f := newForest(m)
	var at evaluator.Point
	for v := range removed.All() {
		at.Cost += m.problem.Cost(v)
	}
	for _, v := range m.live {
		if !removed.Has(v) {
			at.Pairs += f.gather(v)
			f.plant(v)
		}
	}
	perDoubling := min(64, max(3, 2e7/float64(m.Size())))
	bucketOf := func(v node, added int64) int {
		degree := float64(len(m.row(v)))
		key := (float64(added) + (degree+0.1)/(degree+16)) / float64(m.prices[v]) // of free restorations, low degrees first
		return int(perDoubling * max(0, math.Log2(key)+48))
	}
	var buckets [][]node
	wait := func(v node, bucket int) {
		for len(buckets) <= bucket {
			buckets = append(buckets, nil)
		}
		buckets[bucket] = append(buckets[bucket], v)
	}
	for _, v := range m.live {
		if removed.Has(v) {
			wait(v, bucketOf(v, f.gather(v)))
		}
	}

	points = append(make([]evaluator.Point, 0, len(m.live)+1), at)
	var visits int64
	careless := false
	for b := 0; b < len(buckets); b++ {
		for _, v := range buckets[b] {
			if visits++; visits&0xffff == 0 {
				careless = hurry(visits) >= 1
			}
			added := f.gather(v)
			if later := bucketOf(v, added); later > b && !careless {
				wait(v, later)
				continue
			}
			f.plant(v)
			at = evaluator.Point{Cost: at.Cost - m.problem.Cost(v), Pairs: at.Pairs + added}
			order, points = append(order, v), append(points, at)
		}
		buckets[b] = nil
	}
	return order, points
}

// forest is the components of the restored nodes, as disjoint sets.
type forest struct {
	model *Model
	links []link
	roots []node // around the node last gathered
	stamp int32
}

type link struct {
	parent int32 // plus 1; minus the size for a root; 0 for a removed node
	stamp  int32
}

func newForest(m *Model) *forest { return &forest{model: m, links: make([]link, len(m.weights))} }

func (f *forest) root(v node) node {
	r := v
	for f.links[r].parent > 0 {
		r = f.links[r].parent - 1
	}
	if r != v {
		f.links[v].parent = r + 1
	}
	return r
}

// gather returns the pairs that restoring v would add.
func (f *forest) gather(v node) int64 {
	f.stamp++
	f.roots = f.roots[:0]
	size := int64(f.model.weights[v])
	added := pairs(int32(size))
	for _, u := range f.model.row(v) {
		if f.links[u].parent == 0 {
			continue
		}
		if r := f.root(u); f.links[r].stamp != f.stamp {
			f.links[r].stamp = f.stamp
			f.roots = append(f.roots, r)
			added -= size * int64(f.links[r].parent)
			size -= int64(f.links[r].parent)
		}
	}
	return added
}

// plant restores v, which must be the node last gathered.
func (f *forest) plant(v node) {
	f.links[v].parent = -f.model.weights[v]
	for _, r := range f.roots {
		if f.links[r].parent < f.links[v].parent {
			r, v = v, r
		}
		f.links[v].parent += f.links[r].parent
		f.links[r].parent = v + 1
	}
}
