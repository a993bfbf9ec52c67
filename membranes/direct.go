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
	budget := newSubproblems(p, cfg).budget
	switch cfg.Algorithm {
	case config.Degree:
		return centrality.Front(p, centrality.ByDegree(p, budget, proceed), cfg.ArchiveSize), nil
	case config.Betweenness:
		return centrality.Front(p, centrality.ByBetweenness(p, budget, proceed), cfg.ArchiveSize), nil
	}
	return exact.Front(p, budget, proceed)
}
