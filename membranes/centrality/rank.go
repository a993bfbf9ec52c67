package centrality

import (
	"cmp"
	"container/heap"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// rank is a node with its centralities per unit of cost.
type rank struct {
	betweenness, degree float64
	node                evaluator.Node
}

// compare puts the node to remove first; of equals, the lowest.
func (r rank) compare(other rank) int {
	return cmp.Or(cmp.Compare(other.betweenness, r.betweenness), cmp.Compare(other.degree, r.degree), cmp.Compare(r.node, other.node))
}

// queue is a priority queue of ranks.
type queue []rank

func (q *queue) add(r rank) { heap.Push(q, r) }
func (q *queue) take() rank { return heap.Pop(q).(rank) }

func (q *queue) Len() int           { return len(*q) }
func (q *queue) Less(i, j int) bool { return (*q)[i].compare((*q)[j]) < 0 }
func (q *queue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(r any)         { *q = append(*q, r.(rank)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
