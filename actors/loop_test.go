package actors

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/study/serial"
)

// plainLoop is Algorithm 2 over the same rules as the engine, with no actors.
func plainLoop(t testing.TB, p *evaluator.Problem, cfg config.Config) evaluator.Front {
	cfg = must.Value(cfg.Resolve(p.Graph().Nodes(), p.Graph().Edges()))(t)
	return serial.Run(p, cfg, func(int, []evaluator.Point) bool { return true })
}

func TestLockstepEqualsThePlainLoop(t *testing.T) {
	long.Skip(t)
	p := randomProblem(t, 7, 120)
	variants := map[string]func(*config.Config){
		"whole front":   func(*config.Config) {},
		"budget":        func(c *config.Config) { c.Budget = new(25.0) },
		"tiny archive":  func(c *config.Config) { c.ArchiveSize = 6 },
		"one in flight": func(c *config.Config) { c.InFlight = 1 },
		"delays":        func(c *config.Config) { c.Delay = 50 * time.Microsecond },
		"ample time":    func(c *config.Config) { c.Time = time.Hour },
	}
	for _, algorithm := range append([]config.Algorithm{config.MOEAD, config.DMOEAEC, config.IMOEAD, config.IDMOEAEC}, algorithms...) {
		for name, vary := range variants {
			cfg := small(algorithm, config.Lockstep)
			vary(&cfg)
			if cfg.Budget != nil && algorithm.Rival() { // they start from about half the total cost
				cfg.Budget = new(100.0)
			}
			want := plainLoop(t, p, cfg)
			for cores := 1; cores <= 2; cores++ {
				t.Run(fmt.Sprintf("%s/%s/%d cores", algorithm, name, cores), func(t *testing.T) {
					defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
					if diff := cmp.Diff(want, must.Value(Run(t.Context(), p, cfg))(t).Front); diff != "" {
						t.Errorf("(-loop +actors)\n%s", diff)
					}
				})
			}
			if cfg.Seed++; cmp.Equal(want, plainLoop(t, p, cfg)) {
				t.Errorf("%s/%s: another seed gives the same front, so the comparison shows little", algorithm, name)
			}
		}
	}
}

// BenchmarkPaper compares the engine with the plain loop, on mea with the paper's parameters.
func BenchmarkPaper(b *testing.B) {
	for _, name := range []string{"BA500", "BA5000"} {
		p, cfg := standIn(b, name), config.Default()
		cfg.Algorithm = config.MEA
		b.Run(name+"/loop", func(b *testing.B) {
			for b.Loop() {
				plainLoop(b, p, cfg)
			}
		})
		for _, cfg.Schedule = range []config.Schedule{config.Async, config.Lockstep} {
			b.Run(name+"/"+string(cfg.Schedule), func(b *testing.B) {
				for b.Loop() {
					must.Value(Run(b.Context(), p, cfg))(b)
				}
			})
		}
	}
}
