package formats

import (
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// element is a value in a GML or JSON document.
type element struct {
	key      string
	kind     valueKind
	text     string
	children []element
	at       int // offset in the file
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

// get returns the child with the first of the keys that is present, in any
// letter case, or an absent element.
func (e element) get(keys ...string) element {
	for _, key := range keys {
		var similar element
		for _, child := range e.children {
			if child.key == key && child.kind != absent {
				return child
			}
			if similar.kind == absent && strings.EqualFold(child.key, key) {
				similar = child
			}
		}
		if similar.kind != absent {
			return similar
		}
	}
	return element{}
}

func (e element) scalar() bool { return e.kind == bare || e.kind == quoted }

// describe gives a node the element's plain children as attributes.
func (e element) describe(b *network.Builder, v int32) {
	for _, child := range e.children {
		if child.scalar() && child.key != "" && child.key != "id" {
			b.Set(v, child.key, child.text)
		}
	}
}
