package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/limit"
	"github.com/cndp-actors/cndp-actors/membranes/internal/near"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// Rules is an algorithm for the membrane engine. Its methods change neither
// the receiver nor their arguments, a [Workspace] and a [Pool] apart, so any
// number of goroutines may call them.
type Rules interface {
	// Start returns a solution for each membrane, and candidates for the
	// archive, which admits at least one of them.
	Start(w *Workspace) (population, candidates []Individual)

	// Invite chooses the parents of a division that has none yet.
	Invite(d *Division) Invitation

	// Grow makes the offspring of a division that has its parents.
	Grow(d *Division, w *Workspace) Offspring

	// Adopts reports whether a membrane gives up its solution for the offspring.
	Adopts(sub Subproblem, own Individual, o *Offspring) bool

	// Renew updates the pool's utilities and chooses its members.
	Renew(pool *Pool, c Census)

	// Match switches the main objective and deals the bounds out again.
	Match(c Census) Matching

	// NewArchive returns an empty archive.
	NewArchive() *Archive
}

// New returns the rules of cfg.Algorithm. The configuration must be resolved.
func New(p *evaluator.Problem, cfg config.Config) Rules {
	if cfg.Algorithm == config.MEA {
		return newPaper(p, cfg)
	}
	if cfg.Algorithm.Rival() {
		return newRival(p, cfg)
	}
	return newRefined(p, cfg)
}

// Individual is a solution with its descent.
type Individual struct {
	evaluator.Solution
	Origin int64 // the division that made it; 0 in the starting population
}

// Division is all that an offspring is made from.
type Division struct {
	Number                     int64 // from 1; it names the division in the log, and does not affect the result
	Generation, Membrane, Draw int   // with the seed, these fix its random numbers
	Subproblem                 Subproblem

	Own, Archived, Mate Individual
	Front               []evaluator.Point // the archive's, when it lent its parent
	Preferences         Preferences       // the pool's, among the kinds of division
	Standings           []evaluator.Point // by bound, as last heard; nil unless [Agenda.Hear] is set
}

// Invitation names the two parents that a dividing membrane asks for.
type Invitation struct {
	Archived Pick
	Mate     int // a bound; its holder is the mate
}

// Offspring is the outcome of a division.
type Offspring struct {
	Individual
	Scale      Scale
	Neighbours Span         // the bounds whose holders are offered fusion
	Chosen     []int        // more such bounds, one by one
	Candidates []Individual // offered to the archive, in rising cost and falling pairs
	Work       int64        // spent on it, in edge visits

	// The rest is set by mea-ls alone.
	Kind     Kind
	Gain     float64          // how much it improves on its parent or on the archive's front; not negative
	MaxCosts []evaluator.Cost // the cost that each bound of Neighbours stood for
	Moves    int64            // tried by its refinement
}

// Workspace is the scratch memory of one core.
type Workspace struct {
	// Hurry, if not nil, returns the share of the task's time that is used. A long
	// task calls it now and then, with the work done so far.
	// The task keeps at least that pace, and at 1 ends with what it has.
	Hurry func(work int64) float64

	evaluator *evaluator.Evaluator
	refiner   *refine.Refiner
	near      *near.Searcher
	solver    *limit.Solver
}

func (w *Workspace) timeUsed(work int64) float64 {
	if w.Hurry == nil {
		return 0
	}
	return w.Hurry(work)
}

// Evaluate returns the solution that removes a set, which must not change afterwards. A
// workspace serves only one problem.
func (w *Workspace) Evaluate(p *evaluator.Problem, removed evaluator.Set) evaluator.Solution {
	return w.evaluate(p, removed)
}

func (w *Workspace) evaluate(p *evaluator.Problem, removed evaluator.Set) evaluator.Solution {
	if w.evaluator == nil {
		w.evaluator = evaluator.New(p)
	}
	return evaluator.Solution{Point: w.evaluator.Evaluate(removed), Removed: removed}
}
