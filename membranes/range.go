package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Range returns the nodes that every set of an algorithm removes, and those that
// any may. Its rules miscount the offspring of a set outside that range.
func Range(p *evaluator.Problem, cfg config.Config) (always, allowed evaluator.Set) {
	n := p.Graph().Nodes()
	always, allowed = evaluator.NewSet(n), evaluator.NewSet(n)
	if cfg.Algorithm != config.MEALS {
		for v := range evaluator.Node(n) {
			if !p.Protected(v) {
				allowed.Add(v)
			}
		}
		return always, allowed
	}
	allowed = newRefined(p, cfg).model.Everything()
	for v := range allowed.All() {
		if p.Cost(v) == 0 {
			always.Add(v)
		}
	}
	return always, allowed
}
