package checkpoint

import (
	"cmp"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// document is a checkpoint without its sets. It has types of its own, so that
// no renaming in the engine changes the format.
type document struct {
	Run
	Problem  string             `json:"problem"`
	Question evaluator.Question `json:"question,omitzero"`
	Words    int                `json:"words"` // in each set
	State    *state             `json:"state"`
}

type state struct {
	Generation int   `json:"generation"`
	Prepared   bool  `json:"prepared"`
	Main       uint8 `json:"main"`
	Holders    []int `json:"holders"`

	Archive    [][3]int64 `json:"archive"` // cost, pairs and origin
	Population [][3]int64 `json:"population"`

	Members  []int      `json:"members"`
	Utility  []float64  `json:"utility"`
	Last     [][2]int64 `json:"last"` // cost and pairs
	Numbered int64      `json:"numbered"`
	learning

	Elapsed   time.Duration `json:"elapsed"`
	Divisions int64         `json:"divisions"`
	Lost      int64         `json:"lost"`
	Crashes   int64         `json:"crashes"`
	Moves     int64         `json:"moves"`
	Counts    counts        `json:"counts"` // A checkpoint may lack them.
	History   []moment      `json:"history"`

	Milestones []milestone `json:"milestones,omitempty"` // A checkpoint may lack them.
}

type counts struct {
	Adoptions  int64 `json:"adoptions"`
	Admissions int64 `json:"admissions"`
	Cytolyses  int64 `json:"cytolyses"`
	Messages   int64 `json:"messages"`
	Dropped    int64 `json:"dropped"`
	Abandoned  int64 `json:"abandoned"`
}

type moment struct {
	Elapsed    time.Duration `json:"elapsed"`
	Fraction   float64       `json:"fraction"`
	Generation int           `json:"generation"`
	FrontSize  int           `json:"points"`
	FrontNodes int64         `json:"nodes"`
	Changes    int64         `json:"changes"`
	HV         float64       `json:"hv"`

	BreakupCost float64 `json:"breakup_cost"`
	FewestPairs *int64  `json:"fewest_pairs"` // A checkpoint may lack it.
	LastCost    float64 `json:"last_cost,omitempty"`
}

// describe returns a checkpoint's document, and the sets that follow it.
func describe(c *Checkpoint) (document, []*evaluator.Set) {
	doc, s := document{Run: c.Run, Problem: c.problem, Question: c.question}, c.State
	if s == nil {
		return doc, nil
	}
	stored := &state{
		Generation: s.Generation, Prepared: s.Prepared, Main: uint8(s.Matching.Main), Holders: s.Matching.Holders,
		Members: s.Pool.Members, Utility: s.Pool.Utility, Numbered: s.Numbered, learning: learningOf(s.Pool),
		Elapsed: s.Elapsed, Divisions: s.Divisions, Lost: s.Lost, Crashes: s.Crashes, Moves: s.Moves, Counts: counts(s.Counts),
	}
	for _, i := range s.Archive {
		stored.Archive = append(stored.Archive, [3]int64{int64(i.Cost), i.Pairs, i.Origin})
	}
	for _, i := range s.Population {
		stored.Population = append(stored.Population, [3]int64{int64(i.Cost), i.Pairs, i.Origin})
	}
	for _, p := range s.Pool.Last {
		stored.Last = append(stored.Last, [2]int64{int64(p.Cost), p.Pairs})
	}
	for _, at := range s.History {
		stored.History = append(stored.History, moment{
			at.Elapsed, at.Fraction, at.Generation, at.FrontSize, at.FrontNodes, at.FrontChanges, at.HV, at.BreakupCost, &at.FewestPairs, at.LastCost,
		})
	}
	stored.Milestones = storeMilestones(s.Milestones)
	doc.State, doc.Words = stored, len(s.Archive[0].Removed)
	return doc, setsOf(s)
}

// checkpoint undoes [describe]. The caller fills in the sets.
func (d *document) checkpoint() (*Checkpoint, []*evaluator.Set) {
	c, stored := &Checkpoint{Run: d.Run, problem: d.Problem, question: d.Question}, d.State
	if stored == nil {
		return c, nil
	}
	s := &actors.State{
		Generation: stored.Generation, Prepared: stored.Prepared,
		Matching: membranes.Matching{Main: membranes.Objective(stored.Main), Holders: stored.Holders},
		Pool:     membranes.PoolMemory{Members: stored.Members, Utility: stored.Utility}, Numbered: stored.Numbered,
		Elapsed: stored.Elapsed, Divisions: stored.Divisions, Lost: stored.Lost, Crashes: stored.Crashes, Moves: stored.Moves,
		Counts: actors.Counts(stored.Counts),
	}
	stored.restore(&s.Pool)
	individual := func(row [3]int64) membranes.Individual {
		at := evaluator.Point{Cost: evaluator.Cost(row[0]), Pairs: row[1]}
		return membranes.Individual{Solution: evaluator.Solution{Point: at}, Origin: row[2]}
	}
	for _, row := range stored.Archive {
		s.Archive = append(s.Archive, new(individual(row)))
	}
	for _, row := range stored.Population {
		s.Population = append(s.Population, individual(row))
	}
	for _, row := range stored.Last {
		s.Pool.Last = append(s.Pool.Last, evaluator.Point{Cost: evaluator.Cost(row[0]), Pairs: row[1]})
	}
	for _, at := range stored.History {
		s.History = append(s.History, actors.Progress{
			Elapsed: at.Elapsed, Fraction: at.Fraction, Generation: at.Generation,
			FrontSize: at.FrontSize, FrontNodes: at.FrontNodes, FrontChanges: at.Changes, HV: at.HV,
			BreakupCost: at.BreakupCost, FewestPairs: *cmp.Or(at.FewestPairs, new(int64(-1))), LastCost: at.LastCost,
		})
	}
	s.Milestones = restoreMilestones(stored.Milestones)
	c.State = s
	return c, setsOf(s)
}

func setsOf(s *actors.State) (sets []*evaluator.Set) {
	for _, member := range s.Archive {
		sets = append(sets, &member.Removed)
	}
	for i := range s.Population {
		sets = append(sets, &s.Population[i].Removed)
	}
	return sets
}
