package refine

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/flow"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Refiner is the scratch memory for refining one offspring at a time: call
// [Refiner.Begin], then [Refiner.Anneal], [Refiner.Exchange] and [Refiner.Mix] at will, and last
// [Refiner.Harvest]. The results depend only on the arguments since Begin.
//
// Every set passed in must come from the model or from a refiner of it.
type Refiner struct {
	walk
	*shared
	contraction contraction
	focused     bool
	scale       int64 // the size of the model that this one was focused from, or its own
	mixer       mixer
	peeling     peeling
	harvest     harvest // of states whose pairs are estimates
	counted     harvest // of states whose pairs are exact
	timeUsed    func(work int64) float64
	moves       int64

	best    evaluator.Solution // of the current anneal, within bound
	maxCost evaluator.Cost
	copied  int64 // words of sets copied, which must not outgrow the work
}

// New returns a refiner for m.
func New(m *Model) *Refiner {
	r := &Refiner{shared: new(shared)}
	r.attach(m)
	return r
}

// shared is the scratch memory that a refiner shares with those of its submodels.
type shared struct {
	partitioner                multilevel.Partitioner
	withoutFlows, withoutFocus bool

	network flow.Network
	merger  multilevel.Merger
}

func (r *Refiner) attach(m *Model) {
	r.walk.attach(m)
	r.scale, r.focused = m.Size(), false
	r.best.Removed = multilevel.Zeroed(r.best.Removed, len(r.set))
}

// Task is the setting of one refinement.
type Task struct {
	Seed  uint64
	Known []evaluator.Point // the front to beat; its first point costs nothing
	Limit evaluator.Cost    // the most that a harvested solution may cost
	Room  int               // the capacity: the most solutions to harvest

	// Hurry is called now and then with the work done, and returns the share of
	// the time that is gone. An anneal that is behind that share skips ahead in
	// its cooling schedule, and so ends in time.
	Hurry func(work int64) float64

	WithoutFlows, WithoutFocus bool // switch those parts off, to measure what they gain
}

// Begin starts a refinement.
func (r *Refiner) Begin(t Task) {
	r.rng, r.timeUsed = random.Source(t.Seed), t.Hurry
	r.work, r.moves, r.copied, r.cursor = 0, 0, 0, 0
	if t.Room == 0 {
		t.Limit = -1
	}
	r.lambdaHint, r.withoutFlows, r.withoutFocus = 0, t.WithoutFlows, t.WithoutFocus
	r.harvest.reset(t.Known, t.Limit, t.Room)
	r.counted.reset(t.Known, t.Limit, max(t.Room, countedCapacity))
}

// Spent returns the work done and the moves tried since [Refiner.Begin].
func (r *Refiner) Spent() (work, moves int64) { return r.work, r.moves }

// Harvest returns the states met since [Refiner.Begin] that beat the known front.
func (r *Refiner) Harvest() []evaluator.Solution {
	var found []evaluator.Solution
	r.counted.thin(r.counted.capacity)
	for _, s := range r.counted.found {
		found = append(found, r.outward(s))
	}
	return r.appendHarvest(found)
}

// appendHarvest counts the harvested states whose pairs are estimates.
func (r *Refiner) appendHarvest(found []evaluator.Solution) []evaluator.Solution {
	h := &r.harvest
	h.thin(h.capacity)
	for _, s := range h.found {
		if r.outOfTime() {
			break
		}
		found = append(found, r.outward(r.count(s.Removed)))
	}
	return found
}

// outOfTime reports whether time is up on a graph so large that a few more passes over it would be felt.
func (r *Refiner) outOfTime() bool { return r.Size() > clockInterval && r.timeUsed(r.work) >= 1 }

// count returns a set with its true objectives, and leaves it loaded.
func (r *Refiner) count(set evaluator.Set) evaluator.Solution {
	r.load(set)
	return evaluator.Solution{Point: r.at, Removed: set}
}

// record keeps the current state if it is the best so far, or worth harvesting.
func (r *Refiner) record() {
	r.recordBest()
	r.offer(r.at, r.set)
}

func (r *Refiner) recordBest() {
	at := r.at
	if at.Cost <= r.maxCost && (at.Pairs < r.best.Pairs || at.Pairs == r.best.Pairs && at.Cost < r.best.Cost) && r.mayCopy() {
		r.best.Point = at
		copy(r.best.Removed, r.set)
		r.copied += int64(len(r.set))
	}
}

func (r *Refiner) offer(at evaluator.Point, set evaluator.Set) {
	if r.harvest.beats(at) && r.mayCopy() && r.harvest.keep(at, set) {
		r.copied += int64(len(set))
	}
}

func (r *Refiner) mayCopy() bool { return r.copied <= 2*r.work }
