package evaluator

import (
	"errors"
	"fmt"
	"math"
)

// Question says what a problem removes, and which pairs of nodes it counts. The
// zero value removes nodes, and counts all pairs that are connected.
type Question struct {
	Largest bool // count the pairs of the largest component alone, which rise with its size
	Hops    int  // if positive, count the pairs within so many hops
	Links   bool // remove links, and not nodes
}

// Validate returns an error for a question that makes no sense or is not offered.
func (q Question) Validate() error {
	switch {
	case q.Hops < 0:
		return fmt.Errorf("hops is %d; it must be at least 1, or 0 to count all connected pairs", q.Hops)
	case q.Hops > 0 && q.Largest:
		return errors.New("-hops counts near pairs, and the objective largest counts the nodes of one component; ask for one of them")
	case q.Hops > 0 && q.Links:
		return errors.New("-hops is not offered with -remove links; it works only when nodes are removed")
	case q.Largest && q.Links:
		return errors.New("the objective largest is not offered with -remove links; it works only when nodes are removed")
	}
	return nil
}

// Counted names what the question minimises.
func (q Question) Counted() string {
	switch {
	case q.Largest:
		return "largest component"
	case q.Hops == 1:
		return "pairs within 1 hop"
	case q.Hops > 1:
		return fmt.Sprintf("pairs within %d hops", q.Hops)
	}
	return "connected pairs"
}

// Element names what the question removes: "node" or "link".
func (q Question) Element() string {
	if q.Links {
		return "link"
	}
	return "node"
}

// Value returns the figure that users know a [Point.Pairs] by. For the largest
// component that is its size, which is taken to be 1 if no pair is left.
func (q Question) Value(pairs int64) int64 {
	if !q.Largest {
		return pairs
	}
	size := int((1 + math.Sqrt(1+8*float64(pairs))) / 2)
	for PairsAmong(size+1) <= pairs {
		size++
	}
	for size > 1 && PairsAmong(size) > pairs {
		size--
	}
	return int64(size)
}
