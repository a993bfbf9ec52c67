package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// paper is MEA-CNDP as printed.
type paper struct {
	subproblems
	scores    scores
	removable evaluator.Set
}

func newPaper(p *evaluator.Problem, cfg config.Config) *paper {
	return &paper{subproblems: newSubproblems(p, cfg), scores: scoreVariables(p), removable: removable(p)}
}

func (r *paper) NewArchive() *Archive {
	return r.newArchive(evaluator.ThinByCrowding)
}
