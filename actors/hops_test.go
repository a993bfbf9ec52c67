package actors

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

func TestTheFrontOfNearPairsEqualsBruteForce(t *testing.T) {
	long.Skip(t)
	for seed := range uint64(35) {
		p := asking(t, tinyProblem(t, seed), evaluator.Question{Hops: []int{1, 2, 3, 4, 100}[seed%5]})
		cfg := config.Default()
		cfg.Schedule, cfg.Seed, cfg.Effort, cfg.Generations = config.Lockstep, seed, 5000, 6
		front, best := checkAgainstBruteForce(t, p, cfg, 2)
		between := membranes.Between(p, front[0], front[len(front)-1], best.Cost)
		if checkFront(t, p, evaluator.NewFront(evaluator.Front{front[0], between})); between.Cost > best.Cost || best.Cost > 0 && between.Pairs >= front[0].Pairs {
			t.Errorf("seed %d: the set between %v and the end, within the cost %v, is at %v", seed, front[0].Point, best.Cost, between.Point)
		}
	}
}

func TestNearPairsInLockstepDoNotDependOnTheCores(t *testing.T) {
	p := asking(t, randomProblem(t, 1, 300), evaluator.Question{Hops: 4})
	run := func(cores int) evaluator.Front {
		cfg := config.Default()
		cfg.Schedule, cfg.Cores, cfg.Effort, cfg.Generations = config.Lockstep, cores, 200_000, 2
		return must.Value(Run(t.Context(), p, cfg))(t).Front
	}
	front := run(1)
	checkFront(t, p, front)
	if diff := cmp.Diff(front, run(3)); diff != "" {
		t.Errorf("(-one core +three)\n%s", diff)
	}
}
