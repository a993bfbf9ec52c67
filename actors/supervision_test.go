package actors

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// buggy is rules of which one panics, the first few times that it is used.
type buggy struct {
	membranes.Rules
	rule string
	left atomic.Int64
}

func withBug(rule string, times int64) Option {
	return withChangedRules(func(r membranes.Rules) membranes.Rules {
		b := &buggy{Rules: r, rule: rule}
		b.left.Store(times)
		return b
	})
}

func (b *buggy) panicIn(rule string) {
	if rule == b.rule && b.left.Add(-1) >= 0 {
		panic("a bug in " + rule)
	}
}

func (b *buggy) Invite(d *membranes.Division) membranes.Invitation {
	b.panicIn("Invite")
	return b.Rules.Invite(d)
}

func (b *buggy) Grow(d *membranes.Division, w *membranes.Workspace) membranes.Offspring {
	b.panicIn("Grow")
	return b.Rules.Grow(d, w)
}

func (b *buggy) Adopts(s membranes.Subproblem, own membranes.Individual, o *membranes.Offspring) bool {
	b.panicIn("Adopts")
	return b.Rules.Adopts(s, own, o)
}

func (b *buggy) Renew(p *membranes.Pool, c membranes.Census) {
	b.panicIn("Renew")
	b.Rules.Renew(p, c)
}

func (b *buggy) Match(c membranes.Census) membranes.Matching {
	b.panicIn("Match")
	return b.Rules.Match(c)
}

func TestPanicIsLoggedAndTheRunGoesOn(t *testing.T) {
	p := randomProblem(t, 8, 40)
	for _, bug := range []struct {
		rule, actor string
		times       int64
	}{
		{"Invite", "membrane/", 1}, {"Invite", "membrane/", 1e9},
		{"Grow", "offspring/", 1}, {"Grow", "offspring/", 1e9},
		{"Adopts", "membrane/", 1}, {"Adopts", "membrane/", 1e9},
		{"Renew", "pool", 1},
		{"Match", "environment", 1},
	} {
		for _, schedule := range schedules {
			t.Run(fmt.Sprintf("%s×%d/%s", bug.rule, bug.times, schedule), func(t *testing.T) {
				var log bytes.Buffer
				logger := WithLogger(zerolog.New(zerolog.SyncWriter(&log)))
				cfg := small(config.MEA, schedule)
				cfg.Amnesia = bug.times == 1 && schedule != config.Async
				r := must.Value(Run(t.Context(), p, cfg, withBug(bug.rule, bug.times), logger))(t)
				checkFront(t, p, r.Front)
				if r.Generations != 20 || r.Crashes == 0 || bug.times == 1 && (r.Crashes != 1 || r.Divisions < 79) {
					t.Errorf("%d generations, %d divisions, %d crashes", r.Generations, r.Divisions, r.Crashes)
				}
				for _, want := range []string{`"actor":"` + bug.actor, "a bug in " + bug.rule, "(*buggy)." + bug.rule} {
					if !strings.Contains(log.String(), want) {
						t.Errorf("the log lacks %q:\n%.500s", want, &log)
					}
				}
			})
		}
	}
}

func TestPanicThatBarsTheWayIsAnErrorAndNoHang(t *testing.T) {
	p := randomProblem(t, 8, 40)
	for _, rule := range []string{"Renew", "Match"} {
		for _, schedule := range schedules {
			r, err := Run(t.Context(), p, small(config.MEA, schedule), withBug(rule, 1e9), WithLogger(zerolog.Nop()))
			if !errors.Is(err, errStalled) {
				t.Fatalf("%s, %s: got %v", rule, schedule, err)
			}
			checkFront(t, p, r.Front)
		}
	}
}

func TestEveryRunEnds(t *testing.T) {
	p := randomProblem(t, 9, 40)
	for name, disturb := range map[string]func(*config.Config){
		"all lost":    func(c *config.Config) { c.Drop, c.Generations = 1, 2 },
		"all crashed": func(c *config.Config) { c.Crash, c.Generations = 1, 2 },
		"mixed":       func(c *config.Config) { c.Drop, c.Crash, c.Delay = 0.1, 0.1, 20*time.Microsecond },
	} {
		t.Run(name, func(t *testing.T) {
			forEachEngine(t, func(t *testing.T, cfg config.Config) {
				inFakeTime(t, func(t *testing.T) {
					disturb(&cfg)
					var log audit
					r := must.Value(Run(t.Context(), p, cfg, WithTracer(&log)))(t)
					checkFront(t, p, r.Front)
					log.check(t, r)
					if r.Generations != cfg.Generations || r.Lost == 0 {
						t.Errorf("%d generations, %d lost", r.Generations, r.Lost)
					}
					if name == "mixed" && r.Divisions != 80 {
						t.Errorf("only %d of 80 divisions came through", r.Divisions)
					}
				})
			})
		})
	}
}
