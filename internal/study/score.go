package study

import (
	"cmp"
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Measure is a way to score a run. A score is NaN where its measure does not apply.
type Measure int

// The measures.
const (
	IGD  Measure = iota
	HV           // up to 1.1 times the nadir of the reference set
	Area         // under the front: 1 − [evaluator.Problem.HV], which needs no reference set

	Breakup // see [evaluator.Breakup]; not under a budget or a limit
	Excess  // the percentage by which Breakup exceeds that of the reference set
	Pairs   // the least [evaluator.Question.Value] within the budget, if there is one
	Cost    // the least that meets the limit on the largest component, if there is one

	VirtualSeconds // of a run on the virtual clock
	RealSeconds    // of a run on the real clock
	Divisions
	measures
)

// String returns the measure's name as a table prints it.
func (m Measure) String() string {
	return [measures]string{"IGD", "HV", "Area", "Breakup cost", "Excess", "Pairs", "Cost", "Virtual seconds", "Real seconds", "Divisions"}[m]
}

// gain returns by how much a is better than b.
func (m Measure) gain(a, b float64) float64 {
	if m == HV || m == Divisions {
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
		s.scoreBeyondThePaper(&c)
		for m := range measures {
			s.Flags.Vary.summarise(c.Cells, len(s.Tools), m)
		}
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
	cfg, _ = membranes.Resolve(p.Problem, cfg) // the plan has checked the membranes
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
}

// scoreBeyondThePaper gives each run the measures from [Breakup] on.
func (s *Study) scoreBeyondThePaper(c *Comparison) {
	breakup := evaluator.NewBreakup(c.Problem.Problem)
	best := breakup.Cost(c.Reference)
	for i, cell := range c.Cells {
		cfg := s.Flags.Config
		if i < len(s.Contenders) {
			cfg = s.Contenders[i].Config
		}
		cfg = cfg.WithTotalCost(c.Amount(c.TotalCost()))
		for k, run := range cell.Runs {
			scores := &cell.Runs[k].Scores
			for m := Breakup; m < measures; m++ {
				scores[m] = math.NaN()
			}
			switch {
			case cfg.Budget != nil:
				scores[Pairs] = float64(c.Question().Value(c.fewestWithin(run.Points, *cfg.Budget)))
			case cfg.Largest.IsSet():
				scores[Cost] = c.cheapestUnder(run.Points, cfg.Largest.Of(c.Graph().Nodes()))
			default:
				if scores[Breakup], scores[Excess] = breakup.Cost(run.Points), 0; best > 0 {
					scores[Excess] = 100 * (scores[Breakup]/best - 1)
				}
			}
			if run.Run == nil {
				continue
			}
			seconds := RealSeconds
			if cfg.Virtual() {
				seconds = VirtualSeconds
			}
			scores[seconds], scores[Divisions] = run.Elapsed, float64(run.Divisions)
		}
	}
}

func (p Problem) fewestWithin(front []evaluator.Point, budget float64) int64 {
	fewest := p.IntactPairs()
	for _, at := range front {
		if at.Cost <= p.Afford(budget) {
			fewest = min(fewest, at.Pairs)
		}
	}
	return fewest
}

// cheapestUnder returns the least cost that leaves no component over the limit.
// A front that never gets there counts as the cost of all nodes.
func (p Problem) cheapestUnder(front []evaluator.Point, limit int) float64 {
	if i := slices.IndexFunc(front, func(at evaluator.Point) bool { return at.Pairs <= evaluator.PairsAmong(limit) }); i >= 0 {
		return p.Amount(front[i].Cost)
	}
	return p.Amount(p.TotalCost())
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
