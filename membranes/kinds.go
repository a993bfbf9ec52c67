package membranes

import (
	"cmp"
	"math"
	"slices"
)

// Kind is the way in which a division of mea-ls makes its offspring.
type Kind uint8

// The kinds of division. The other algorithms have only one, NoKind.
const (
	NoKind         Kind = iota
	AnnealKind          // anneals a parent
	FreshKind           // anneals from no removal, or from total removal
	DissectionKind      // cuts the graph afresh by multilevel search, and combines that with the parents
	MultilevelKind      // improves a parent by multilevel V-cycles
	RegionKind          // no search draws it, but stored logs and checkpoints may hold it
	PeelKind            // anneals what is cut off from a giant component
	IteratedKind        // runs many short anneals around one budget, and crosses their results
)

// kindSlots leaves room for more kinds, so that adding one does not change the type [Preferences].
const kindSlots = 16

var kindNames = [...]string{"", "anneal", "fresh", "dissection", "multilevel", "region", "peel", "iterated"}

// Valid reports whether k is one of the constants.
func (k Kind) Valid() bool { return int(k) < len(kindNames) }

// String returns the kind's name in the message log. That of NoKind is empty.
func (k Kind) String() string {
	if !k.Valid() {
		return "unknown"
	}
	return kindNames[k]
}

// Preferences says, by [Kind], how much more than the mean a kind has lately
// gained for its work, as a natural logarithm. The zero value prefers none.
type Preferences [kindSlots]float32

// Outcome is what the pool learns from a finished division.
type Outcome struct {
	Generation, Draw, Membrane int
	Kind                       Kind
	Gain                       float64 // see [Offspring]
	Work                       int64
}

// Yields is what the kinds have gained in one zone of neighbouring membranes.
// It is adaptive operator selection by probability matching.
type Yields struct {
	Typical float64            // a moving mean of the reward of any division
	Rewards [kindSlots]float64 // by kind: the sum of its rewards over the typical one, fading
	Trials  [kindSlots]float64 // by kind: the number of its divisions, fading alike
}

// Observe notes a division's outcome. It counts from the next renewal on, and
// in the order of the divisions, so that the order of the calls does not matter.
func (p *Pool) Observe(o Outcome) {
	if o.Kind != NoKind && o.Kind.Valid() && len(p.outcomes) < mostOutcomes {
		p.outcomes = append(p.outcomes, o)
	}
}

// Preferences returns those that a membrane's next division should follow.
func (p *Pool) Preferences(membrane int) (preferences Preferences) {
	if len(p.yields) == 0 || len(p.utility) == 0 {
		return preferences
	}
	y := &p.yields[p.zone(membrane)]
	var rewards, trials float64
	for k := range y.Trials {
		rewards, trials = rewards+y.Rewards[k], trials+y.Trials[k]
	}
	mean := (rewards + priorTrials) / (trials + priorTrials)
	for k := range kindNames {
		// A kind starts with a few imagined trials at the mean, and returns there when it is not tried.
		preferences[k] = float32(math.Log((y.Rewards[k]/mean + priorTrials) / (y.Trials[k] + priorTrials)))
	}
	return preferences
}

func (p *Pool) zone(membrane int) int {
	return max(0, min(len(p.yields)-1, membrane*len(p.yields)/len(p.utility)))
}

// learn takes in the outcomes since the last renewal.
func (p *Pool) learn(zones int) {
	if len(p.yields) != zones {
		p.yields = make([]Yields, zones)
	}
	slices.SortStableFunc(p.outcomes, func(a, b Outcome) int {
		return cmp.Or(cmp.Compare(a.Generation, b.Generation), cmp.Compare(a.Draw, b.Draw))
	})
	for _, o := range p.outcomes {
		y := &p.yields[p.zone(o.Membrane)]
		for k := range y.Trials {
			y.Rewards[k] *= yieldMemory
			y.Trials[k] *= yieldMemory
		}
		// Gains shrink by orders of magnitude during a run, and a few are huge.
		// So a reward is a root, and counts relative to the recent ones.
		reward := math.Sqrt(o.Gain / float64(o.Work+1))
		if y.Typical == 0 {
			y.Typical = reward
		}
		if reward > 0 {
			y.Rewards[o.Kind] += min(greatestReward, reward/y.Typical)
		}
		y.Trials[o.Kind]++
		y.Typical += typicalRewardStep * (reward - y.Typical)
	}
	p.outcomes = p.outcomes[:0]
}
