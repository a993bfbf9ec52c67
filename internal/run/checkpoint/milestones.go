package checkpoint

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

type milestone struct {
	Elapsed    time.Duration `json:"elapsed"`
	Generation int           `json:"generation"`
	Front      [][2]int64    `json:"front"` // cost and pairs
}

func storeMilestones(milestones []actors.Milestone) (stored []milestone) {
	for _, m := range milestones {
		front := make([][2]int64, len(m.Front))
		for i, at := range m.Front {
			front[i] = [2]int64{int64(at.Cost), at.Pairs}
		}
		stored = append(stored, milestone{m.Elapsed, m.Generation, front})
	}
	return stored
}

func restoreMilestones(stored []milestone) (milestones []actors.Milestone) {
	for _, m := range stored {
		front := make([]evaluator.Point, len(m.Front))
		for i, row := range m.Front {
			front[i] = evaluator.Point{Cost: evaluator.Cost(row[0]), Pairs: row[1]}
		}
		milestones = append(milestones, actors.Milestone{Elapsed: m.Elapsed, Generation: m.Generation, Front: front})
	}
	return milestones
}
