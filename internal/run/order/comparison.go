package order

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// Yardsticks is what any order for a run is compared with.
type Yardsticks struct {
	Run                   *result.Run
	Front, Degree, Chance Line
	Intact                int64          // what is left with nothing removed
	Total                 evaluator.Cost // of all that may be removed
}

// NewYardsticks measures the run's front, and the orders by degree and by chance.
func NewYardsticks(run *result.Run) (*Yardsticks, error) {
	p := run.Problem
	y := &Yardsticks{Run: run, Intact: p.Question().Value(p.IntactPairs())}
	_, y.Total = removable(p)
	y.Front = Line{{0, y.Intact}}
	for _, at := range run.Points {
		y.Front = y.Front.extend(Corner{at.Cost, p.Question().Value(at.Pairs)})
	}
	degree, err := byDegree(p)
	chance, other := byChance(p)
	if err = cmp.Or(err, other); err != nil {
		return nil, err
	}
	y.Degree, y.Chance = degree.Line(), chance
	return y, nil
}

// Partial reports whether the run searched for one budget or limit, and so has only a part of a front.
func (y *Yardsticks) Partial() bool { return y.Run.Budget != nil || y.Run.Limit > 0 }

// Aim returns the front's last corner, which is what a run for one budget or limit searched for.
func (y *Yardsticks) Aim() Corner { return y.Front[len(y.Front)-1] }

// Comparison is our order beside the yardsticks, and perhaps beside a user's ranking.
type Comparison struct {
	*Yardsticks
	Ours     *Curve
	OursLine Line
	UpTo     evaluator.Cost // the cost at which all areas end

	Ranking     *Curve // or nil
	RankingLine Line
	Protected   int // entries of the ranking that were passed over
}

// Compare puts our order beside the yardsticks.
func (y *Yardsticks) Compare(ours *Curve) *Comparison {
	return &Comparison{Yardsticks: y, Ours: ours, OursLine: ours.Line(), UpTo: y.Total}
}

// Add puts a ranking beside the others, without its protected entries. If it stops
// while there is more to gain, all areas end at its cost, since it says nothing of the rest.
func (c *Comparison) Add(ranking []evaluator.Node) (err error) {
	p := c.Run.Problem
	if c.Ranking, err = Trace(p, slices.DeleteFunc(slices.Clone(ranking), p.Protected)); err != nil {
		return err
	}
	steps := len(c.Ranking.Order)
	c.RankingLine, c.Protected = c.Ranking.Line(), len(ranking)-steps
	if c.Ranking.Left(steps) > c.Chance.At(c.Total) {
		c.UpTo = c.Ranking.States[steps].Spent
	}
	return nil
}

// Area returns the area under a line as a share of that under the intact network's.
func (c *Comparison) Area(l Line) float64 { return l.Mean(c.UpTo) / float64(max(1, c.Intact)) }

// Unnested returns the best that is known at each cost, if a set need not hold
// the cheaper ones: the front, or our order where it is lower.
func (c *Comparison) Unnested() Line { return lowest(c.Front, c.OursLine) }

// Nesting returns the share by which our area exceeds that of [Comparison.Unnested].
func (c *Comparison) Nesting() float64 {
	if least := c.Area(c.Unnested()); least > 0 {
		return c.Area(c.OursLine)/least - 1
	}
	return 0
}
