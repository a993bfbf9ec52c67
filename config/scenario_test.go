package config

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// readScenario reads a file, and checks it for a population of 24.
func readScenario(t *testing.T, text string) (Scenario, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "s.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	var s Scenario
	if err := s.Set(path); err != nil {
		return nil, err
	}
	return s, s.validate(24)
}

func TestAScenarioReadsAndReadsBack(t *testing.T) {
	got, err := readScenario(t, `
- from: 25%
  to: 75 %
  slow: all/4
  factor: 2.5
- {From: 20ms, to: 1.5s, cut: [0-11, [12, 20-]]}
- down: 12.5%-50%
  to: end
- {delay: 200us, law: Heavy-Tailed, tail: 1.2, membranes: "3,7-9"}
- delay: 1ms
`)
	if err != nil {
		t.Fatal(err)
	}
	want := Scenario{
		{Effect: Slow, From: Moment{Percent: 25}, To: Moment{Percent: 75}, Membranes: Group{{Last: -1, Step: 4}}, Factor: 2.5},
		{
			Effect: Cut, From: Moment{Time: 20 * time.Millisecond}, To: Moment{Time: 1500 * time.Millisecond},
			Groups: []Group{{{Last: 11}}, {{First: 12, Last: 12}, {First: 20, Last: -1}}},
		},
		{Effect: Down, Membranes: Group{{FromPercent: 12.5, ToPercent: 50}}},
		{Effect: Delayed, Delays: Delays{Pareto, 200 * time.Microsecond, 1.2}, Membranes: Group{{First: 3, Last: 3}, {First: 7, Last: 9}}},
		{Effect: Delayed, Delays: Delays{Law: Fixed, Mean: time.Millisecond}},
	}
	var again Scenario
	if err := again.Set(got.String()); err != nil {
		t.Fatal(err)
	}
	for _, s := range []Scenario{got, again} {
		if diff := cmp.Diff(want, s, cmpopts.IgnoreFields(Event{}, "Source")); diff != "" {
			t.Error(diff)
		}
	}
}

func TestAWrongScenarioGetsItsLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"# nothing":                              "line 1: it holds no events",
		"- down: 1\n- slwo: 2":                   `line 2: unknown key "slwo"; the nearest is slow`,
		"- down: 1\n  from: 5":                   `line 2: from is "5"; it must be a time with its unit`,
		"- down: 1\n  from: 100%":                "line 2: from is 100%",
		"- down: 1\n  to: NaN%":                  "line 2: to is",
		"- down: 1\n  to: 0":                     "line 2: to is 0",
		"- down: 1\n  from: 2s\n  to: 1s":        "line 3: to is 1s; it must be later than from",
		"- from: 1s\n  down: 24":                 "line 2: there is no membrane 24",
		"- down: 5-3":                            `line 1: "5-3" names no membranes`,
		"- down: -1":                             `line 1: "-1" names no membranes`,
		"- down: all/0":                          "names no membranes",
		"- down: 1%-2%":                          "holds none of the 24 membranes",
		"- down:":                                "line 1: down has no value",
		"- down: 1\n  down: 2":                   "line 2: down is repeated from line 1",
		"- down: 1\n  slow: 2":                   "line 2: down and slow are in one event",
		"- down: 1\n  factor: 2":                 "line 2: factor does not go with down",
		"- to: 1s\n  slow: 1":                    "line 2: slow needs a factor",
		"- slow: 1\n  factor: 0.5":               "line 2: factor is 0.5; it must be from 1",
		"- from: 1s":                             "line 1: the event does nothing",
		"- cut: [0-5, 5-9]":                      "line 1: membrane 5 is in two groups",
		"- cut: all":                             "leaves all 24 membranes in one group",
		"- cut: []":                              "cut lists no groups",
		"- delay: 1ms\n  law: normal":            `line 2: law is "normal"`,
		"- delay: 1ms\n  tail: 2":                "line 2: tail belongs to the law pareto",
		"- delay: 1ms\n  law: pareto\n  tail: 1": "line 3: tail is 1; it must be above 1",
		"- delay: 1ms\n  membranes: 30":          "line 2: there is no membrane 30",
		"- down:1":                               "line 1: expected an event",
		"- down: 1\n    to: 1s":                  "line 2: not valid YAML",
	} {
		if _, err := readScenario(t, text); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "s.yaml: line") {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestGroups(t *testing.T) {
	for text, want := range map[string][]int{
		"3,7-8": {3, 7, 8}, "8-": {8, 9}, "all/4": {0, 4, 8}, "1-/4": {1, 5, 9}, "0%-25%": {0, 1, 2}, "25%-50%": {3, 4}, "0-1%": {0}, "70%-100%": {7, 8, 9},
	} {
		g, err := ParseGroup(text)
		var got []int
		for m := range 10 {
			if g.Contains(m, 10) {
				got = append(got, m)
			}
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s holds %v of ten (%v), want %v", text, got, err, want)
		}
	}
}

func TestAnEventLastsFromItsStartUntilBeforeItsEnd(t *testing.T) {
	e := Event{From: Moment{Percent: 25}, To: Moment{Time: time.Second}}
	got := []bool{e.Active(0, 0.24), e.Active(0, 0.25), e.Active(time.Second-1, 1), e.Active(time.Second, 0.5), new(Event).Active(time.Hour, 1)}
	if !slices.Equal(got, []bool{false, true, true, false, true}) {
		t.Error(got)
	}
}

func TestEveryLawHasItsMeanAndAnEnd(t *testing.T) {
	const steps = 200_000
	for law, longest := range map[Law]time.Duration{Fixed: 1, Uniform: 2, Exponential: 20, Pareto: 1000} {
		d, sum := Delays{Law: law, Mean: time.Second}, 0.0
		for i := range steps {
			sum += d.Quantile((float64(i) + 0.5) / steps).Seconds()
		}
		want := 1.0
		if law == Pareto { // The cut-off at 1,000 takes away the integral of (3x)^−1.5 beyond it.
			want -= 2 * math.Pow(3, -1.5) / math.Sqrt(1000)
		}
		if math.Abs(sum/steps-want) > 1e-3 || d.Longest() != longest*time.Second {
			t.Errorf("%s: the mean is %v, and the longest %v", law, sum/steps, d.Longest())
		}
	}
}
