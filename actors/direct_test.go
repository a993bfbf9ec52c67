package actors

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestBaselinesKeepToTheBudgetAndNeverBeatExact(t *testing.T) {
	p, cfg := standIn(t, "BA500"), config.Default()
	cfg.Algorithm, cfg.Budget = config.Exact, new(3.0)
	truth := must.Value(Run(t.Context(), p, cfg))(t).Front
	for _, cfg.Algorithm = range []config.Algorithm{config.Exact, config.Degree, config.Betweenness} {
		var last Progress
		front := must.Value(Run(t.Context(), p, cfg, WithProgress(func(at Progress) { last = at })))(t).Front
		checkFront(t, p, front)
		if len(front) != 4 || last.Fraction != 1 || last.HV != p.HV(front.Points()) {
			t.Fatalf("%s: the front is %v, and the last progress %+v", cfg.Algorithm, front.Points(), last)
		}
		for i, s := range front {
			if !truth[i].Covers(s.Point) {
				t.Errorf("%s has %v, and exact %v", cfg.Algorithm, s.Point, truth[i].Point)
			}
		}
	}
}

func TestStoppingABaseline(t *testing.T) {
	p, cfg := standIn(t, "BA5000"), config.Default()
	ended, cancel := context.WithCancel(t.Context())
	cancel()

	cfg.Algorithm = config.Betweenness
	if found := must.Value(Run(ended, p, cfg))(t); !found.Interrupted || len(found.Front) != 1 {
		t.Errorf("interrupted: %v, with %d points", found.Interrupted, len(found.Front))
	}
	cfg.Algorithm = config.Exact
	if found, err := Run(ended, p, cfg); found != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupted exact returns %v", err)
	}

	cfg.Time = time.Nanosecond
	if found, err := Run(t.Context(), p, cfg); found != nil || err == nil || !strings.Contains(err.Error(), "needs more than the time") {
		t.Errorf("exact out of time returns %v", err)
	}
	cfg.Algorithm = config.Betweenness
	if found := must.Value(Run(t.Context(), p, cfg))(t); found.Interrupted || len(found.Front) != 1 {
		t.Errorf("out of time: interrupted is %v, with %d points", found.Interrupted, len(found.Front))
	}
}
