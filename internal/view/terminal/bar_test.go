package terminal

import (
	"strings"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestTheBarNamesWhatIsCounted(t *testing.T) {
	front := actors.Progress{Fraction: 0.25, FrontSize: 1200, HV: 0.5, BreakupCost: 12.3456}
	budgeted := actors.Progress{FrontSize: 3, HV: 0.5, FewestPairs: 4950}
	for _, c := range []struct {
		question evaluator.Question
		at       actors.Progress
		want     string
	}{
		{evaluator.Question{}, front, "HV 0.500000, 1,200 points, breakup cost 12.35, 1m30s left"},
		{evaluator.Question{}, budgeted, "HV 0.500000, 3 points, 4,950 pairs"},
		{evaluator.Question{Largest: true}, front, "HV 0.500000, 1,200 points, largest component, breakup cost 12.35, 1m30s left"},
		{evaluator.Question{Largest: true}, budgeted, "HV 0.500000, 3 points, largest component 100"},
		{evaluator.Question{Largest: true}, actors.Progress{FrontSize: 3, FewestPairs: 45, LastCost: 26.5}, "HV 0.000000, 3 points, largest component 10, cost 26.5"},
		{evaluator.Question{Hops: 3}, front, "HV 0.500000, 1,200 points, pairs within 3 hops, breakup cost 12.35, 1m30s left"},
		{evaluator.Question{Hops: 3}, budgeted, "HV 0.500000, 3 points, 4,950 pairs within 3 hops"},
		{evaluator.Question{Links: true}, budgeted, "HV 0.500000, 3 points, removing links, 4,950 pairs"},
	} {
		if got := strings.Join(describe(c.question, c.at.LastCost > 0, c.at, 30*time.Second), ", "); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestANarrowBarKeepsTheTimeLeftAndCutsNoNumber(t *testing.T) {
	parts := describe(evaluator.Question{}, false, actors.Progress{Fraction: 0.25, FrontSize: 1200, HV: 0.5, BreakupCost: 12.3456}, 30*time.Second)
	for room, want := range map[int]string{
		9:                        "",
		10:                       "1m30s left",
		40 - barMargins - minBar: "1,200 points, 1m30s left",
		30:                       "breakup cost 12.35, 1m30s left",
		textWidth:                "HV 0.500000, 1,200 points, breakup cost 12.35, 1m30s left",
	} {
		if got := joinWithin(room, parts); got != want {
			t.Errorf("in %d columns: got %q, want %q", room, got, want)
		}
	}
}

func TestBarPassesOnlyTextToAPipe(t *testing.T) {
	var out strings.Builder
	bar := NewBar(&out, true)
	bar.Showing(evaluator.Question{}, false)(actors.Progress{Fraction: 0.5})
	_, err := bar.Write([]byte("a panic\n"))
	bar.Close()
	if err != nil || out.String() != "a panic\n" {
		t.Errorf("wrote %q, error %v", out.String(), err)
	}
}
