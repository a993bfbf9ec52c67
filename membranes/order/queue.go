package order

import "slices"

// queue is a binary heap of nodes whose keys can change, with the least on top.
// It is in a hot loop, where container/heap would be too slow.
type queue struct {
	entries []entry
	places  []int32 // by node; none if it is not waiting
}

type entry struct {
	key float64
	v   node
}

func newQueue(nodes int) queue { return queue{places: slices.Repeat([]int32{none}, nodes)} }

func (q *queue) has(v node) bool { return q.places[v] != none }

// set adds a node, or changes its key.
func (q *queue) set(v node, key float64) {
	if !q.has(v) {
		q.places[v], q.entries = int32(len(q.entries)), append(q.entries, entry{})
	}
	q.settle(int(q.places[v]), entry{key, v})
}

// pop drops the top.
func (q *queue) pop() {
	last := len(q.entries) - 1
	q.places[q.entries[0].v] = none
	moved := q.entries[last]
	if q.entries = q.entries[:last]; last > 0 {
		q.settle(0, moved)
	}
}

// drain empties the queue, and returns its nodes.
func (q *queue) drain() (nodes []node) {
	for _, e := range q.entries {
		nodes, q.places[e.v] = append(nodes, e.v), none
	}
	q.entries = q.entries[:0]
	return nodes
}

// settle puts an entry where it belongs, starting from a vacant place.
func (q *queue) settle(at int, e entry) {
	entries := q.entries
	for at > 0 && e.key < entries[(at-1)/2].key {
		q.put(at, entries[(at-1)/2])
		at = (at - 1) / 2
	}
	for child := 2*at + 1; child < len(entries); child = 2*at + 1 {
		if child+1 < len(entries) && entries[child+1].key < entries[child].key {
			child++
		}
		if e.key <= entries[child].key {
			break
		}
		q.put(at, entries[child])
		at = child
	}
	q.put(at, e)
}

func (q *queue) put(at int, e entry) { q.entries[at], q.places[e.v] = e, int32(at) }
