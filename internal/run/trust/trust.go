// Package trust says how far a point of a front can be trusted: whether the search
// was still improving it at the end, and which command spends a whole run on it.
package trust

import (
	"encoding/json"
	"fmt"
	"sort"
	"sync"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// Verdict is an [Assessment] in one word.
type Verdict string

// The verdicts. Only the first says that nothing better exists.
const (
	Proven     Verdict = "proven"
	Improving  Verdict = "improving"  // in the late part of the search
	Steady     Verdict = "steady"     // improved, but not in the late part
	Unimproved Verdict = "unimproved" // no better than at the start
	Unaimed    Verdict = "unaimed"    // the run did not search for it
	Unknown    Verdict = "unknown"
)

// Assessment says how far to trust the answer for one budget or limit.
type Assessment struct {
	Verdict Verdict `json:"verdict"`
	Text    string  `json:"text"`
	Command string  `json:"command,omitempty"` // spends a run on it; empty if it is proven
}

var tooShort = Assessment{Verdict: Unknown, Text: "Not known whether this was still improving: the search was too short to tell."}

// Run is what an assessment rests on.
type Run struct {
	Problem   *evaluator.Problem
	Points    []evaluator.Point
	Thinned   bool // Points lacks some that the run found
	Algorithm config.Algorithm
	Budget    *float64 // the run's own, if it had one
	Limit     int      // the run's own on the largest component, or 0
	Seconds   float64  // that the search took
	Virtual   bool     // the seconds are those of the virtual clock
	Config    json.RawMessage
	Evidence  *Evidence // nil if the run kept none

	once      sync.Once
	cheapest  evaluator.Cost // of all that may be removed
	command   string         // up to the budget or the limit
	described []Assessment   // one for each stretch
}

func (r *Run) prepare() {
	r.once.Do(func() {
		p := r.Problem
		r.command, r.cheapest = problemCommand(r.Config), p.TotalCost()+1
		for v := range evaluator.Node(p.Variables()) {
			if !p.Protected(v) {
				r.cheapest = min(r.cheapest, p.Cost(v))
			}
		}
		if r.Evidence != nil {
			for _, s := range r.Evidence.Stretches {
				r.described = append(r.described, r.describe(s))
			}
		}
	})
}

// AtBudget assesses the best point within a budget.
func (r *Run) AtBudget(budget float64) Assessment {
	r.prepare()
	p := r.Problem
	i := evaluator.Within(r.Points, p.Afford(budget))
	var a Assessment
	switch beyond := r.Budget != nil && budget > *r.Budget || r.Limit > 0 && p.Afford(budget) > r.Points[len(r.Points)-1].Cost; {
	case p.Afford(budget) < r.cheapest:
		a = Assessment{Verdict: Proven, Text: fmt.Sprintf("This budget pays for no %s, so there is nothing to choose.", p.Question().Element())}
	case i >= 0 && r.Points[i].Pairs == 0 && r.Algorithm != config.Exact && r.Points[i].Cost < p.Afford(budget):
		a = Assessment{Verdict: Proven, Text: "Nothing is left to disconnect, so no set within this budget does better."}
	case beyond:
		a = r.unaimed()
	default:
		a = r.assess(i, r.Limit == 0)
	}
	if a.Verdict != Proven {
		before, after := r.BudgetCommand(a.Verdict)
		a.Command = before + numfmt.Amount(budget) + after
	}
	return a
}

// AtLimit assesses the cheapest point that leaves no component of more nodes than the limit.
func (r *Run) AtLimit(nodes int) Assessment {
	r.prepare()
	a := r.unaimed()
	if i := firstMeeting(r.Points, nodes); i >= 0 && r.Points[i].Cost == 0 {
		a = Assessment{Verdict: Proven, Text: "This limit is met at no cost."}
	} else if i >= 0 {
		a = r.assess(i, r.Budget == nil)
	}
	if a.Verdict != Proven {
		a.Command = fmt.Sprintf("%s -largest %d%s", r.command, nodes, r.timeFlag(a.Verdict))
	}
	return a
}

// assess judges point i. A run for one budget says nothing about limits, nor the other way round, so
// alike says whether the point is wanted for the kind of aim that the run had.
func (r *Run) assess(i int, alike bool) Assessment {
	switch {
	case r.Algorithm == config.Exact && r.Thinned:
		return Assessment{Verdict: Unknown, Text: "The front is exact, but some of its points are missing from this folder."}
	case r.Algorithm == config.Exact:
		return Assessment{Verdict: Proven, Text: "Proven: the front is exact, so no set does better for this cost."}
	case r.Algorithm.Direct():
		return Assessment{Verdict: Unaimed, Text: fmt.Sprintf("Not searched: this comes from a ranking by %s, and a search usually does better.", r.Algorithm)}
	case r.focused() && (!alike || i != len(r.Points)-1):
		return r.unaimed()
	case r.Evidence == nil:
		return Assessment{Verdict: Unknown, Text: "Not known whether this was still improving: the version that made the run did not record it."}
	case len(r.Evidence.Stretches) == 0:
		return tooShort
	}
	stretches, cost := r.Evidence.Stretches, r.Problem.Amount(r.Points[max(0, i)].Cost)
	after := sort.Search(len(stretches), func(k int) bool { return stretches[k].Cost > cost })
	return r.described[max(0, after-1)]
}

func (r *Run) focused() bool { return r.Budget != nil || r.Limit > 0 }

func (r *Run) unaimed() Assessment {
	aim := "found no set for it"
	if r.Budget != nil {
		aim = "aimed only at the budget " + numfmt.Amount(*r.Budget)
	} else if r.Limit > 0 {
		aim = "aimed only at the cheapest set that leaves no component over " + numfmt.Counted(r.Limit, "node")
	}
	return Assessment{Verdict: Unaimed, Text: "Not searched: the run " + aim + ", so a run for this may do much better."}
}

func (r *Run) describe(s Stretch) Assessment {
	what, where, by := "the "+r.Problem.Question().Counted(), "at or near this cost", "up to "
	if r.focused() {
		where, by = "within this budget", ""
	}
	if r.Limit > 0 {
		what, where = "the cost", "of meeting this limit"
	}
	switch {
	case s.Gain > 0:
		return Assessment{Verdict: Improving, Text: fmt.Sprintf("Still improving: %s %s fell by %s%s in the last %s of a search of %s.",
			what, where, by, numfmt.Percent(s.Gain, 1), duration(r.Seconds-r.Evidence.Late), r.searchTime())}
	case r.Evidence.Brief:
		return tooShort
	case s.Last > 0:
		return Assessment{Verdict: Steady, Text: fmt.Sprintf("No late gain: %s %s did not fall after the first %s of a search of %s. That does not prove it the best.",
			what, where, duration(s.Last), r.searchTime())}
	}
	return Assessment{Verdict: Unimproved, Text: fmt.Sprintf("Unchanged since the start: %s %s did not fall in a search of %s. "+
		"The first guess may have been good, or the search may have spent little here.", what, where, r.searchTime())}
}

func (r *Run) searchTime() string {
	if r.Virtual {
		return duration(r.Seconds) + " of virtual time"
	}
	return duration(r.Seconds)
}

// duration writes seconds to about two digits.
func duration(seconds float64) string {
	switch {
	case seconds >= 2*60*60:
		return fmt.Sprintf("%.1f h", seconds/60/60)
	case seconds >= 10*60:
		return fmt.Sprintf("%.0f min", seconds/60)
	case seconds >= 10:
		return fmt.Sprintf("%.0f s", seconds)
	case seconds >= 0.01:
		return fmt.Sprintf("%.2g s", seconds)
	}
	return fmt.Sprintf("%.2g ms", 1000*seconds)
}
