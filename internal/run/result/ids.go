package result

import (
	"bytes"
	"encoding/json"
	"math/bits"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// quotedIDs holds each node's id as a JSON string with a comma after it. A
// front names each node thousands of times, and this escapes it once.
type quotedIDs struct {
	text   []byte
	starts []int
	planes []evaluator.Set // plane k has the nodes whose length in text has bit k
}

func quoteIDs(g *evaluator.Graph) *quotedIDs {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	starts := make([]int, g.Nodes()+1)
	var planes []evaluator.Set
	for v := range g.Nodes() {
		_ = encoder.Encode(g.ID(evaluator.Node(v))) // a string always encodes, and a newline follows it
		text.Bytes()[text.Len()-1] = ','
		starts[v+1] = text.Len()
		for k, length := 0, starts[v+1]-starts[v]; length > 0; k, length = k+1, length>>1 {
			if k == len(planes) {
				planes = append(planes, evaluator.NewSet(g.Nodes()))
			}
			if length&1 != 0 {
				planes[k].Add(evaluator.Node(v))
			}
		}
	}
	return &quotedIDs{text: text.Bytes(), starts: starts, planes: planes}
}

func (q *quotedIDs) appendList(b []byte, s evaluator.Set) []byte {
	for v := range s.All() {
		b = append(b, q.text[q.starts[v]:q.starts[v+1]]...)
	}
	return bytes.TrimSuffix(b, []byte(","))
}

// listBytes measures a list by the word rather than by the member: a front that
// is yet to be thinned may have a billion members.
func (q *quotedIDs) listBytes(s evaluator.Set) (size int64) {
	for k, plane := range q.planes {
		members := 0
		for i, word := range s {
			members += bits.OnesCount64(word & plane[i])
		}
		size += int64(members) << k
	}
	return size
}
