package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/centrality"
	"github.com/cndp-actors/cndp-actors/membranes/exact"
)

// Direct returns the front of an algorithm that needs no population. The
// configuration must be resolved. It calls proceed now and then with the share
// of the work that is done. If that returns false, degree and betweenness
// return the front so far, and exact an error.
func Direct(p *evaluator.Problem, cfg config.Config, proceed func(done float64) bool) (evaluator.Front, error) {
	f := newSubproblems(p, cfg)
	var order []evaluator.Node
	switch cfg.Algorithm {
	case config.Degree:
		order = centrality.ByDegree(p, f.budget, proceed)
	case config.Betweenness:
		order = centrality.ByBetweenness(p, f.budget, proceed)
	default:
		front, err := exact.Front(p, f.budget, proceed)
		return f.upToLimit(front), err
	}
	if f.limited() {
		order = centrality.Until(p, order, f.ceiling)
	}
	return centrality.Front(p, order, cfg.ArchiveSize), nil
}
