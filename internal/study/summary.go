package study

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/cndp-actors/cndp-actors/internal/study/stats"
)

// Significance is the level below which an adjusted p-value counts.
const Significance = 0.05

// Summary is one measure over the runs of a cell. What there are too few runs for is NaN.
type Summary struct {
	Mean, Deviation      float64
	Lower, Median, Upper float64 // the quartiles
	Best                 bool    // no cell of the comparison has a better mean

	Verdict         // against the first cell, or with a [Variation], against the algorithm's first level
	Across  Verdict // with a [Variation], against the first algorithm at the same level
}

// Verdict is the outcome of a rank-sum test against another cell.
type Verdict struct {
	P    float64 // adjusted among the comparison's tests of its kind
	Sign int     // 1 if significantly better than the other cell, −1 if worse, or else 0

	TooFewRuns bool // no outcome of so few runs could have been significant
}

// pair is a cell that is tested against a base, by their indices.
type pair struct{ base, tested int }

// Sample returns the scores of the runs to which the measure applies.
func (c *Cell) Sample(m Measure) []float64 {
	var scores []float64
	for _, run := range c.Runs {
		if !math.IsNaN(run.Scores[m]) {
			scores = append(scores, run.Scores[m])
		}
	}
	return scores
}

// summarise describes the cells, the last of which belong to so many tools, and tests them.
func (v *Variation) summarise(cells []Cell, tools int, m Measure) {
	best := math.NaN()
	for i := range cells {
		s := &cells[i].Summaries[m]
		if *s = describe(cells[i].Sample(m)); math.IsNaN(best) || m.gain(s.Mean, best) > 0 {
			best = s.Mean
		}
	}
	for i := range cells {
		cells[i].Summaries[m].Best = cells[i].Summaries[m].Mean == best
	}
	along, across := v.pairs(len(cells)-tools, tools)
	for i, verdict := range test(cells, along, m) {
		cells[i].Summaries[m].Verdict = verdict
	}
	for i, verdict := range test(cells, across, m) {
		cells[i].Summaries[m].Across = verdict
	}
}

// summarise tests each cell against the first.
func summarise(cells []Cell, m Measure) { new(Variation).summarise(cells, 0, m) }

// test returns the verdicts of one family of tests, by the index of the tested cell.
func test(cells []Cell, pairs []pair, m Measure) map[int]Verdict {
	var (
		tested, signs []int
		p             []float64
		leastP        = 1.0
	)
	for _, at := range pairs {
		base, sample := cells[at.base].Sample(m), cells[at.tested].Sample(m)
		if len(base) < 2 || len(sample) < 2 { // a lone run would look alike however far off it is
			continue
		}
		leastP = min(leastP, stats.LeastRankSum(len(base), len(sample)))
		side := 0 // on which the ranks lie, which the means need not share
		for _, theirs := range base {
			for _, mine := range sample {
				side += cmp.Compare(m.gain(mine, theirs), 0)
			}
		}
		tested, signs, p = append(tested, at.tested), append(signs, cmp.Compare(side, 0)), append(p, stats.RankSum(base, sample))
	}
	verdicts := map[int]Verdict{}
	for i, adjusted := range stats.Holm(p) {
		if adjusted >= Significance {
			signs[i] = 0
		}
		verdicts[tested[i]] = Verdict{P: adjusted, Sign: signs[i], TooFewRuns: leastP*float64(len(p)) >= Significance}
	}
	return verdicts
}

func describe(sample []float64) Summary {
	nan := math.NaN()
	s := Summary{Mean: nan, Deviation: nan, Lower: nan, Median: nan, Upper: nan, Verdict: Verdict{P: nan}, Across: Verdict{P: nan}}
	switch {
	case len(sample) == 0:
		return s
	case len(sample) == 1:
		s.Mean = sample[0]
	case slices.Min(sample) == slices.Max(sample): // a sum would blur a tie with another cell
		s.Mean, s.Deviation = sample[0], 0
	default:
		s.Mean, s.Deviation = stat.MeanStdDev(sample, nil)
	}
	s.Lower, s.Median, s.Upper = stats.Quantile(sample, 0.25), stats.Quantile(sample, 0.5), stats.Quantile(sample, 0.75)
	return s
}
