package actors

import (
	"slices"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestMilestonesStayFewAndEven(t *testing.T) {
	var h history
	const end = 1000 * time.Second
	for now := time.Duration(0); now <= end; now += observeEvery {
		h.mark(&progressMeter{latest: Progress{Elapsed: now}})
	}
	if n := len(h.milestones); n != maxMilestones || h.milestones[0].Elapsed != 0 || h.milestones[n-1].Elapsed != end {
		t.Fatalf("got %v", h.milestones)
	}
	const widest = 2 * end / (maxMilestones - 2)
	for i, m := range h.milestones[1:] {
		if gap := m.Elapsed - h.milestones[i].Elapsed; gap > widest {
			t.Errorf("%v pass before the milestone at %v", gap, m.Elapsed)
		}
	}
	saved := h.milestonesToSave(end)
	if len(saved) != savedMilestones {
		t.Fatalf("saved %v", saved)
	}
	for i, m := range saved {
		if due := end * time.Duration(i) / savedMilestones; m.Elapsed > due || m.Elapsed < due-widest {
			t.Errorf("saved the milestone at %v for %v", m.Elapsed, due)
		}
	}
}

func TestMilestonesRunFromTheStartToTheFrontAcrossAResume(t *testing.T) {
	p, cfg := randomProblem(t, 5, 100), small(config.MEA, config.Simulated)
	first, state := lastState(t, p, cfg, 0)
	cfg.Generations *= 2
	r := must.Value(Run(t.Context(), p, cfg, WithResume(state)))(t)
	start, last := r.Milestones[0], r.Milestones[len(r.Milestones)-1]
	if start.Generation != 0 || !slices.Equal(start.Front, first.Milestones[0].Front) || slices.Equal(start.Front, last.Front) {
		t.Errorf("the milestones begin with %v", start)
	}
	if last.Elapsed != r.Elapsed || !slices.Equal(last.Front, r.Front.Points()) {
		t.Errorf("the milestones end with %v", last)
	}
}
