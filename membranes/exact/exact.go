// Package exact finds the true front of a forest, or of a graph with few nodes.
// It works on the problem's own fixed-point costs, so fractions are not rounded.
package exact

import (
	"errors"
	"fmt"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// ErrTooHard is what every refusal wraps.
var ErrTooHard = errors.New("exact cannot solve this problem")

var errStopped = errors.New("exact was stopped")

// Front returns every nondominated point that costs at most the budget, each
// with one set. It calls proceed now and then with the share of the work that
// is done, and fails if that returns false.
func Front(p *evaluator.Problem, budget evaluator.Cost, proceed func(done float64) bool) (evaluator.Front, error) {
	g, q := p.Graph(), p.Question()
	if q.Links {
		return nil, fmt.Errorf("%w: it removes only nodes; use mea-ls", ErrTooHard)
	}
	components := 0
	evaluator.New(p).Components(evaluator.NewSet(g.Nodes()), func([]evaluator.Node) { components++ })
	if g.Edges() == g.Nodes()-components && q == (evaluator.Question{}) {
		return newForest(p, budget, proceed).front()
	}
	var removable []evaluator.Node
	for v := range evaluator.Node(g.Nodes()) {
		if !p.Protected(v) && g.Degree(v) > 0 {
			removable = append(removable, v)
		}
	}
	if len(removable) > maxRemovable || g.Nodes() > wordSize {
		if q != (evaluator.Question{}) {
			return nil, fmt.Errorf("%w: the graph has %d nodes, %d of them removable; for the %s it takes up to %d removable nodes among %d; use mea-ls",
				ErrTooHard, g.Nodes(), len(removable), q.Counted(), maxRemovable, wordSize)
		}
		return nil, fmt.Errorf("%w: the graph has cycles and %d nodes, %d of them removable; it takes forests, "+
			"and other graphs of up to %d removable nodes among %d; use mea-ls", ErrTooHard, g.Nodes(), len(removable), maxRemovable, wordSize)
	}
	return enumerate(p, removable, budget, proceed)
}
