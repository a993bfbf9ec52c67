package evaluator

import (
	"iter"
	"math/bits"
)

// Set holds the decision variables: bit v%64 of word v/64 is 1 when node v, or
// link v, is removed.
type Set []uint64

// NewSet returns the set of the given members among n variables.
func NewSet(n int, members ...Node) Set {
	s := make(Set, (n+63)/64)
	for _, v := range members {
		s.Add(v)
	}
	return s
}

// Has reports whether v is in the set.
func (s Set) Has(v Node) bool { return s[v>>6]>>(v&63)&1 != 0 }

// Add puts v into the set.
func (s Set) Add(v Node) { s[v>>6] |= 1 << (v & 63) }

// Delete takes v out of the set.
func (s Set) Delete(v Node) { s[v>>6] &^= 1 << (v & 63) }

// Len returns the number of members.
func (s Set) Len() int {
	n := 0
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the members in rising order.
func (s Set) All() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(Node(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
