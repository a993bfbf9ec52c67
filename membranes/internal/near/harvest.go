package near

import (
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/spread"
)

// harvest is the sets that a search has passed, and that beat the known front.
type harvest struct {
	front evaluator.Front
	due   int64 // the ticks from which the next copy of a set is affordable
}

// Harvest returns the solutions met since [Searcher.Begin] that beat the known front.
func (s *Searcher) Harvest() evaluator.Front {
	s.thinHarvest()
	return s.harvest.front
}

// offerSometimes is offer, but skips some sets of a large graph, where a copy takes longer than a step.
func (s *Searcher) offerSometimes() {
	if s.ticks >= s.harvest.due {
		s.offer()
	}
}

func (s *Searcher) offer() {
	t, front := &s.task, s.harvest.front
	if t.Room == 0 || s.at.Cost > t.Limit {
		return
	}
	if i := evaluator.Within(t.Known, s.at.Cost); i >= 0 && t.Known[i].Covers(s.at) {
		return
	}
	from := sort.Search(len(front), func(i int) bool { return front[i].Cost >= s.at.Cost })
	if from > 0 && front[from-1].Covers(s.at) || from < len(front) && front[from].Covers(s.at) {
		return
	}
	to := from
	for to < len(front) && s.at.Covers(front[to].Point) {
		to++
	}
	s.harvest.front = slices.Replace(front, from, to, s.Solution())
	s.ticks += harvestTicks
	s.harvest.due = s.ticks + int64(harvestPause*copyTicks*(len(s.set)-freeCopyWords))
	if len(s.harvest.front) > 2*t.Room {
		s.thinHarvest()
	}
}

func (s *Searcher) thinHarvest() {
	front := s.harvest.front
	if len(front) <= s.task.Room {
		return
	}
	s.harvest.front = nil
	for _, i := range spread.Thin(front.Points(), s.task.Room) {
		s.harvest.front = append(s.harvest.front, front[i])
	}
}
