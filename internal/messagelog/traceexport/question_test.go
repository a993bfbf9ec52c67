package traceexport_test

import (
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// checkQuestions makes sure that the replay names what is counted and removed.
func checkQuestions(t *testing.T, page *browsertest.Page) {
	for q, want := range map[evaluator.Question][]string{
		{Largest: true}: {"and a largest component of ", " nodes"},
		{Hops: 2}:       {" pairs within 2 hops"},
		{Links: true}:   {" links", " – "},
	} {
		c := tracetest.Disturbed()
		c.Membranes, c.Neighbours, c.Generations = 4, 2, 3
		log, _ := tracetest.Ask(t, q, c)
		page.Visit(export(t, "html", log, tracelog.Window{}, 0).path)
		page.Set("#scrubber", "e.max")
		page.Set("#holder", "e.options[e.options.length - 1].value")
		page.Screenshot("replay-" + q.Column() + "-" + q.Element())
		shown := page.Text("#state")
		for _, text := range want {
			if !strings.Contains(shown, text) {
				t.Errorf("%s: a membrane is shown without %q: %s", q.Phrase(), text, shown)
			}
		}
		if q.Largest && strings.Contains(page.Text("header")+page.Text("main")+page.Text("#log"), "pairs") {
			t.Error("the replay of the largest component speaks of pairs")
		}
	}
}
