package actors

import (
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

const (
	// maxMilestones is the most entries that [Result.Milestones] has.
	maxMilestones = 32

	// savedMilestones is the most that a [State] has, since each may hold thousands of points.
	savedMilestones = 4
)

// Milestone is the front at one moment of a run, without its sets. A series of
// them shows which budgets were still improving when the run ended.
type Milestone struct {
	Elapsed    time.Duration
	Generation int
	Front      []evaluator.Point
}

// mark adds a milestone. A full list loses the one whose neighbours are closest in time.
func (h *history) mark(m *progressMeter) {
	h.mu.Lock()
	defer h.mu.Unlock()
	list := append(h.milestones, Milestone{m.latest.Elapsed, m.latest.Generation, m.points})
	if len(list) > maxMilestones {
		crowded := 1
		for i := 2; i < len(list)-1; i++ {
			if list[i+1].Elapsed-list[i-1].Elapsed < list[crowded+1].Elapsed-list[crowded-1].Elapsed {
				crowded = i
			}
		}
		list = slices.Delete(list, crowded, crowded+1)
	}
	h.milestones = list
}

// milestonesToSave returns the first milestone, and the last one before each further
// quarter of the time up to now. The state's own archive stands for the end.
func (h *history) milestonesToSave(now time.Duration) (saved []Milestone) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if len(h.milestones) == 0 {
		return nil
	}
	began, taken := h.milestones[0].Elapsed, -1
	for part := range time.Duration(savedMilestones) {
		due, i := began+(now-began)*part/savedMilestones, 0
		for part > 0 && i+1 < len(h.milestones) && h.milestones[i+1].Elapsed <= due {
			i++
		}
		if i > taken {
			saved, taken = append(saved, h.milestones[i]), i
		}
	}
	return saved
}
