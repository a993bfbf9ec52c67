package terminal

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/view/report"
)

// summarySteps is the number of steps in which the summary goes down the front, besides the one to the knee.
const summarySteps = 10

// Summary is what a person needs to know of a finished run.
type Summary struct {
	*folder.Saved
	Costs  string // where they came from
	Trace  string // the message log's file, if there is one
	Replay string // the page that -watch saved, if there is one
}

func (s Summary) String() string {
	var b strings.Builder
	line := func(label, text string) {
		if text != "" {
			fmt.Fprintf(&b, "%-8s%s\n", label, escape.Text(text))
		}
	}
	line("Graph", s.graph())
	line("Aim", s.aim())
	line("Costs", s.costs())
	line("Search", s.search())
	line("Actors", s.actors())
	line("Faults", s.faults())
	line("Front", s.front())
	b.WriteString("\n" + s.table() + "\n")
	if len(s.Files) == 0 {
		line("Saved", "nothing")
		return b.String()
	}
	line("Saved", s.Dir+": "+strings.Join(s.Files, ", "))
	line("Trace", s.Trace)
	line("Replay", s.Replay)
	if slices.Contains(s.Files, report.PageFile) {
		line("Explore", filepath.Join(s.Dir, report.PageFile))
	}
	q, dir := s.Problem.Question(), escape.ShellPath(s.Dir)
	line(texttable.Heading(q.Element())+"s", "cndp-actors pick "+dir+" "+s.advisedChoice())
	if q.Hops == 0 && !s.Search.Config.Focused() {
		line("Order", "cndp-actors order "+dir)
	}
	if s.Trace == "" && s.Replay == "" && !s.Search.Config.Algorithm.Direct() {
		line("Watch", "add -watch to see the membranes at work, or -trace FILE to log their messages")
	}
	return b.String()
}

var sources = map[string]string{input.Published: " (published)", input.Generated: " (generated stand-in, not the published graph)"}

func (s Summary) graph() string {
	p, q := s.Problem, s.Problem.Question()
	intact := numfmt.Counted(p.IntactPairs(), "pair")
	switch {
	case q.Largest:
		intact = "the largest component of " + numfmt.Count(q.Value(p.IntactPairs()))
	case q.Hops > 0:
		intact += " within " + numfmt.Counted(q.Hops, "hop")
	}
	return fmt.Sprintf("%s%s: %s, %s, %s", s.Name, sources[s.Source],
		numfmt.Counted(p.Graph().Nodes(), "node"), numfmt.Counted(p.Graph().Edges(), "edge"), intact)
}

// aim states any question but the usual one.
func (s Summary) aim() string {
	switch q := s.Problem.Question(); {
	case q == evaluator.Question{}:
		return ""
	case s.limit() > 0:
		return "remove the cheapest nodes that leave no component of more than " + numfmt.Counted(s.limit(), "node")
	default:
		return fmt.Sprintf("remove %ss, to minimise the %s", q.Element(), q.Counted())
	}
}

// limit returns the most nodes that the run was to leave in a component, or 0.
func (s Summary) limit() int {
	if limit := s.Search.Config.Largest; limit.IsSet() {
		return limit.Of(s.Problem.Graph().Nodes())
	}
	return 0
}

// meetsLimit is false for a run without one, and for one that was stopped short of it.
func (s Summary) meetsLimit() bool {
	return s.Problem.Question().Value(s.Search.Front[len(s.Search.Front)-1].Pairs) <= int64(s.limit()) && s.limit() > 0
}

func (s Summary) costs() string {
	p, protected := s.Problem, 0
	for v := range evaluator.Node(p.Variables()) {
		if p.Protected(v) {
			protected++
		}
	}
	text := fmt.Sprintf("%s; %s in all", s.Costs, numfmt.Amount(p.Amount(p.TotalCost())))
	if protected > 0 {
		text += "; " + numfmt.Counted(protected, p.Question().Element()) + " protected"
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
	if c.Virtual() {
		text += fmt.Sprintf(": %s%v of virtual time on %s", done, s.Search.Elapsed.Round(time.Microsecond), numfmt.Counted(c.Cores, "virtual core"))
	} else {
		text += fmt.Sprintf(": %s%v", done, s.Search.Elapsed.Round(time.Millisecond))
	}
	if s.Search.Interrupted {
		text += ", then interrupted"
	}
	return text
}

// actors shows the P-system at work.
func (s Summary) actors() string {
	found, c := s.Search, s.Search.Config
	if c.Algorithm.Direct() {
		return ""
	}
	text := fmt.Sprintf("%s, %s dispatch", numfmt.Counted(c.Membranes, "membrane"), c.Dispatch)
	if c.Topology.Shape != config.ByBounds {
		text += ", topology " + c.Topology.Name()
	}
	cytolyses := numfmt.Count(found.Cytolyses) + " cytolyses"
	if found.Cytolyses == 1 {
		cytolyses = "1 cytolysis"
	}
	return fmt.Sprintf("%s: %s, %s adopted, %s, %s", text, numfmt.Counted(found.Divisions, "division"),
		numfmt.Counted(found.Adoptions, "fusion"), cytolyses, numfmt.Counted(found.Messages, "message"))
}

func (s Summary) faults() string {
	found := s.Search
	if found.Lost == 0 && found.Crashes == 0 && found.Dropped == 0 && found.Abandoned == 0 {
		return ""
	}
	text := fmt.Sprintf("%s dropped, %s, %s at a division", numfmt.Counted(found.Dropped, "message"),
		numfmt.Counted(found.Crashes, "crash"), numfmt.Counted(found.Lost, "failed attempt"))
	if found.Abandoned > 0 {
		text += fmt.Sprintf("; %s given up, so the run did less work than an undisturbed one", numfmt.Counted(found.Abandoned, "division"))
	} else {
		text += "; no division was given up"
	}
	return text
}

func (s Summary) front() string {
	front := s.Search.Front
	text := fmt.Sprintf("%s, HV %.6f", numfmt.Counted(len(front), "point"), s.Problem.HV(front.Points()))
	if cost := s.Search.BreakupCost; cost > 0 {
		text += ", breakup cost " + numfmt.Rounded(cost)
	}
	if s.Thinned() {
		text += fmt.Sprintf("; %s lists %s of them", result.ResultFile, numfmt.Count(len(s.Listed)))
	}
	return text
}

// advised returns the point that the user most likely wants.
func (s Summary) advised() int {
	if s.Search.Config.Focused() {
		return len(s.Search.Front) - 1
	}
	return evaluator.Knee(s.Search.Front.Points())
}

// advisedChoice returns the flag with which pick gives that point.
func (s Summary) advisedChoice() string {
	if s.meetsLimit() {
		return fmt.Sprint("-largest ", s.limit())
	}
	return "-budget " + numfmt.Amount(s.Problem.Amount(s.Search.Front[s.advised()].Cost))
}

func (s Summary) table() string {
	p, front := s.Problem, s.Search.Front
	knee := evaluator.Knee(front.Points())
	rows := sample(front.Points(), knee)
	decimals := 0
	for _, i := range rows {
		_, fraction, _ := strings.Cut(numfmt.Amount(p.Amount(front[i].Cost)), ".")
		decimals = max(decimals, len(fraction))
	}
	q, left := p.Question(), "pairs left"
	if q.Largest || q.Hops > 0 {
		left = q.Counted()
	}
	lines := [][]string{{"cost", q.Element() + "s removed", left, "share", ""}}
	for _, i := range rows {
		at, mark := front[i], ""
		if i == knee && len(front) > 1 {
			mark = "  <- knee"
		}
		if i == s.advised() && s.Search.Config.Budget != nil {
			mark += "  <- best within the budget"
		}
		if i == s.advised() && s.meetsLimit() {
			mark += "  <- cheapest within the limit"
		}
		lines = append(lines, []string{
			fmt.Sprintf("%.*f", decimals, p.Amount(at.Cost)), numfmt.Count(at.Removed.Len()),
			numfmt.Count(q.Value(at.Pairs)), numfmt.Percent(float64(q.Value(at.Pairs)), float64(q.Value(p.IntactPairs()))), mark,
		})
	}
	return texttable.Aligned("   >   >   >   ><", lines)
}

// sample returns the rising indices of the ends, the knee, and points that step
// evenly down the cube root of the pairs. On that scale the stretch from 100% to
// 1% takes nearly four fifths of the rows, and the tail still gets some.
func sample(front []evaluator.Point, knee int) []int {
	height := func(i int) float64 { return math.Cbrt(float64(front[i].Pairs)) }
	top, bottom := height(0), height(len(front)-1)
	rows := []int{0, len(front) - 1, knee}
	add := func(score func(i int) float64) {
		best := 0
		for i := range front {
			if score(i) > score(best) {
				best = i
			}
		}
		rows = append(rows, best)
		slices.Sort(rows)
		rows = slices.Compact(rows)
	}
	for step := range summarySteps {
		level := top + (bottom-top)*float64(step)/summarySteps
		add(func(i int) float64 { return -math.Abs(height(i) - level) })
	}
	// Where the front has gaps, levels share a point. Their rows go to the points farthest from any row.
	for range min(summarySteps+1, len(front)) - len(rows) {
		add(func(i int) float64 {
			after, present := slices.BinarySearch(rows, i)
			if present {
				return -1
			}
			return min(height(rows[after-1])-height(i), height(i)-height(rows[after]))
		})
	}
	return rows
}
