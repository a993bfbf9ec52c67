package studyreport

import (
	"bytes"
	"flag"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/study"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

// hostile means something in HTML, Markdown, LaTeX and a spreadsheet.
const hostile = `=<b>a|b</b> & *c_d* 5% \e`

// smallStudy has one stand-in, called by the hostile name, and no runs yet.
func smallStudy(t *testing.T) *study.Study {
	t.Helper()
	var f study.Flags
	set := flag.NewFlagSet("", flag.ContinueOnError)
	f.BindProblems(set)
	f.BindRuns(set)
	must.Succeed(t, set.Parse(strings.Fields("-instances ER235 -algorithms mea,i-dmoea-ec,degree,exact -runs 5 -generations 4 -membranes 10")))
	instancetest.UseStandIns(t)
	p, err := f.Plan(t.Context())
	must.Succeed(t, err)
	for i := range p.Problems {
		p.Problems[i].Instance = hostile
	}
	s, err := p.Open(t.TempDir(), true)
	must.Succeed(t, err)
	return s
}

func TestReport(t *testing.T) {
	s := smallStudy(t)
	must.Succeed(t, s.Run(t.Context(), "", func(study.Progress) {}))
	summary, err := Write(s, chart.SVG)
	must.Succeed(t, err)
	if !strings.Contains(summary, "exact cannot solve "+hostile+".") {
		t.Errorf("the summary is silent on the refusal:\n%s", summary)
	}
	for name, want := range map[string]string{
		"summary.csv":                  "\n'" + hostile + ",log,exact,generated,235,0,,,",
		"tables/table1-graphs.csv":     "\n'" + hostile + ",generated,235,350,",
		"tables/table2-igd-random.md":  `| =&lt;b&gt;a\|b&lt;/b&gt; &amp; \*c\_d\* 5% \\e (generated) | 5/5/1/0 |`,
		"tables/table3-igd-log.tex":    `\textless{}/b\textgreater{} \& {*}c\_d{*} 5\% \textbackslash{}e (generated)\strut} & 5/5/1/0 &`,
		"tables/table4-hv-random.md":   "| + / − / ≈ |  |  | 0 / 1 / 0 | 0 / 0 / 0 | 0 / 0 / 0 |",
		"tables/table5-hv-log.tex":     `) $-$ \\`,
		"tables/table4-hv-random.tex":  ` & \textbf{`,
		"figures/figure11-starts.svg":  "=&lt;b&gt;a|b",
		"figures/figure10-pir-hv.svg":  "over i-dmoea-ec, log weights",
		"figures/convergence-log.svg":  "Generation",
		"figures/figure9-pir-igd.svg":  "over degree, random weights",
		"figures/fronts-random.svg":    "Connected pairs",
		"tables/starts.md":             ") − |",
		"tables/table2-igd-random.csv": "instance,algorithm,runs,mean,sd,best,p_holm,sign\n",
	} {
		text, err := os.ReadFile(filepath.Join(s.Dir, filepath.FromSlash(name)))
		if err != nil || !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q (%v):\n%.1500s", name, want, err, text)
		}
	}

	page := browsertest.Open(t, filepath.Join(s.Dir, pageFile))
	if got := page.Text("#table2-igd-random td"); got != hostile+" (generated)" {
		t.Errorf("the page names the graph %q", got)
	}
	page.Wait(`[...document.images].every(image => image.complete)`)
	got := browsertest.Eval[[]int](page, `[
		[...document.images].filter(image => image.naturalWidth > 0).length,
		[...document.querySelectorAll("nav a")].filter(link => document.querySelector(link.hash)).length,
		document.querySelectorAll("#table4-hv-random .best").length]`)
	if diff := cmp.Diff([]int{7, 14, 1}, got); diff != "" {
		t.Errorf("figures, links and best cells:\n%s", diff)
	}
	page.CheckModesAndWidths("study")
	page.Press("#table2-igd-random", kb.ArrowRight)
	page.Wait(`document.querySelector("#table2-igd-random").scrollLeft > 0`)
}

func TestAStudyWithoutRunsSaysSo(t *testing.T) {
	s := smallStudy(t)
	summary, err := Write(s, chart.SVG)
	if err != nil || !strings.Contains(summary, "unfinished: it has 0 of its 24 runs") {
		t.Errorf("%v:\n%s", err, summary)
	}
	var image bytes.Buffer
	must.Succeed(t, newReport(s).weightings[0].startFigure().write(&image, chart.PNG))
	_, err = png.Decode(&image)
	must.Succeed(t, err)
}

func TestTicks(t *testing.T) {
	for _, c := range []struct {
		logarithmic bool
		low, high   float64
		want        string
	}{
		{false, 0, 2500, "0 500 1,000 1,500 2,000 2,500"}, {false, -0.25, 0.31, "-0.2 -0.1 0 0.1 0.2 0.3"},
		{true, 0.5, 2e3, "1 10 100 1,000"}, {true, 235, 5001, "500 1,000 2,000 5,000"}, {true, 0.041, 0.075, "0.05 0.06 0.07"},
	} {
		ticks := chart.RoundTicks(0)(c.low, c.high)
		if c.logarithmic {
			ticks = logTicks(math.Log10(c.low), math.Log10(c.high))
		}
		var labels []string
		for _, tick := range ticks {
			labels = append(labels, tick.Label)
		}
		if !slices.Equal(labels, strings.Fields(c.want)) {
			t.Errorf("%v: got %q", c, labels)
		}
	}
}
