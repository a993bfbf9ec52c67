package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// decomposition is what sets MOEA/D and DMOEA-εC apart.
type decomposition interface {
	Adopts(sub Subproblem, own Individual, o *Offspring) bool
	Renew(pool *Pool, c Census)
	Match(c Census) Matching

	// fit returns the subproblem that suits a point best.
	fit(parent Subproblem, s Scale, p evaluator.Point) int
}

// rival is a genetic algorithm on bit vectors, over either decomposition.
type rival struct {
	decomposition
	subproblems *subproblems
	variation   variation
	limit       int // of replacements by one offspring
}

func newRival(p *evaluator.Problem, cfg config.Config) *rival {
	bounds := &paper{subproblems: newSubproblems(p, cfg)} // DMOEA-εC lent MEA-CNDP its bounds, pool and matchings
	r := &rival{decomposition: bounds, subproblems: &bounds.subproblems, variation: newVariation(p, cfg.FlipRate), limit: max(1, cfg.Membranes/100)}
	if cfg.Algorithm.Weighted() {
		r.decomposition = tchebycheff{r.subproblems}
	}
	return r
}

func (r *rival) NewArchive() *Archive {
	return r.subproblems.newArchive(evaluator.ThinByCrowding)
}

// Start gives each membrane a uniformly random bit vector.
func (r *rival) Start(w *Workspace) (population, candidates []Individual) {
	f := r.subproblems
	population = make([]Individual, f.cfg.Membranes)
	for i := range population {
		if i > 0 && w.timeUsed(0) >= 1 {
			population[i] = population[i-1]
			continue
		}
		population[i].Solution = w.evaluate(f.problem, r.variation.random(stream(f.cfg.Seed, starting, 0, i, 0)))
	}
	candidates = append(candidates, population...)
	if f.focused() {
		candidates = append(candidates, f.feasible(w))
	}
	return population, candidates
}

// Invite draws the mate from the mating pool. It always asks the archive too,
// whose answer brings the scale.
func (r *rival) Invite(d *Division) Invitation {
	f := r.subproblems
	rng := d.stream(f.cfg.Seed, inviting)
	invited := Invitation{Archived: Pick{Share: rng.Float64()}}
	switch f.cfg.Mating {
	case config.AmongNeighbours:
		invited.Mate = f.neighbours(d.Subproblem.Bound).First + rng.IntN(f.cfg.Neighbours)
	case config.AmongAll:
		invited.Mate = rng.IntN(f.cfg.Membranes)
	default:
		invited.Mate = f.mate(d.Subproblem.Bound, rng)
	}
	return invited
}

// Grow crosses and mutates, and chooses whom the offspring is offered to: at
// random among those of the replacement pool that it beats, as last heard. So
// the limit on replacements holds with no count that the membranes would share.
func (r *rival) Grow(d *Division, w *Workspace) Offspring {
	f := r.subproblems
	rng := d.stream(f.cfg.Seed, growing)
	first, second := d.Own, d.Mate
	if f.cfg.Mating == config.WithArchive {
		first, second = d.Mate, d.Archived
	}
	removed := cross(first.Removed, second.Removed, rng)
	r.variation.mutate(removed, rng)
	child := Individual{Solution: w.evaluate(f.problem, removed), Origin: d.Number}
	g := f.problem.Graph()
	o := &Offspring{
		Individual: child, Scale: ScaleOf(d.Front).including(child.Point),
		Candidates: []Individual{child}, Work: int64(g.Nodes() + 2*g.Edges()),
	}

	centre := d.Subproblem.Bound
	if f.cfg.Replacement == config.Global {
		centre = r.fit(d.Subproblem, o.Scale, child.Point)
	}
	pool, beaten := f.neighbours(centre), 0
	for bound := pool.First; bound < pool.End; bound++ {
		heard := Individual{Solution: evaluator.Solution{Point: d.Standings[bound]}}
		if !r.Adopts(Subproblem{Main: d.Subproblem.Main, Bound: bound}, heard, o) {
			continue
		}
		if beaten++; beaten <= r.limit { // a reservoir sample
			o.Chosen = append(o.Chosen, bound)
		} else if i := rng.IntN(beaten); i < r.limit {
			o.Chosen[i] = bound
		}
	}
	return *o
}
