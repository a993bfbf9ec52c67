package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Range returns the nodes that every set of an algorithm removes, and those that
// any may. Its rules miscount the offspring of a set outside that range.
func Range(p *evaluator.Problem, cfg config.Config) (always, allowed evaluator.Set) {
	if cfg.Algorithm != config.MEALS {
		return evaluator.NewSet(p.Variables()), removable(p)
	}
	return newRefined(p, cfg).search.span()
}
