package report

import (
	"fmt"
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestABudgetBetweenPointsIsExplained(t *testing.T) {
	p := must.Value(evaluator.NewProblem(fronttest.Clique(t, []string{"a", "b", "c", "d"}).Graph(), []float64{0.1, 2, 3, 4}))(t)
	var front evaluator.Front // at the costs 0.1, 2.1 and 5.1
	for _, set := range []evaluator.Set{{0b1}, {0b11}, {0b111}} {
		front = append(front, evaluator.Solution{Point: evaluator.New(p).Evaluate(set), Removed: set})
	}
	page := open(t, newRun(p, front), pageLimits)
	const shownNote = `document.querySelector("#budget-note:not([hidden])")?.textContent ?? ""`
	wantNote := func(budget, want string) {
		t.Helper()
		page.Run(fmt.Sprintf(`budget.focus(); budget.value = %q; budget.dispatchEvent(new Event("input"))`, budget))
		if got := browsertest.Eval[string](page, shownNote); got != want {
			t.Errorf("for the budget %q the page says\n%q, want\n%q", budget, got, want)
		}
	}
	const spend = " To look for a set that spends the rest: cndp-actors pick runs/test -budget "
	wantNote("0", "No solution of this run costs at most 0. This is the cheapest.")
	wantNote("2.1", "")
	wantNote("1000", "This solution leaves 994.9 of the budget unspent. No pair is left to disconnect.")
	wantNote("", "")
	wantNote("2.11", "This solution leaves 0.01 of the budget unspent. The next costs 5.1 and leaves 0 connected pairs."+spend+"2.11 -fill")
	wantNote("0.3", "This solution leaves 0.2 of the budget unspent. The next costs 2.1 and leaves 1 connected pair."+spend+"0.3 -fill")
	page.Screenshot("budget")

	slide(page, 1) // while the box keeps the focus
	if box, note := browsertest.Eval[string](page, "budget.value"), browsertest.Eval[string](page, shownNote); box != "2.1" || note != "" {
		t.Errorf("after another choice, the box has %q and the note is %q", box, note)
	}

	exact := newRun(p, front[:2])
	exact.Search.Config.Algorithm, exact.Search.Config.Budget = config.Exact, new(3.0)
	page.Visit(writePage(t, exact, pageLimits))
	page.Wait(ready)
	wantNote("3", "This solution leaves 0.9 of the budget unspent. The front is exact, so no set within the budget does better.")
	wantNote("6", "This solution leaves 3.9 of the budget unspent. The run searched only up to its own budget of 3."+spend+"6 -fill")
}

func TestOnlyAWholeExactFrontIsCalledProven(t *testing.T) {
	r, thinned := randomRun(t, 190, 300, 90), pageLimits
	thinned.changes = 200
	if r.pageData(pageLimits).Proven {
		t.Error("the front of a search is called proven")
	}
	r.Search.Config.Algorithm = config.Exact
	if whole, part := r.pageData(pageLimits).Proven, r.pageData(thinned).Proven; !whole || part {
		t.Errorf("proven: %v for the whole front, and %v for a part", whole, part)
	}
}
