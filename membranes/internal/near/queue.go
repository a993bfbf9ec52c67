package near

type entry struct {
	key  float64
	node node
	step int32 // of a greedy pass, in which the node was last counted
}

// queue is a binary heap with the greatest key first. So its order is also a rough ranking.
type queue []entry

func (q queue) order() {
	for i := len(q)/2 - 1; i >= 0; i-- {
		q.sink(i)
	}
}

func (q queue) sink(i int) {
	e := q[i]
	for child := 2*i + 1; child < len(q); i, child = child, 2*child+1 {
		if child+1 < len(q) && q[child+1].key > q[child].key {
			child++
		}
		if q[child].key <= e.key {
			break
		}
		q[i] = q[child]
	}
	q[i] = e
}

func (q *queue) push(e entry) {
	all := append(*q, e)
	i := len(all) - 1
	for ; i > 0 && all[(i-1)/2].key < e.key; i = (i - 1) / 2 {
		all[i] = all[(i-1)/2]
	}
	all[i], *q = e, all
}

func (q *queue) pop() entry {
	all := *q
	first, last := all[0], len(all)-1
	all[0], *q = all[last], all[:last]
	if last > 0 {
		q.sink(0)
	}
	return first
}
