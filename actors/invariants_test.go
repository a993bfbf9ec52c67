package actors

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

var mixedRuns = flag.Uint64("runs", 500, "how many seeded runs TestInvariants checks")

func oneOf[T any](rng *rand.Rand, choices ...T) T { return choices[rng.IntN(len(choices))] }

// mixed returns a tiny configuration with a seeded mix of all that the laboratory can vary.
func mixed(t *testing.T, seed uint64) config.Config {
	rng := rand.New(rand.NewPCG(seed, 3))
	algorithm := oneOf(rng, config.MEA, config.MEA, config.MEA, config.MEALS, config.MEALS, config.MEALS, config.IDMOEAEC, config.MOEAD)
	cfg := small(algorithm, oneOf(rng, config.Async, config.Lockstep))
	cfg.Seed, cfg.Membranes, cfg.Generations, cfg.PoolInterval = seed, 6+rng.IntN(3), 4, 1+rng.IntN(3)
	cfg.Clock = oneOf(rng, config.VirtualClock, config.VirtualClock, config.VirtualClock, config.RealClock)
	cfg.Dispatch, cfg.Cores, cfg.InFlight = oneOf(rng, config.Parallel, config.Serial), oneOf(rng, 1, 2, 7), 1+rng.IntN(7)
	if cfg.Virtual() && rng.IntN(8) == 0 {
		cfg.Cores = 1024
	}
	if algorithm == config.MEALS {
		cfg.Effort = 300
	}
	if rng.IntN(5) == 0 {
		cfg.Budget = new(12.0)
	}
	if cfg.Virtual() && rng.IntN(8) == 0 {
		cfg.Time = oneOf(rng, 50*time.Microsecond, 3*time.Millisecond)
	}
	cfg.ArchiveSize, cfg.Amnesia = oneOf(rng, 4, 12), rng.IntN(2) == 0
	cfg.Drop, cfg.Crash, cfg.Delay = oneOf(rng, 0, 0.05, 0.3), oneOf(rng, 0, 0.03, 0.15), oneOf(rng, 0, 30*time.Microsecond)
	must.Succeed(t, cfg.Topology.Set(oneOf(rng, "bounds", "bounds", "ring", "star", "complete", "isolated", "links:0-1+1-4+2-5")))
	var events []string
	for range rng.IntN(4) {
		when := oneOf(rng, "", "from: 25%, to: 75%, ", "from: 50%, ", "from: 20us, to: 3ms, ", "to: 40ms, ")
		what := oneOf(rng, "slow: all/2, factor: 20", "cut: [0-2]", "cut: [0, 1-3]", "down: 0", "down: 1-2",
			"delay: 50us", "delay: 50us, law: exponential, membranes: 0-2", "delay: 100us, law: pareto, tail: 1.2")
		events = append(events, "{"+when+what+"}")
	}
	if events != nil {
		must.Succeed(t, cfg.Scenario.Set("["+strings.Join(events, ", ")+"]"))
	}
	return cfg
}

// checkMixedRun runs one mix, a quarter of them from a checkpoint, and returns its log.
func checkMixedRun(t *testing.T, seed uint64) *audit {
	p, cfg, log := randomProblem(t, seed, 16), mixed(t, seed), &audit{sets: true}
	opts, from := []Option{WithTracer(log)}, new(State)
	if seed%4 == 0 {
		first := cfg
		first.Generations = 1
		must.Value(Run(t.Context(), p, first, WithCheckpoints(time.Hour, func(s *State) { from = s })))(t)
		opts = append(opts, WithResume(from))
	}
	r := must.Value(Run(t.Context(), p, cfg, opts...))(t)
	checkFront(t, p, r.Front)
	log.check(t, r)
	log.checkCounts(t, r, from)
	log.checkHoldings(t, r)
	log.checkContacts(t, r.Config)
	if cfg.Time == 0 && r.Divisions != int64(cfg.Generations*cfg.PoolSize) {
		t.Errorf("%d divisions in %d generations, which is not the work of a clean run", r.Divisions, r.Generations)
	}
	return log
}

func TestInvariants(t *testing.T) {
	seen := map[string]bool{}
	runs := *mixedRuns
	if testing.Short() {
		runs /= 5
	}
	for seed := range runs {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			inFakeTime(t, func(t *testing.T) {
				for _, r := range checkMixedRun(t, seed).records {
					seen[string(r.Fate)], seen[string(r.Outcome)], seen[string(r.Reason)] = true, true, true
					seen[string(r.Type)+" "+r.To.Role.String()] = true
				}
			})
		})
	}
	for _, event := range []string{
		"dropped", "dead", "cut", "down", "replaced", "recovered", "emptied", "thinned", "dissolved", "adopted",
		"Match membrane", "Recall pool", "Relief outside", "Restore membrane", "Restore pool", "Restore archive",
	} {
		if !seen[event] {
			t.Errorf("no run had the event %q, so the invariants were not tried on it", event)
		}
	}
}
