package evaluator

import (
	"container/heap"
	"math"
)

// ThinByCrowding returns the rising indices of at most size points of a front,
// and always of both ends. It drops the point of least crowding distance until
// few enough are left.
func ThinByCrowding(front []Point, size int) []int {
	return thin(len(front), size, func(before, _, after int) float64 {
		first, last := front[0], front[len(front)-1]
		return float64(front[after].Cost-front[before].Cost)/float64(last.Cost-first.Cost) +
			float64(front[before].Pairs-front[after].Pairs)/float64(first.Pairs-last.Pairs)
	})
}

// ThinByRegret is like [ThinByCrowding], but drops the point that is missed
// least: the width of the budgets for which it is the answer, times the
// logarithm of the factor by which that answer gets worse without it. This
// keeps the tail of a front, which crowding distance sees as flat.
func ThinByRegret(front []Point, size int) []int {
	return thin(len(front), size, func(before, at, after int) float64 {
		worse := float64(front[before].Pairs-front[at].Pairs) / float64(front[at].Pairs+1)
		return float64(front[after].Cost-front[at].Cost) * math.Log1p(worse)
	})
}

// thin drops inner points one at a time, each time the one of least worth
// between its surviving neighbours.
func thin(n, size int, worth func(before, at, after int) float64) []int {
	size = max(size, 2)
	links := make([]link, n)
	queue := make(linkQueue, 0, n)
	for i := range links {
		links[i] = link{index: i, before: i - 1, after: i + 1, place: len(queue)}
		if n > size && 0 < i && i < n-1 {
			links[i].worth = worth(i-1, i, i+1)
			queue = append(queue, &links[i])
		}
	}
	heap.Init(&queue)
	for range n - size {
		gone := queue[0]
		heap.Pop(&queue)
		links[gone.before].after, links[gone.after].before = gone.after, gone.before
		for _, i := range [...]int{gone.before, gone.after} {
			if l := &links[i]; 0 < i && i < n-1 {
				l.worth = worth(l.before, i, l.after)
				heap.Fix(&queue, l.place)
			}
		}
	}
	kept := make([]int, 0, min(n, size))
	for i := 0; i < n; i = links[i].after {
		kept = append(kept, i)
	}
	return kept
}

type link struct {
	index, before, after int
	place                int // in the queue
	worth                float64
}

type linkQueue []*link

func (q *linkQueue) Len() int { return len(*q) }

func (q *linkQueue) Less(i, j int) bool {
	a, b := (*q)[i], (*q)[j]
	return a.worth < b.worth || a.worth == b.worth && a.index < b.index
}

func (q *linkQueue) Swap(i, j int) {
	s := *q
	s[i], s[j] = s[j], s[i]
	s[i].place, s[j].place = i, j
}

func (q *linkQueue) Push(any) { panic("evaluator: thinning only shrinks its queue") }

func (q *linkQueue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}
