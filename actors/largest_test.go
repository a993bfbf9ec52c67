package actors

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

func shortLockstep(seed uint64, generations int) config.Config {
	cfg := config.Default()
	cfg.Schedule, cfg.Seed, cfg.Effort, cfg.Generations, cfg.Membranes = config.Lockstep, seed, 8000, generations, 6
	return cfg
}

func TestTheLargestComponentEqualsBruteForce(t *testing.T) {
	question := evaluator.Question{Largest: true}
	for seed := uint64(2); seed < 56; seed += 4 { // every 14 seeds have another kind of costs
		p := asking(t, tinyProblem(t, seed), question)
		run := func(cfg config.Config) evaluator.Front {
			front := must.Value(Run(t.Context(), p, cfg))(t).Front
			checkFront(t, p, front)
			return front
		}
		front, want := run(shortLockstep(seed, 8)), bruteForce(p)
		if diff := cmp.Diff(want, front.Points()); diff != "" {
			t.Errorf("seed %d (-brute force +run)\n%s", seed, diff)
			continue
		}

		i := int(seed) % len(want)
		limited, budgeted := shortLockstep(seed, 2), shortLockstep(seed, 2)
		limited.Largest, budgeted.Budget = config.Limit{Nodes: int(question.Value(want[i].Pairs))}, new(p.Amount(want[i].Cost))
		for name, cfg := range map[string]config.Config{"limit": limited, "budget": budgeted} {
			if got := run(cfg); got[len(got)-1].Point != want[i] {
				t.Errorf("seed %d: the %s's front ends at %v, want %v", seed, name, got[len(got)-1].Point, want[i])
			}
		}

		// Without its point, the gap between the two around it must be filled as well.
		if i > 0 && i+1 < len(front) {
			got := membranes.Between(p, front[i-1], front[i+1], want[i].Cost)
			if got.Point != want[i] || evaluator.New(p).Evaluate(got.Removed) != got.Point {
				t.Errorf("seed %d: between two points lies %v, want %v", seed, got.Point, want[i])
			}
		}
	}
}

func TestLockstepRepeatsForTheLargestComponent(t *testing.T) {
	p := asking(t, randomProblem(t, 5, 400), evaluator.Question{Largest: true})
	for name, focus := range map[string]func(*config.Config){
		"front":  func(*config.Config) {},
		"limit":  func(c *config.Config) { c.Largest = config.Limit{Nodes: 40} },
		"budget": func(c *config.Config) { c.Budget = new(p.Amount(p.TotalCost() / 20)) },
	} {
		var fronts []evaluator.Front
		for _, cores := range []int{1, 3} {
			cfg := shortLockstep(1, 4)
			cfg.Cores, cfg.Effort = cores, 40_000
			focus(&cfg)
			fronts = append(fronts, must.Value(Run(t.Context(), p, cfg))(t).Front)
		}
		checkFront(t, p, fronts[0])
		if !cmp.Equal(fronts[0], fronts[1]) {
			t.Errorf("%s: one core gives %v, and three %v", name, fronts[0].Points(), fronts[1].Points())
		}
	}
}
