package order

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// task is one attempt on one part. The tasks of a round share nothing that they change.
type task struct {
	rng   random.Source
	front frontSets
	stop  func() bool

	work, mostWork int64 // Only a dissection, whose depth is not known before, has to mind the limit.
}

func (t *task) below(n int) int { return random.Below(t.rng.Next(), n) }

// stretch is a stretch of a sequence that a round tries to improve, apart from all others.
type stretch struct {
	part
	slots    []node // the stretch itself
	attempts int
}

// improve makes the attempts on some stretches of a sequence, puts the best result
// for each in its place, and keeps the sequence unless it is worse than the best so far.
func (s *search) improve(sequence []node, stretches []stretch, attempt func(*task, part) []node) {
	if len(stretches) == 1 {
		stretches[0].attempts = max(stretches[0].attempts, leastTasks)
	}
	var owners []int
	for i, at := range stretches {
		owners = append(owners, slices.Repeat([]int{i}, at.attempts)...)
	}
	least := make([]float64, len(stretches))
	s.Each(len(stretches), func(i int) { least[i] = stretches[i].schedule(stretches[i].sequence).area })
	results := s.attempt(len(owners), func(t *task, i int) *forest {
		p := stretches[owners[i]].part
		return t.schedule(p.graph, attempt(t, p))
	})
	changed := false
	for i, f := range results {
		if owner := owners[i]; f != nil && f.area <= least[owner] {
			least[owner], changed = f.area, true
			stretches[owner].outward(stretches[owner].slots, f.sequence)
		}
	}
	if s.work += roundPasses * s.size(); changed {
		s.offer(s.schedule(sequence))
	}
}

// attempt runs so many tasks. Those that would begin after the search has been stopped give nil.
func (s *search) attempt(count int, run func(t *task, i int) *forest) []*forest {
	tasks, results := make([]task, count), make([]*forest, count)
	for i := range tasks {
		tasks[i] = task{rng: random.Source(s.rng.Next()), front: s.front, stop: s.stopped, mostWork: int64(s.horizon() * longestRebuildShare)}
	}
	s.Each(count, func(i int) {
		if t := tasks[i]; !s.stopped() { // The copy keeps two cores from writing to one cache line.
			results[i] = run(&t, i)
			tasks[i] = t
		}
	})
	for _, t := range tasks {
		s.work += t.work
	}
	return results
}

// schedule returns nil if time is up, and the graph is so large that a few more passes would be felt.
func (t *task) schedule(g *graph, sequence []node) *forest {
	if g.size() > clockWork && t.stop() {
		return nil
	}
	t.work += schedulePasses * g.size()
	return g.schedule(sequence)
}

// share deals out so many attempts among stretches, in proportion to their areas,
// but at most a given number to each. It calls take for each stretch, in order.
func (s *search) share(stretches [][]node, attempts, most int, take func(slots []node, attempts int)) {
	byNode, areas := s.best.areas(), make([]float64, len(stretches))
	total := math.SmallestNonzeroFloat64
	for i, slots := range stretches {
		for _, v := range slots {
			areas[i] += byNode[v]
		}
		total += areas[i]
	}
	due := s.rng.Float()
	for i, slots := range stretches {
		due += float64(attempts) * (areas[i] / total)
		take(slots, min(most, int(due)))
		due -= math.Floor(due)
	}
}

// reorderWindows cuts the sequence into windows of about a given length, and orders
// some of them afresh. What is restored before a window is the same for any order
// within it. A method takes about so many passes over its window.
func (s *search) reorderWindows(length int, passes float64, method func(*task, part) []node) {
	sequence := slices.Clone(s.best.sequence)
	if s.largest && s.rng.Float() < depthFirstRate {
		sequence = s.best.depthFirst(s.rng.Float(), &s.rng)
	}
	var windows [][]node
	end := len(sequence)
	for size := min(length, 1+random.Below(s.rng.Next(), 2*length)); end > 0; size = length {
		windows, end = append(windows, sequence[max(0, end-size):end]), end-size
	}
	slices.Reverse(windows)

	var stretches []stretch
	c := newComponents(s.graph)
	s.share(windows, s.attempts(passes*windowDegree*float64(length)), 1, func(slots []node, attempts int) {
		if attempts > 0 {
			stretches = append(stretches, stretch{c.part(slots), slots, attempts})
		}
		for _, v := range slots {
			c.restore(v)
		}
	})
	s.improve(sequence, stretches, method)
}

// attempts returns how many tasks of the given work make a round.
func (s *search) attempts(work float64) int {
	return leastTasks * max(1, int(s.roundWork()/work/leastTasks))
}

func (s *search) annealWindows(length int) {
	sweeps, mostWork := s.rng.LogUniform(sweepsLow, sweepsHigh), s.horizon()*longestTaskShare
	s.reorderWindows(length, min(sweeps*float64(length), mostWork/windowDegree/float64(length)), func(t *task, p part) []node {
		return t.anneal(p.graph, p.sequence, int(min(sweeps*float64(p.nodes()), mostWork/float64(p.size()))))
	})
}

// rebuildComponents takes the components that are left after some removals, and
// orders some of them afresh. A method takes about so many passes over its part.
func (s *search) rebuildComponents(passes float64, method func(*task, part) []node) {
	sequence, areas := slices.Clone(s.best.sequence), s.best.areas()
	end := len(sequence)
	if s.rng.Float() >= topRate {
		for before := s.rng.Float() * s.best.area; end > 1 && before > 0; end-- {
			before -= areas[sequence[end-1]]
		}
	}
	// A method must not spend a large share of the search on one attempt.
	mostWeight := s.weight() * s.horizon() * longestRebuildShare / (passes * float64(s.size()))
	if i := slices.IndexFunc(sequence[:end], func(v node) bool { return float64(s.best.sizes[v]) > mostWeight }); i >= 0 {
		end = max(1, i)
	}
	groups := s.group(sequence[:end])
	longest := slices.MaxFunc(groups, func(a, b []node) int { return len(a) - len(b) })
	attempts := min(mostRebuilds, s.attempts(passes*float64(s.size())*float64(len(longest))/float64(s.nodes())))
	var stretches []stretch
	empty := newComponents(s.graph)
	s.share(groups, attempts, mostAttempts, func(slots []node, attempts int) {
		if attempts > 0 {
			stretches = append(stretches, stretch{empty.part(slots), slots, attempts})
		}
	})
	s.improve(sequence, stretches, method)
}
