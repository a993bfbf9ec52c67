package network

import (
	"cmp"
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// attribute holds one property of the nodes. Few nodes may have it, or
// millions, so its values share one run of bytes.
type attribute struct {
	text     []byte
	values   []attributeValue
	fallback string
}

type attributeValue struct {
	node       evaluator.Node
	start, end uint32 // in text
}

// add makes room for all the nodes at once, when a good share of them have a value.
func (a *attribute) add(v evaluator.Node, value string, nodes int) {
	const goodShare = 8 // one in so many
	if have := len(a.values); have == cap(a.values) && have < nodes && have*goodShare >= nodes {
		a.values = slices.Grow(a.values, nodes-have)
		a.text = slices.Grow(a.text, (len(a.text)/have+1)*(nodes-have))
	}
	start := len(a.text)
	a.text = append(a.text, value...)
	a.values = append(a.values, attributeValue{v, uint32(start), uint32(len(a.text))})
}

// sort must come between the last add and the first of.
func (a *attribute) sort() {
	slices.SortFunc(a.values, func(p, q attributeValue) int {
		return cmp.Or(cmp.Compare(p.node, q.node), cmp.Compare(p.start, q.start), cmp.Compare(p.end, q.end))
	})
}

// of returns the last value that the node was given, or else the default.
func (a *attribute) of(v evaluator.Node) string {
	after := sort.Search(len(a.values), func(i int) bool { return a.values[i].node > v })
	if after == 0 || a.values[after-1].node != v {
		return a.fallback
	}
	return string(a.text[a.values[after-1].start:a.values[after-1].end])
}
