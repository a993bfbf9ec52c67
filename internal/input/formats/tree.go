package formats

import (
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// element is a value in a GML or JSON document. A JSON list or object is only
// a place in the text, and its children are read each time that they are asked
// for, so that no tree of the document is ever built.
type element struct {
	key      string
	kind     valueKind
	text     string
	children []element
	at       int           // offset in the file
	document *jsonDocument // holds the children if they are still unread
}

type valueKind uint8

const (
	absent valueKind = iota
	bare             // a number or a word
	quoted
	list
	object
)

var errTooDeep = fmt.Errorf("nested deeper than the limit of %d levels", network.MaxNesting)

// cursor steps through an element's children.
type cursor struct {
	element // the current child
	seen    int
	read    []element
	unread  jsonCursor
}

func (e element) cursor() cursor {
	return cursor{read: e.children, unread: jsonCursor{e.document, e.at + 1, e.kind == object}}
}

func (c *cursor) next() bool {
	if c.unread.document != nil {
		if !c.unread.next(&c.element) {
			return false
		}
	} else if c.seen < len(c.read) {
		c.element = c.read[c.seen]
	} else {
		return false
	}
	c.seen++
	return true
}

// each yields the children with their positions. A small child comes with its
// own children read, for quick look-ups, and is valid only until the next.
func (e element) each(yield func(int, element) bool) {
	var scratch []element
	for c := e.cursor(); c.next(); {
		child := c.element
		if child.document != nil && c.unread.at-child.at < smallJSONBytes {
			scratch = scratch[:0]
			for inner := child.cursor(); inner.next(); {
				scratch = append(scratch, inner.element)
			}
			child.children, child.document = scratch, nil
		}
		if !yield(c.seen-1, child) {
			return
		}
	}
}

// child returns the child at a position, or an absent element.
func (e element) child(position int) element {
	for c := e.cursor(); c.next(); {
		if c.seen > position {
			return c.element
		}
	}
	return element{}
}

func (e element) count() int {
	c := e.cursor()
	for c.next() {
	}
	return c.seen
}

// get returns the child with the first of the keys that is present, in any
// letter case, or an absent element.
func (e element) get(keys ...string) (found element) {
	if e.kind == list && e.document != nil {
		return found
	}
	best := 2 * len(keys) // a key ranks just before its other spellings
	consider := func(child *element) {
		for i, key := range keys {
			switch {
			case child.kind == absent || len(child.key) != len(key):
			case 2*i < best && child.key == key:
				found, best = *child, 2*i
			case 2*i+1 < best && strings.EqualFold(child.key, key):
				found, best = *child, 2*i+1
			}
		}
	}
	for i := range e.children {
		consider(&e.children[i])
	}
	if e.document != nil {
		for c := e.cursor(); best > 0 && c.next(); {
			consider(&c.element)
		}
	}
	return found
}

// all returns the children that have the key.
func (e element) all(key string) (found []element) {
	for c := e.cursor(); c.next(); {
		if c.key == key {
			found = append(found, c.element)
		}
	}
	return found
}

func (e element) scalar() bool { return e.kind == bare || e.kind == quoted }

// describe gives a node the element's plain children as attributes.
func (e element) describe(b *network.Builder, v evaluator.Node) {
	for c := e.cursor(); c.next(); {
		if c.scalar() && c.key != "" && c.key != "id" {
			b.Set(v, c.key, c.text)
		}
	}
}

// place gives a node the position in an element's x and y, or in a JSON list
// of two numbers. It reports whether the element has either.
func (e element) place(b *network.Builder, v evaluator.Node, src network.Source) bool {
	x, y := e.get("x"), e.get("y")
	if first := e.child(0); first.kind == bare && first.key == "" {
		x, y = first, e.child(1)
	}
	if !x.scalar() && !y.scalar() {
		return false
	}
	b.Place(v, x.text, y.text, func() int { return src.LineOf(e.at) })
	return true
}
