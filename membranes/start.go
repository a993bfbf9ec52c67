package membranes

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Start is Algorithm 4: each membrane holds the winners of rand()·D tournaments on score.
func (r *paper) Start(w *Workspace) (population, candidates []Individual) {
	n := r.problem.Variables()
	variables := slices.Collect(r.removable.All())
	population = make([]Individual, r.cfg.Membranes)
	for i := range population {
		if i > 0 && w.timeUsed(0) >= 1 {
			population[i] = population[i-1]
			continue
		}
		rng := stream(r.cfg.Seed, starting, 0, i, 0)
		removed := evaluator.NewSet(n)
		for range rng.IntN(len(variables) + 1) {
			removed.Add(r.scores.better(variables[rng.IntN(len(variables))], variables[rng.IntN(len(variables))]))
		}
		population[i].Solution = w.evaluate(r.problem, removed)
	}
	candidates = slices.Clone(population)
	if r.focused() {
		candidates = append(candidates, r.feasible(w))
	}
	return population, candidates
}
