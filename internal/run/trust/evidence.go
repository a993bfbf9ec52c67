package trust

import (
	"math"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

const (
	// lateShare is the part of the search, at its end, in which a gain means that it was still improving.
	lateShare = 0.25
	// widestLateShare bounds that part where the milestones are too few to give it exactly.
	widestLateShare = 0.5
	// leastDivisions is the number of divisions for each membrane below which a lack of gains shows nothing.
	leastDivisions = 3
	// stretchRatio bounds the ratio between the costs of the points in one stretch.
	stretchRatio = 1.1
)

// Evidence says when each stretch of a front last improved. It is the field
// "improvement" of result.json.
type Evidence struct {
	Late      float64   `json:"late_seconds"` // when the late part of the search began
	Stretches []Stretch `json:"stretches"`    // in rising cost; empty if the search was over too soon
	// Brief says that the search made so few divisions that a stretch without a gain may just have had no turn.
	Brief bool `json:"brief"`
}

// Stretch is the points of a front from one cost up to that of the next stretch. A run
// for one budget or limit has a single stretch, which is its last point.
type Stretch struct {
	Cost float64 `json:"cost"`
	Last float64 `json:"last_seconds"` // no point improved after this time; 0 if none is better than at the start
	// Gain is the greatest share by which the count at a point's cost fell in the
	// late part. Under a limit, it is the share by which the cost fell.
	Gain float64 `json:"late_gain"`
}

// Gather returns the evidence of a search, or nil for an algorithm that does not search.
func Gather(p *evaluator.Problem, found *actors.Result) *Evidence {
	if len(found.Milestones) == 0 {
		return nil
	}
	cfg, front := found.Config, found.Front.Points()
	past, ok := newPast(found.Milestones, found.Elapsed)
	if !ok {
		return &Evidence{Brief: true}
	}
	e := &Evidence{Late: seconds(past.milestones[past.late].Elapsed), Brief: found.Divisions < leastDivisions*int64(cfg.Membranes)}
	if cfg.Focused() {
		aim := costToReach(p, cfg.Largest.Of(p.Graph().Nodes()))
		if cfg.Budget != nil {
			aim = countWithin(p, p.Afford(*cfg.Budget))
		}
		last, gain := past.follow(aim, front)
		e.Stretches = []Stretch{{p.Amount(front[len(front)-1].Cost), last, gain}}
		return e
	}
	for i, at := range front {
		if cost := p.Amount(at.Cost); i == 0 || cost > stretchRatio*e.Stretches[len(e.Stretches)-1].Cost {
			e.Stretches = append(e.Stretches, Stretch{Cost: cost})
		}
		s := &e.Stretches[len(e.Stretches)-1]
		last, gain := past.follow(countWithin(p, at.Cost), front)
		s.Last, s.Gain = max(s.Last, last), max(s.Gain, gain)
	}
	return e
}

// measure is what a front achieves for one aim. Less is better.
type measure func(front []evaluator.Point) float64

func countWithin(p *evaluator.Problem, budget evaluator.Cost) measure {
	return func(front []evaluator.Point) float64 {
		pairs := p.IntactPairs()
		if i := evaluator.Within(front, budget); i >= 0 {
			pairs = front[i].Pairs
		}
		return float64(p.Question().Value(pairs))
	}
}

func costToReach(p *evaluator.Problem, largest int) measure {
	return func(front []evaluator.Point) float64 {
		if i := firstMeeting(front, largest); i >= 0 {
			return p.Amount(front[i].Cost)
		}
		return math.Inf(1)
	}
}

// firstMeeting returns the index of the cheapest point that leaves no component over a size, or -1.
func firstMeeting(front []evaluator.Point, largest int) int {
	return slices.IndexFunc(front, func(at evaluator.Point) bool { return at.Pairs <= evaluator.PairsAmong(largest) })
}

// past is the fronts that a search went through.
type past struct {
	milestones []actors.Milestone
	late       int // the index of the one with which the late part begins
	end        time.Duration
}

// newPast reports false if no milestone lies where the late part should begin.
func newPast(milestones []actors.Milestone, end time.Duration) (past, bool) {
	h, began := past{milestones: milestones, late: -1, end: end}, time.Duration(0)
	if h.hasStart() {
		began = milestones[0].Elapsed
	}
	for i, m := range milestones {
		if left := float64(end-m.Elapsed) / float64(max(1, end-began)); left >= lateShare && left <= widestLateShare {
			h.late = i
		}
	}
	return h, h.late >= 0
}

// hasStart is false for a run that was resumed from a checkpoint without milestones.
func (h past) hasStart() bool { return h.milestones[0].Generation == 0 }

// follow returns the fields of a [Stretch] for one aim. A full archive drops points and may find them
// again, which is no gain, so the front is compared with the best that there had been.
func (h past) follow(aim measure, front []evaluator.Point) (last, gain float64) {
	final, before, reached := aim(front), math.Inf(1), h.end
	for i, m := range h.milestones {
		value := aim(m.Front)
		if i <= h.late {
			before = min(before, value)
		}
		if value <= final {
			if i == 0 && h.hasStart() {
				return 0, 0
			}
			reached = m.Elapsed
			break
		}
	}
	if before > final {
		gain = 1 - final/before
	}
	return seconds(max(time.Microsecond, reached)), gain
}

func seconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1e6 }
