package study

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/study/stats"
)

// Significance is the level below which an adjusted p-value counts.
const Significance = 0.05

// Measure is a way to score a front.
type Measure int

// The measures.
const (
	IGD  Measure = iota
	HV           // up to 1.1 times the nadir of the reference set
	Area         // under the front: 1 − [evaluator.Problem.HV], which needs no reference set
	measures
)

// String returns the measure's name as a table prints it.
func (m Measure) String() string { return [...]string{"IGD", "HV", "Area"}[m] }

// gain returns by how much a is better than b.
func (m Measure) gain(a, b float64) float64 {
	if m == HV {
		return a - b
	}
	return b - a
}

// Comparison is all fronts on one problem, scored.
type Comparison struct {
	Problem
	Reference []evaluator.Point // P*, the nondominated union
	Cells     []Cell            // in the order of [Plan.Names]
}

// Cell is one algorithm's runs on one problem.
type Cell struct {
	Runs      []Scored
	Refusal   string
	Summaries [measures]Summary
}

// Scored is a run's front with its scores.
type Scored struct {
	*Run   // nil for another tool's front
	Points []evaluator.Point
	Scores [measures]float64
}

// Summary is one measure over the runs of a cell. What there are too few runs for is NaN.
type Summary struct {
	Mean, Deviation float64
	Best            bool    // no cell of the comparison has a better mean
	P               float64 // of the rank-sum test against the first cell, adjusted within the comparison
	Sign            int     // 1 if significantly better than the first cell, −1 if worse, or else 0
}

// Score compares the finished runs, and the other tools' fronts, on each problem.
func (s *Study) Score() []Comparison {
	comparisons := make([]Comparison, len(s.Problems))
	for i, problem := range s.Problems {
		c := Comparison{Problem: problem}
		for contender := range s.Contenders {
			var cell Cell
			for number := range s.runs(i, contender) {
				switch run := s.done[task{i, contender, number}]; {
				case run == nil:
				case run.Refusal != "":
					cell.Refusal = run.Refusal
				default:
					cell.Runs = append(cell.Runs, Scored{Run: run, Points: problem.points(run.Front)})
				}
			}
			c.Cells = append(c.Cells, cell)
		}
		for _, tool := range s.Tools {
			var cell Cell
			for _, front := range tool.fronts[i] {
				cell.Runs = append(cell.Runs, Scored{Points: front})
			}
			c.Cells = append(c.Cells, cell)
		}
		c.score(s.population(problem))
		if slices.ContainsFunc(c.Cells[:len(s.Contenders)], func(cell Cell) bool { return cell.Runs == nil && cell.Refusal == "" }) {
			c.withholdBest()
		}
		comparisons[i] = c
	}
	return comparisons
}

// population returns N, to which every front is thinned for IGD, whatever its algorithm's own.
func (s *Study) population(p Problem) int {
	cfg := config.Default()
	cfg.Algorithm, cfg.Membranes = config.MEA, s.Flags.Config.Membranes
	cfg, _ = cfg.Resolve(p.Graph().Nodes(), p.Graph().Edges()) // the plan has checked the membranes
	return cfg.Membranes
}

func (c *Comparison) score(population int) {
	for _, cell := range c.Cells {
		for _, run := range cell.Runs {
			c.Reference = append(c.Reference, run.Points...)
		}
	}
	c.Reference = nondominated(c.Reference)
	reference := c.objectives(c.Reference)
	for _, cell := range c.Cells {
		for i, run := range cell.Runs {
			all := c.objectives(run.Points)
			var thinned []evaluator.Objectives
			for _, kept := range evaluator.ThinByCrowding(run.Points, population) {
				thinned = append(thinned, all[kept])
			}
			corner := evaluator.Objectives{F1: 1.1 * reference[0].F1, F2: 1.1 * reference[len(reference)-1].F2}
			cell.Runs[i].Scores = [measures]float64{
				IGD: evaluator.IGD(thinned, reference), HV: evaluator.HV(all, corner), Area: 1 - c.HV(run.Points),
			}
		}
	}
	for m := range measures {
		summarise(c.Cells, m)
	}
}

// withholdBest keeps an algorithm from winning against one that has yet to run.
func (c *Comparison) withholdBest() {
	for i := range c.Cells {
		for m := range measures {
			c.Cells[i].Summaries[m].Best = false
		}
	}
}

func (p Problem) objectives(points []evaluator.Point) []evaluator.Objectives {
	scaled := make([]evaluator.Objectives, len(points))
	for i, at := range points {
		scaled[i] = p.Objectives(at)
	}
	return scaled
}

func (c *Cell) sample(m Measure) []float64 {
	scores := make([]float64, len(c.Runs))
	for i, run := range c.Runs {
		scores[i] = run.Scores[m]
	}
	return scores
}

func summarise(cells []Cell, m Measure) {
	first := cells[0].sample(m)
	var tested []*Summary
	var p []float64
	best := math.NaN()
	for i := range cells {
		s, sample := &cells[i].Summaries[m], cells[i].sample(m)
		*s = describe(sample)
		if math.IsNaN(best) || m.gain(s.Mean, best) > 0 {
			best = s.Mean
		}
		if i > 0 && len(first) > 1 && len(sample) > 1 { // a lone run would look alike however far off it is
			tested, p = append(tested, s), append(p, stats.RankSum(first, sample))
			for _, theirs := range first { // the side on which the ranks lie, which the means need not share
				for _, mine := range sample {
					s.Sign += cmp.Compare(m.gain(mine, theirs), 0)
				}
			}
		}
	}
	for i, adjusted := range stats.Holm(p) {
		s := tested[i]
		if s.P, s.Sign = adjusted, cmp.Compare(s.Sign, 0); adjusted >= Significance {
			s.Sign = 0
		}
	}
	for i := range cells {
		cells[i].Summaries[m].Best = cells[i].Summaries[m].Mean == best
	}
}

func describe(sample []float64) Summary {
	s := Summary{Mean: math.NaN(), Deviation: math.NaN(), P: math.NaN()}
	switch {
	case len(sample) == 1:
		s.Mean = sample[0]
	case len(sample) == 0:
	case slices.Min(sample) == slices.Max(sample): // a sum would blur a tie with another cell
		s.Mean, s.Deviation = sample[0], 0
	default:
		s.Mean, s.Deviation = stat.MeanStdDev(sample, nil)
	}
	return s
}

// PIR returns the relative improvement of the first cell's mean over another's.
// It is positive where the first is better, and NaN where the other's mean is 0 or missing.
func (c *Comparison) PIR(m Measure, other int) float64 {
	base := c.Cells[other].Summaries[m].Mean
	if base == 0 {
		return math.NaN()
	}
	return m.gain(c.Cells[0].Summaries[m].Mean, base) / base
}

// Median returns the run of median HV; of two, the worse. The cell must have one.
func (c *Cell) Median() Scored {
	runs := slices.Clone(c.Runs)
	slices.SortStableFunc(runs, func(a, b Scored) int { return cmp.Compare(a.Scores[HV], b.Scores[HV]) })
	return runs[(len(runs)-1)/2]
}
