package trust

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// search returns a run of 8 s whose fronts, one for each 2 s, have the given pairs at the costs 0, 1, 2 and so on.
// A negative number stands for a point that is missing.
func search(p *evaluator.Problem, fronts ...[]int64) *actors.Result {
	found := &actors.Result{Elapsed: 8 * time.Second, Divisions: 100, Config: config.Config{Algorithm: config.MEALS, Membranes: 4}}
	for i, pairs := range fronts {
		found.Front = nil
		for cost, left := range pairs {
			if left >= 0 {
				found.Front = append(found.Front, evaluator.Solution{Point: evaluator.Point{Cost: p.Afford(float64(cost)), Pairs: left}})
			}
		}
		found.Milestones = append(found.Milestones, actors.Milestone{Elapsed: time.Duration(2*i) * time.Second, Generation: i, Front: found.Front.Points()})
	}
	return found
}

func assessed(p *evaluator.Problem, found *actors.Result) *Run {
	return &Run{
		Problem: p, Points: found.Front.Points(), Algorithm: found.Config.Algorithm, Budget: found.Config.Budget, Limit: found.Config.Largest.Nodes,
		Seconds: found.Elapsed.Seconds(), Config: json.RawMessage(`{"graph":"g.csv"}`), Evidence: Gather(p, found),
	}
}

func clique(t *testing.T) *evaluator.Problem {
	return fronttest.Clique(t, strings.Split("abcdefghij", ""))
}

func usualSearch(p *evaluator.Problem) *actors.Result {
	return search(p,
		[]int64{45, 36, 30, 25, 20},
		[]int64{45, 36, 28, 21, 20},
		[]int64{45, 36, 28, 21, 20},
		[]int64{45, 36, 28, -1, 20}, // the archive has dropped a point, and finds it again
		[]int64{45, 36, 28, 21, 15})
}

func want(t *testing.T, a Assessment, verdict Verdict, text, command string) {
	t.Helper()
	if command != "" {
		command = "cndp-actors -graph g.csv " + command
	}
	if a.Verdict != verdict || !strings.Contains(a.Text, text) || a.Command != command {
		t.Errorf("got %+v, want %s with %q and %q", a, verdict, text, command)
	}
}

func TestEachBudgetIsJudgedByItsOwnPast(t *testing.T) {
	p := clique(t)
	r := assessed(p, usualSearch(p))
	if diff := cmp.Diff(&Evidence{6, []Stretch{{0, 0, 0}, {1, 0, 0}, {2, 2, 0}, {3, 2, 0}, {4, 8, 0.25}}, false}, r.Evidence); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	want(t, r.AtBudget(0.5), Proven, "pays for no node", "")
	want(t, r.AtBudget(1), Unimproved, "may have spent little here", "-budget 1 -time 10s")
	want(t, r.AtBudget(3.5), Steady, "after the first 2 s of a search of 8 s. That does not prove it the best.", "-budget 3.5 -time 10s")
	want(t, r.AtBudget(4), Improving, "the connected pairs at or near this cost fell by up to 25.0% in the last 2 s", "-budget 4 -time 10s")

	brief := usualSearch(p)
	brief.Divisions = 5
	want(t, assessed(p, brief).AtBudget(4), Improving, "25.0%", "-budget 4 -time 10s")
}

func TestARunForOneBudgetVouchesForNoOther(t *testing.T) {
	p := clique(t)
	found := usualSearch(p)
	found.Config.Budget = new(4.5)
	r := assessed(p, found)
	want(t, r.AtBudget(4.5), Improving, "within this budget fell by 25.0%", "-budget 4.5 -time 40s")
	want(t, r.AtBudget(2), Unaimed, "only at the budget 4.5", "-budget 2 -time 10s")
	want(t, r.AtBudget(5), Unaimed, "only at the budget 4.5", "-budget 5 -time 10s")
}

func TestALimitIsJudgedByItsCost(t *testing.T) {
	p := must.Value(evaluator.Question{Largest: true}.Problem(clique(t).Graph(), nil))(t)
	slow := []int64{45, 36, 28, -1, -1, 15}
	found := search(p, slow, slow, slow, slow, []int64{45, 36, 28, -1, 15})
	want(t, assessed(p, found).AtLimit(6), Improving, "the largest component at or near this cost fell by up to 25.0%", "-largest 6 -time 10s")
	found.Config.Largest.Nodes = 6
	r := assessed(p, found)
	want(t, r.AtLimit(6), Improving, "the cost of meeting this limit fell by 20.0%", "-largest 6 -time 40s")
	want(t, r.AtLimit(8), Unaimed, "no component over 6 nodes", "-largest 8 -time 10s")
	want(t, r.AtLimit(10), Proven, "at no cost", "")
	want(t, r.AtBudget(2), Unaimed, "no component over 6 nodes", "-budget 2 -time 10s")
}

func TestNoVerdictWithoutEvidence(t *testing.T) {
	p := clique(t)
	for name, c := range map[string]struct {
		change  func(*actors.Result)
		verdict Verdict
		text    string
	}{
		"an old folder":       {func(r *actors.Result) { r.Milestones = nil }, Unknown, "did not record it"},
		"few divisions":       {func(r *actors.Result) { r.Divisions = 5 }, Unknown, "too short"},
		"only the ends":       {func(r *actors.Result) { r.Milestones = append(r.Milestones[:1], r.Milestones[4]) }, Unknown, "too short"},
		"resumed at the end":  {func(r *actors.Result) { r.Milestones = r.Milestones[4:] }, Unknown, "too short"},
		"resumed, unrecorded": {func(r *actors.Result) { r.Milestones = r.Milestones[2:] }, Steady, "after the first 4 s"},
		"a ranking":           {func(r *actors.Result) { r.Milestones, r.Config.Algorithm = nil, config.Degree }, Unaimed, "ranking by degree"},
	} {
		t.Run(name, func(t *testing.T) {
			found := usualSearch(p)
			c.change(found)
			want(t, assessed(p, found).AtBudget(1), c.verdict, c.text, "-budget 1 -time 10s")
		})
	}
}

func TestOnlyAWholeExactFrontIsProven(t *testing.T) {
	p := clique(t)
	found := usualSearch(p)
	found.Milestones, found.Config.Algorithm, found.Config.Budget = nil, config.Exact, new(4.0)
	r := assessed(p, found)
	want(t, r.AtBudget(2), Proven, "exact", "")
	want(t, r.AtBudget(5), Unaimed, "only at the budget 4", "-budget 5 -time 10s")
	r.Thinned = true
	want(t, r.AtBudget(2), Unknown, "missing", "-budget 2 -time 40s")
}

func TestTheCommandNamesTheProblemAndNothingElse(t *testing.T) {
	got := problemCommand(json.RawMessage(`{"graph":"my roads.csv","instance":"","weights":"random","cost-seed":7,"cost-min":0.2,"skip":1,
		"bipartite":true,"where":"score>=700","hops":3,"seed":5,"algorithm":"mea","budget":3,"time":"1s"}`))
	const want = "cndp-actors -graph 'my roads.csv' -cost-seed 7 -weights random -hops 3 -bipartite=true -skip 1 -where 'score>=700'"
	if got = strings.ReplaceAll(got, `"`, "'"); got != want { // Windows has other quotes.
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
