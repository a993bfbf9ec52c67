package report

import (
	"fmt"
	"io"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/roadlike"
)

// afterPaint is a promise of the page's clock when the next frame has been made.
const afterPaint = `new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))`

// BenchmarkPage opens the report of a real search in Chromium, and types budgets into it: ten
// that rise through the stretch where decisions are made, and ten through the whole front.
func BenchmarkPage(b *testing.B) {
	for _, c := range []struct {
		name   string
		nodes  int
		placed bool
	}{{"map", 300_000, true}, {"bubbles", 300_000, false}, {"layout", 50_000, false}} {
		b.Run(c.name, func(b *testing.B) {
			roads := roadlike.Generate(1, c.nodes)
			g := must.Value(roads.Graph())(b)
			p, cfg := must.Value(evaluator.NewProblem(g, evaluator.RandomCosts(g, 1, 0.2, 3)))(b), config.Default()
			cfg.Time = 5 * time.Second
			r := newRun(p, must.Value(actors.Run(b.Context(), p, cfg))(b).Front)
			if c.placed {
				r.Coordinates = roadCoordinates(roads)
			}
			path, page := writePage(b, r, pageLimits), browsertest.Open(b, writePage(b, randomRun(b, 1, 0, 1), pageLimits))
			var opening, redraws []float64
			for b.Loop() {
				page.Visit(path)
				page.Wait(ready)
				opening = append(opening, browsertest.Eval[float64](page, afterPaint))
				page.Screenshot("bench-" + c.name)
				for _, end := range []int{r.stretchEnd(), len(r.Front) - 1} {
					for tenth := 1; tenth <= 10; tenth++ {
						redraws = append(redraws, browsertest.Eval[float64](page, fmt.Sprintf(`{
							const began = performance.now();
							budget.value = %v;
							budget.dispatchEvent(new Event("input"));
							%s.then(now => now - began) }`, p.Amount(r.Front[end].Cost)*float64(tenth)/10, afterPaint)))
					}
				}
			}
			b.Logf("redraws in ms: %.0f", redraws)
			slices.Sort(redraws)
			b.ReportMetric(float64(must.Value(os.Stat(path))(b).Size())/1e6, "MB")
			b.ReportMetric(slices.Max(opening), "slowest-open-ms")
			b.ReportMetric(redraws[len(redraws)/2], "median-redraw-ms")
			b.ReportMetric(slices.Max(redraws), "slowest-redraw-ms")
		})
	}
}

// BenchmarkWritePage makes the page of a road-like graph, without writing it to a disk.
func BenchmarkWritePage(b *testing.B) {
	for _, nodes := range []int{300_000, 1_000_000} {
		roads := roadlike.Generate(1, nodes)
		p := must.Value(evaluator.NewProblem(must.Value(roads.Graph())(b), nil))(b)
		r := newRun(p, fronttest.Front(p, 30, nodes/2))
		for _, name := range []string{"bubbles", "map"} {
			b.Run(fmt.Sprint(name, "-", nodes), func(b *testing.B) {
				if name == "map" {
					r.Coordinates = roadCoordinates(roads)
				}
				b.ReportAllocs()
				for b.Loop() {
					must.Succeed(b, r.WritePage(io.Discard))
				}
			})
		}
	}
}
