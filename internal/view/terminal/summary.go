package terminal

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/view/report"
)

// summaryRows is the number of points that the summary shows, besides the knee.
const summaryRows = 10

// Summary is what a person needs to know of a finished run.
type Summary struct {
	*folder.Saved
	Costs string // where they came from
	Trace string // the message log's file, if there is one
}

func (s Summary) String() string {
	var b strings.Builder
	line := func(label, text string) {
		if text != "" {
			fmt.Fprintf(&b, "%-8s%s\n", label, escape.Text(text))
		}
	}
	line("Graph", s.graph())
	line("Costs", s.costs())
	line("Search", s.search())
	line("Faults", s.faults())
	line("Front", s.front())
	b.WriteString("\n" + s.table() + "\n")
	if len(s.Files) == 0 {
		line("Saved", "nothing")
		return b.String()
	}
	line("Saved", s.Dir+": "+strings.Join(s.Files, ", "))
	line("Trace", s.Trace)
	if slices.Contains(s.Files, report.PageFile) {
		line("Explore", filepath.Join(s.Dir, report.PageFile))
	}
	budget := s.Problem.Amount(s.Front[s.advised()].Cost)
	line("Nodes", fmt.Sprintf("cndp-actors pick %s -budget %s", escape.ShellPath(s.Dir), numfmt.Amount(budget)))
	return b.String()
}

var sources = map[string]string{input.Published: " (published)", input.Generated: " (generated stand-in, not the published graph)"}

func (s Summary) graph() string {
	p := s.Problem
	return fmt.Sprintf("%s%s: %s, %s, %s", s.Name, sources[s.Source],
		numfmt.Counted(p.Graph().Nodes(), "node"), numfmt.Counted(p.Graph().Edges(), "edge"), numfmt.Counted(p.IntactPairs(), "pair"))
}

func (s Summary) costs() string {
	p, protected := s.Problem, 0
	for v := range evaluator.Node(p.Graph().Nodes()) {
		if p.Protected(v) {
			protected++
		}
	}
	text := fmt.Sprintf("%s; %s in all", s.Costs, numfmt.Amount(p.Amount(p.TotalCost())))
	if protected > 0 {
		text += "; " + numfmt.Counted(protected, "node") + " protected"
	}
	return text
}

func (s Summary) search() string {
	c := s.Search.Config
	text := fmt.Sprintf("%s, %s, seed %d", c.Algorithm, c.Schedule, c.Seed)
	done := numfmt.Counted(s.Search.Generations, "generation") + " in "
	if c.Algorithm.Direct() {
		text, done = string(c.Algorithm), ""
	}
	if c.Budget != nil {
		text += ", budget " + numfmt.Amount(*c.Budget)
	}
	text += fmt.Sprintf(": %s%v", done, s.Search.Elapsed.Round(time.Millisecond))
	if s.Search.Interrupted {
		text += ", then interrupted"
	}
	return text
}

func (s Summary) faults() string {
	if s.Search.Lost == 0 && s.Search.Crashes == 0 {
		return ""
	}
	return fmt.Sprintf("%s lost and %s completed; %s", numfmt.Counted(s.Search.Lost, "division"),
		numfmt.Count(s.Search.Divisions), numfmt.Counted(s.Search.Crashes, "crash"))
}

func (s Summary) front() string {
	text := numfmt.Counted(len(s.Front), "point")
	if s.Thinned() {
		text += fmt.Sprintf(" (of %s found, to keep the files small)", numfmt.Count(len(s.Search.Front)))
	}
	return fmt.Sprintf("%s, HV %.6f", text, s.HV)
}

// advised returns the point that the user most likely wants.
func (s Summary) advised() int {
	if s.Search.Config.Budget != nil {
		return len(s.Front) - 1
	}
	return s.Knee
}

func (s Summary) table() string {
	p, front := s.Problem, s.Front
	rows := sample(front.Points(), s.Knee)
	decimals := 0
	for _, i := range rows {
		_, fraction, _ := strings.Cut(numfmt.Amount(p.Amount(front[i].Cost)), ".")
		decimals = max(decimals, len(fraction))
	}
	lines := [][]string{{"cost", "nodes removed", "pairs left", "share", ""}}
	for _, i := range rows {
		at, mark := front[i], ""
		if i == s.Knee && len(front) > 1 {
			mark = "  <- knee"
		}
		if i == s.advised() && s.Search.Config.Budget != nil {
			mark += "  <- best within the budget"
		}
		lines = append(lines, []string{
			fmt.Sprintf("%.*f", decimals, p.Amount(at.Cost)), numfmt.Count(at.Removed.Len()),
			numfmt.Count(at.Pairs), numfmt.Percent(float64(at.Pairs), float64(p.IntactPairs())), mark,
		})
	}
	return texttable.Aligned("   >   >   >   ><", lines)
}

// sample returns the rising indices of the ends, the knee and a few points
// between. Crowding distance finds the steep start of a front, and regret its long tail.
func sample(front []evaluator.Point, knee int) []int {
	var rows []int
	for size := 2; len(rows) < min(summaryRows, len(front)); size++ {
		rows = slices.Concat(evaluator.ThinByCrowding(front, size), evaluator.ThinByRegret(front, size), []int{knee})
		slices.Sort(rows)
		rows = slices.Compact(rows)
	}
	return rows
}
