package actors

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

func withChangedRules(change func(membranes.Rules) membranes.Rules) Option {
	return WithRules(func(p *evaluator.Problem, cfg config.Config) membranes.Rules { return change(membranes.New(p, cfg)) })
}

// sample is a watcher of every fifth division, and of no round of steering.
type sample struct{ audit }

func (s *sample) Follows(division int64) bool { return division%5 == 1 }

func (s *sample) Show(r *trace.Record) {
	_ = s.Log(r) // An audit never fails.
}

func TestWatcherGetsItsSampleAndEveryChange(t *testing.T) {
	p := randomProblem(t, 8, 30)
	for seed := range uint64(12) {
		cfg := mixed(t, seed)
		cfg.Clock = config.VirtualClock
		full, alone, beside, besideLog := &audit{sets: true}, &sample{audit: audit{sets: true}}, new(sample), &audit{sets: true}
		want := must.Value(Run(t.Context(), p, cfg, WithTracer(full)))(t)
		got := must.Value(Run(t.Context(), p, cfg, WithWatcher(alone)))(t)
		must.Value(Run(t.Context(), p, cfg, WithWatcher(beside), WithTracer(besideLog)))(t)
		if !cmp.Equal(want.Front, got.Front) || want.Counts != got.Counts || !cmp.Equal(full.records, besideLog.records) {
			t.Fatalf("seed %d: watching changes the run", seed)
		}
		wanted := func(log *audit) (lines []string) {
			for _, r := range log.records {
				if r.Division%5 == 1 || r.Set != nil || r.Upper != nil || r.Admitted > 0 || r.Type == trace.Cytolysis || r.Type == trace.Restart {
					r.ID, r.Cause, r.Stale, r.Received = 0, 0, 0, 0
					lines = append(lines, r.String())
				}
			}
			return lines
		}
		for _, watcher := range []*sample{alone, beside} {
			if diff := cmp.Diff(wanted(full), wanted(&watcher.audit)); diff != "" {
				t.Fatalf("seed %d (-log +watched)\n%s", seed, diff)
			}
			if watcher.count(func(r *trace.Record) bool {
				return r.Type == trace.Survey || r.Type == trace.Divide && r.Division%5 != 1
			}) > 0 {
				t.Errorf("seed %d: the watcher got messages that it did not ask for", seed)
			}
		}
	}
}

func TestNetworkDecidesDelayAndLoss(t *testing.T) {
	p, cfg, log := randomProblem(t, 9, 20), onTheVirtualClock(t, config.MEA, config.Lockstep, "none"), new(audit)
	r := must.Value(Run(t.Context(), p, cfg, WithTracer(log), WithNetwork(func(m Transit) (time.Duration, bool) {
		return time.Second, m.Type == trace.Fuse && m.ToMembrane != m.FromMembrane
	})))(t)
	log.check(t, r)
	log.checkCounts(t, r, new(State))
	late := log.count(func(r *trace.Record) bool { return r.Type == trace.Bud && r.Received-r.Sent >= time.Second })
	lost := log.count(func(r *trace.Record) bool { return r.Type == trace.Fuse && r.Reason == trace.ByNetwork })
	if r.Divisions != 80 || late != log.countType(trace.Bud) || lost == 0 || int64(lost) != r.Dropped {
		t.Errorf("%d divisions, %d late Buds, %d of %d losses by the network", r.Divisions, late, lost, r.Dropped)
	}

	r, err := Run(t.Context(), p, small(config.MEA, config.Async), WithNetwork(func(Transit) (time.Duration, bool) { panic("a bug") }))
	if err == nil || !strings.Contains(err.Error(), "a bug") {
		t.Fatalf("a panic in the model gave %v", err)
	}
	checkFront(t, p, r.Front)
}

type noStart struct{ membranes.Rules }

func (noStart) Start(*membranes.Workspace) (population, candidates []membranes.Individual) {
	return nil, nil
}

func TestRulesThatCannotRunAreRefused(t *testing.T) {
	p, direct, own := randomProblem(t, 10, 20), config.Default(), WithRules(membranes.New)
	direct.Algorithm = config.Degree
	cfg := small(config.MEA, config.Async)
	for want, run := range map[string]func() (*Result, error){
		"has no membranes":        func() (*Result, error) { return Run(t.Context(), p, direct, own) },
		"only the built-in rules": func() (*Result, error) { return Run(t.Context(), p, cfg, own, WithWorkers(new(fakeWorkers), false)) },
		"start with 0 membranes": func() (*Result, error) {
			return Run(t.Context(), p, cfg, withChangedRules(func(r membranes.Rules) membranes.Rules { return noStart{r} }))
		},
	} {
		if _, err := run(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
