// Package order scores orders of removal against a finished run, and stores the
// best in the run's folder. It shares no code with the search, whose results it recomputes.
package order

import (
	"fmt"
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// State is what is left after some steps of an order.
type State struct {
	Spent   evaluator.Cost
	Pairs   int64
	Largest int64 // 1 if no pair is left
}

// Curve is an order of removal with its effect. After its last step it stays level.
type Curve struct {
	Order  []evaluator.Node // the problem's variables
	States []State          // before the first step, and after each

	largest bool
}

// Trace returns the curve of an order, which need not hold every variable.
func Trace(p *evaluator.Problem, order []evaluator.Node) (*Curve, error) {
	c := &Curve{Order: order, States: make([]State, len(order)+1), largest: p.Question().Largest}
	removed := evaluator.NewSet(p.Variables())
	for i, v := range order {
		switch {
		case p.Protected(v):
			return nil, fmt.Errorf("the %s %q is protected", p.Question().Element(), p.Name(v))
		case removed.Has(v):
			return nil, fmt.Errorf("the %s %q is removed twice", p.Question().Element(), p.Name(v))
		}
		removed.Add(v)
		c.States[i+1].Spent = c.States[i].Spent + p.Cost(v)
	}

	// The steps are undone from the last, since components then only unite.
	pieces := newPieces(p.Graph().Nodes())
	restore := func(v evaluator.Node) {
		removed.Delete(v)
		if p.Question().Links {
			pieces.join(p.Link(v)[0], p.Link(v)[1])
			return
		}
		for _, u := range p.Graph().Neighbours(v) {
			if !removed.Has(u) {
				pieces.join(u, v)
			}
		}
	}
	for v := range evaluator.Node(p.Variables()) {
		if !removed.Has(v) {
			restore(v)
		}
	}
	for i := len(order); i >= 0; i-- {
		if c.States[i].Pairs, c.States[i].Largest = pieces.pairs, pieces.largest; i > 0 {
			restore(order[i-1])
		}
	}
	return c, nil
}

// pieces is a union-find structure that counts pairs.
type pieces struct {
	links          []int32 // towards the root; for a root, minus its size
	pairs, largest int64
}

func newPieces(nodes int) *pieces {
	return &pieces{links: slices.Repeat([]int32{-1}, nodes), largest: 1}
}

func (p *pieces) root(v evaluator.Node) evaluator.Node {
	for p.links[v] >= 0 {
		v = p.links[v]
	}
	return v
}

func (p *pieces) join(u, v evaluator.Node) {
	if u, v = p.root(u), p.root(v); u == v {
		return
	}
	if p.links[u] > p.links[v] {
		u, v = v, u
	}
	p.pairs += int64(p.links[u]) * int64(p.links[v])
	p.links[u], p.links[v] = p.links[u]+p.links[v], u
	p.largest = max(p.largest, -int64(p.links[u]))
}

// Left returns what the run counts after so many steps: the pairs, or the size of the largest component.
func (c *Curve) Left(steps int) int64 {
	if c.largest {
		return c.States[steps].Largest
	}
	return c.States[steps].Pairs
}

// trim drops the steps after the last that gains anything.
func (c *Curve) trim() *Curve {
	steps := sort.Search(len(c.Order), func(i int) bool { return c.Left(i) == c.Left(len(c.Order)) })
	c.Order, c.States = c.Order[:steps], c.States[:steps+1]
	return c
}

// Line returns the curve's corners.
func (c *Curve) Line() Line {
	var line Line
	for i, s := range c.States {
		line = line.extend(Corner{s.Spent, c.Left(i)})
	}
	return line
}
