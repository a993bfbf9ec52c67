package result

import (
	"bytes"
	"encoding/json"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
)

// quotedIDs holds each variable's name in JSON with a comma after it: a node's id, or a
// link's [id,id]. A front names each thousands of times, and this escapes it once.
type quotedIDs struct {
	text   []byte
	starts []int
}

// shortID is the length up to which an id is copied as one block of that length, which
// is much quicker than a copy of its own length. The text ends in as much padding.
const shortID = 16

func quoteIDs(p *evaluator.Problem) *quotedIDs {
	nodes := quoteNodes(p.Graph())
	if !p.Question().Links {
		return nodes
	}
	links := &quotedIDs{starts: make([]int, p.Variables()+1)}
	for v := range p.Variables() {
		ends := p.Link(evaluator.Node(v))
		b := append(append(append(links.text, '['), nodes.of(ends[0])...), nodes.of(ends[1])...)
		links.text = append(b[:len(b)-len(",")], "],"...)
		links.starts[v+1] = len(links.text)
	}
	links.text = append(links.text, make([]byte, shortID)...)
	return links
}

func (q *quotedIDs) of(v evaluator.Node) []byte { return q.text[q.starts[v]:q.starts[v+1]] }

// meanQuotedLength returns about how many bytes a variable takes in a list.
func meanQuotedLength(p *evaluator.Problem) float64 {
	g, total := p.Graph(), 0
	for v := range evaluator.Node(g.Nodes()) {
		length := len(g.ID(v)) + len(`"",`)
		if p.Question().Links {
			length = (length + len("[")) * g.Degree(v)
		}
		total += length
	}
	return float64(total) / float64(max(1, p.Variables()))
}

func quoteNodes(g *evaluator.Graph) *quotedIDs {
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
