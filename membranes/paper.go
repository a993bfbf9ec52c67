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
	n := p.Graph().Nodes()
	r := &paper{subproblems: newSubproblems(p, cfg), scores: scoreVariables(p), removable: evaluator.NewSet(n)}
	for v := range evaluator.Node(n) {
		if !p.Protected(v) {
			r.removable.Add(v)
		}
	}
	return r
}

func (r *paper) NewArchive() *Archive {
	return &Archive{size: r.cfg.ArchiveSize, budget: r.budget, thin: evaluator.ThinByCrowding}
}
