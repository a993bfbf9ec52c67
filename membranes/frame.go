package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Agenda is what is due before a generation. All is decided on one [Census],
// the renewal first.
type Agenda struct {
	Renew bool // update the inherited pool
	Match bool // switch the main objective and rematch
	Hear  bool // tell the divisions where the holder of each bound stands
}

// AgendaAt returns lines 12 to 16 of Algorithm 2 for a generation, from 0.
func AgendaAt(generation int, cfg config.Config) Agenda {
	return Agenda{
		Renew: generation%cfg.PoolInterval == 0,
		Match: cfg.Budget == nil && cfg.SwitchInterval > 0 && generation%cfg.SwitchInterval == 0,
		Hear:  cfg.Algorithm.Rival(),
	}
}

// Census is where the population stands.
type Census struct {
	Generation int
	Points     []evaluator.Point // by membrane
	Scale      Scale
	Matching   Matching
}

// Standings returns the points by bound, under a matching that may be newer than the census.
func (c Census) Standings(m Matching) []evaluator.Point {
	standings := make([]evaluator.Point, len(c.Points))
	for bound, membrane := range m.Holders {
		standings[bound] = c.Points[membrane]
	}
	return standings
}

// paper is MEA-CNDP as printed.
type paper struct {
	frame
	scores    scores
	removable evaluator.Set
}

func newPaper(p *evaluator.Problem, cfg config.Config) *paper {
	n := p.Graph().Nodes()
	r := &paper{frame: newFrame(p, cfg), scores: scoreVariables(p), removable: evaluator.NewSet(n)}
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
