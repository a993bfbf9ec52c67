// Package near searches for sets that leave few pairs of nodes within a number of hops.
//
// A removal changes only the pairs around its node, so every step is counted exactly by
// one local search. The greedy passes and the anneal are both made of such steps.
package near

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

type node = evaluator.Node

// Task is the setting of one search.
type Task struct {
	Seed  uint64
	Known []evaluator.Point // the front to beat; it may be empty
	Limit evaluator.Cost    // the most that a harvested solution may cost
	Room  int               // the most solutions to harvest

	// Hurry is called now and then with the work done, and returns the share of
	// the time that is gone. At 1 the search stops, and its set changes no more.
	Hurry func(work int64) float64
}

// Searcher holds one set with its exact objectives, and changes it node by node.
// It is the scratch memory of one core.
type Searcher struct {
	problem *evaluator.Problem
	graph   *evaluator.Graph
	hops    int
	movable evaluator.Set // the nodes that a step may remove or restore; each has a positive cost
	counter *evaluator.Evaluator

	set     evaluator.Set
	at      evaluator.Point
	members []node  // the movable nodes of the set
	place   []int32 // of each member in members
	hash    uint64  // of the difference between the set and the one last loaded
	memo    memo

	stake    []int64   // by node: the pairs that depended on it when it was last counted, or unknown
	estimate []float64 // by node: its betweenness, as of the last survey
	counted  []node    // the nodes whose stake is known
	ranked   queue     // the nodes that may be removed, by estimate for their cost
	pending  queue     // of a greedy pass: the nodes that it has not counted,
	ready    queue     // and those that it has

	ball
	wave
	paths, dependency []float64 // by node, in a survey

	task     Task
	rng      random.Source
	harvest  harvest
	ticks    int64
	nextPoll int64
	timeUsed float64
	moves    int64
}

// unknown is the stake of a node that has not been counted.
const unknown = -1

// New returns a searcher among the sets that hold the nodes of always, and only nodes of allowed.
// The first must hold every allowed node that costs nothing.
func New(p *evaluator.Problem, always, allowed evaluator.Set) *Searcher {
	n := p.Graph().Nodes()
	s := &Searcher{
		problem: p, graph: p.Graph(), hops: min(p.Question().Hops, n, math.MaxInt32/2),
		movable: slices.Clone(allowed), counter: evaluator.New(p), set: evaluator.NewSet(n),
		place: make([]int32, n), stake: slices.Repeat([]int64{unknown}, n), estimate: make([]float64, n),
		memo: newMemo(n), ball: newBall(n), wave: newWave(n), paths: make([]float64, n), dependency: make([]float64, n),
	}
	for v := range always.All() {
		s.movable.Delete(v)
	}
	return s
}

// Begin starts a search. What follows depends on nothing that came before.
func (s *Searcher) Begin(t Task) {
	s.task, s.rng, s.harvest = t, random.Source(t.Seed), harvest{}
	s.ticks, s.nextPoll, s.timeUsed, s.moves = 0, 0, 0, 0
	for _, v := range s.counted {
		s.stake[v] = unknown
	}
	s.counted, s.ranked = s.counted[:0], s.ranked[:0]
}

// Load goes on from a solution.
func (s *Searcher) Load(from evaluator.Solution) {
	for v := range s.set.All() {
		s.depth[v] = outside
	}
	copy(s.set, from.Removed)
	s.at, s.members, s.hash = from.Point, s.members[:0], 0
	for v := range s.set.All() {
		s.depth[v] = blocked
		if s.movable.Has(v) {
			s.place[v], s.members = int32(len(s.members)), append(s.members, v)
		}
	}
	clear(s.memo)
	s.ticks += int64(len(s.memo) + nodeTicks*len(s.members) + len(s.set))
}

// Count goes on from a set, which it counts from scratch. If time runs out first, it
// changes nothing and reports false.
func (s *Searcher) Count(set evaluator.Set) bool {
	began := s.ticks
	at, ok := s.counter.EvaluateWhile(set, func(work int64) bool {
		s.ticks = began + work*ticksPerWork
		return !s.poll()
	})
	if ok {
		s.Load(evaluator.Solution{Point: at, Removed: set})
		s.offer()
	}
	return ok
}

// At returns the objectives of the present set.
func (s *Searcher) At() evaluator.Point { return s.at }

// Solution returns a copy of the present set.
func (s *Searcher) Solution() evaluator.Solution {
	s.ticks += int64(copyTicks * len(s.set))
	return evaluator.Solution{Point: s.at, Removed: slices.Clone(s.set)}
}

// Spent returns the work done and the moves tried since [Searcher.Begin].
func (s *Searcher) Spent() (work, moves int64) { return s.work(), s.moves }

// Charge adds work that was done elsewhere for this search.
func (s *Searcher) Charge(work, moves int64) {
	s.ticks, s.moves = s.ticks+work*ticksPerWork, s.moves+moves
}

// SweepWork estimates the work of counting the stake of each node that a solution removes.
func SweepWork(p *evaluator.Problem, s evaluator.Solution) int64 {
	g, hops := p.Graph(), p.Question().Hops
	nodes := float64(g.Nodes())
	// A stake is counted from the nodes within half the hops. Each hop is taken to multiply them alike.
	perNeighbour := math.Pow(1+2*float64(s.Pairs)/nodes, float64(max(0, hops/2-1))/float64(hops))
	batches := 1.0
	for v := range s.Removed.All() {
		batches += 1 + min(nodes, perNeighbour*float64(g.Degree(v)))/64
	}
	return int64(batches * (leastStakeWork + float64(countWork(p, s.Pairs))/(1+nodes/64)))
}

// countWork estimates the work of counting a set that leaves so many pairs.
func countWork(p *evaluator.Problem, pairs int64) int64 {
	share := float64(pairs) / float64(max(1, p.IntactPairs()))
	return int64(p.Graph().Nodes()) + int64(share*float64(p.EvaluationWork()))
}

func (s *Searcher) work() int64 { return s.ticks / ticksPerWork }

// poll looks at the clock if that is due, and reports whether the search has stopped.
func (s *Searcher) poll() bool {
	if s.ticks >= s.nextPoll && !s.stopped() {
		s.nextPoll, s.timeUsed = s.ticks+pollTicks, s.task.Hurry(s.work())
	}
	return s.stopped()
}

func (s *Searcher) stopped() bool { return s.timeUsed >= 1 }

// flip removes a kept node or restores a removed one, given the pairs that depend on it.
func (s *Searcher) flip(v node, stake int64) {
	s.hash ^= hashOf(v)
	if !s.set.Has(v) {
		s.set.Add(v)
		s.depth[v], s.place[v], s.members = blocked, int32(len(s.members)), append(s.members, v)
		s.at.Cost, s.at.Pairs = s.at.Cost+s.problem.Cost(v), s.at.Pairs-stake
		return
	}
	s.set.Delete(v)
	last := s.members[len(s.members)-1]
	s.members[s.place[v]], s.place[last] = last, s.place[v]
	s.depth[v], s.members = outside, s.members[:len(s.members)-1]
	s.at.Cost, s.at.Pairs = s.at.Cost-s.problem.Cost(v), s.at.Pairs+stake
}

// note remembers a node's stake, by which later steps choose what to try.
func (s *Searcher) note(v node, stake int64) {
	if s.stake[v] == unknown {
		s.counted = append(s.counted, v)
	}
	s.stake[v] = stake
}

// removable reports whether a step may remove v from the graph as it is.
func (s *Searcher) removable(v node) bool { return s.movable.Has(v) && !s.set.Has(v) }

func (s *Searcher) cost(v node) float64 { return float64(s.problem.Cost(v)) }

func (s *Searcher) pick(among []node) node { return among[random.Below(s.rng.Next(), len(among))] }
