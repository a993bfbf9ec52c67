package result

import (
	"bytes"
	"encoding/json"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
)

// quotedIDs holds each node's id as a JSON string with a comma after it. A
// front names each node thousands of times, and this escapes it once.
type quotedIDs struct {
	text   []byte
	starts []int
}

// shortID is the length up to which an id is copied as one block of that length, which
// is much quicker than a copy of its own length. The text ends in as much padding.
const shortID = 16

func quoteIDs(g *evaluator.Graph) *quotedIDs {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	starts := make([]int, g.Nodes()+1)
	for v := range g.Nodes() {
		_ = encoder.Encode(g.ID(evaluator.Node(v))) // a string always encodes, and a newline follows it
		text.Bytes()[text.Len()-1] = ','
		starts[v+1] = text.Len()
	}
	text.Write(make([]byte, shortID))
	return &quotedIDs{text: text.Bytes(), starts: starts}
}

func (q *quotedIDs) appendList(b []byte, s evaluator.Set) []byte {
	for v := range s.All() {
		from, length := q.starts[v], q.starts[v+1]-q.starts[v]
		if end := len(b); length <= shortID && end+shortID <= cap(b) {
			*(*[shortID]byte)(b[end : end+shortID]) = [shortID]byte(q.text[from:])
			b = b[:end+length]
		} else {
			b = append(b, q.text[from:from+length]...)
		}
	}
	return bytes.TrimSuffix(b, []byte(","))
}

// listBytes returns the size of each point's list. It goes by the changes, since a
// front that is yet to be thinned may have a billion members.
func (q *quotedIDs) listBytes(front evaluator.Front) []int64 {
	sizes, size := make([]int64, len(front)), 0
	for i, before := range delta.Steps(front) {
		for v := range delta.Nodes(before, front[i].Removed) {
			size += delta.Sign(before, v) * (q.starts[v+1] - q.starts[v])
		}
		sizes[i] = int64(size)
	}
	return sizes
}
