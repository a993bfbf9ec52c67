package order

import "math"

// method is one kind of round, with what it has lately gained.
type method struct {
	round      func()
	from       float64 // the share of the search after which it is used
	gain, work float64 // both fade
	charged    float64 // its work so far, counted higher while it gains little
}

func (m *method) rate() float64 { return m.gain / (m.work + 1) }

func (s *search) methods() []*method {
	rebuild := func(passes float64, how func(*task, part) []node) *method {
		return &method{round: func() { s.rebuildComponents(passes, how) }}
	}
	reorder := func(passes float64, how func(*task, part) []node) *method {
		return &method{round: func() {
			longest := float64(s.nodes()) * min(1, s.horizon()*longestTaskShare/(passes*float64(s.size())))
			length := max(2, s.rng.LogUniform(min(shortestRebuilt, longest), longest))
			s.reorderWindows(int(length), passes, how)
		}}
	}
	methods := []*method{
		rebuild(frontDissectionPasses, func(t *task, p part) []node { return t.dissect(p, false) }),
		rebuild(nestPasses, (*task).nest),
		reorder(peelingPasses, (*task).peel),
		reorder(balancingPasses, (*task).balanced),
		reorder(nestPasses, func(t *task, p part) []node { return t.first(p, p.sequence) }),
		reorder(cuttingPasses, (*task).cut),
		rebuild(freshDissectionPasses, func(t *task, p part) []node { return t.dissect(p, true) }),
	}
	for length := shortestWindow; length <= longestWindow; length *= windowFactor {
		methods = append(methods, &method{round: func() { s.annealWindows(length) }, from: buildingShare})
		if length >= s.nodes() {
			break
		}
	}
	return methods
}

// run shares the rest of the work among the methods, by what they have lately gained for it.
func (s *search) run() {
	methods := s.methods()
	for done := s.done(); done < 1 && s.best.area > 0; done = s.done() {
		next := methods[0]
		for _, m := range methods {
			if done >= m.from && m.charged < next.charged {
				next = m
			}
		}
		area, before := s.best.area, s.work
		next.round()
		work := float64(s.work - before)
		next.gain, next.work = fading*next.gain+area-s.best.area, fading*next.work+work
		highest := math.SmallestNonzeroFloat64
		for _, m := range methods {
			if highest = max(highest, m.rate()); done < m.from {
				m.charged = next.charged
			}
		}
		next.charged += work / max(leastAttention, next.rate()/highest)
	}
}
