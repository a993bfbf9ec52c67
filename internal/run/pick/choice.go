// Package pick chooses one solution of a saved run, ranks its nodes, and
// writes it for people, spreadsheets, programs or network viewers.
package pick

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// Choice says which point of a front is wanted. The zero value is the knee, or
// for a run that had a budget, its last point.
type Choice struct {
	budget *float64
	share  *big.Rat // exact, so that 29% of 100 pairs is 29
	pairs  *int64
	knee   bool
	fill   *bool // nil leaves it to the algorithm of the run
}

// Bind defines the flags that choose a point.
func (c *Choice) Bind(flags *flag.FlagSet) {
	flags.Func("budget", "the best solution that costs at most `COST`", c.setBudget)
	flags.Func("connectivity", "the cheapest solution that leaves at most this `SHARE` of the intact network's pairs, such as 0.1 or 10%", c.setShare)
	flags.Func("pairs", "the cheapest solution that leaves at most `N` pairs", c.setPairs)
	flags.BoolVar(&c.knee, "knee", false, "the knee, past which a unit of cost buys fewer pairs than the front's average")
	flags.BoolFunc("fill", "spend a budget that lies between two points on a set made from them; -fill=false gives the run's own point "+
		"(default true for a run of mea-ls, and false for the algorithms that it is compared with)", c.setFill)
}

func (c *Choice) setFill(text string) error {
	fill, err := strconv.ParseBool(text)
	if err != nil {
		return errors.New("want true or false")
	}
	c.fill = &fill
	return nil
}

func (c *Choice) setBudget(text string) error {
	budget, err := strconv.ParseFloat(text, 64)
	if err != nil || budget < 0 || math.IsNaN(budget) || math.IsInf(budget, 0) {
		return errors.New("want a number that is not negative, such as 12.5")
	}
	c.budget = &budget
	return nil
}

func (c *Choice) setShare(text string) error {
	number, percent := strings.CutSuffix(text, "%")
	share, ok := new(big.Rat).SetString(strings.TrimSpace(number))
	if ok && percent {
		share.Quo(share, big.NewRat(100, 1))
	}
	if !ok || share.Sign() < 0 || share.Cmp(big.NewRat(1, 1)) > 0 {
		return errors.New("want a share from 0 to 1, or from 0% to 100%")
	}
	c.share = share
	return nil
}

func (c *Choice) setPairs(text string) error {
	pairs, err := strconv.ParseInt(text, 10, 64)
	if err != nil || pairs < 0 {
		return errors.New("want a whole number that is not negative")
	}
	c.pairs = &pairs
	return nil
}

// Validate returns an error if the point is chosen in more than one way.
func (c Choice) Validate() error {
	ways := slices.DeleteFunc([]bool{c.budget != nil, c.share != nil, c.pairs != nil, c.knee}, func(given bool) bool { return !given })
	if len(ways) > 1 {
		return errors.New("give only one of -budget, -connectivity, -pairs and -knee")
	}
	return nil
}

// budgetIn returns the budget that chooses the point, or nil if something else does.
func (c Choice) budgetIn(run *result.Run) *float64 {
	if c.knee || c.pairs != nil || c.share != nil {
		return nil
	}
	return cmp.Or(c.budget, run.Budget)
}

// find returns the index of the chosen point, and says how it was chosen.
func (c Choice) find(run *result.Run) (index int, reason string, err error) {
	switch budget := c.budgetIn(run); {
	case budget != nil:
		return within(run, *budget)
	case c.pairs != nil:
		return leaving(run, *c.pairs)
	case c.share != nil:
		pairs := new(big.Int).Mul(c.share.Num(), big.NewInt(run.Problem.IntactPairs()))
		return leaving(run, pairs.Quo(pairs, c.share.Denom()).Int64())
	}
	return evaluator.Knee(run.Points), "the knee of the front", nil
}

func within(run *result.Run, budget float64) (int, string, error) {
	index := evaluator.Within(run.Points, run.Problem.Afford(budget))
	if index < 0 {
		return 0, "", fmt.Errorf("no solution of this run costs at most %s; the cheapest costs %s",
			numfmt.Amount(budget), numfmt.Amount(run.Problem.Amount(run.Points[0].Cost)))
	}
	return index, "the best solution found within a budget of " + numfmt.Amount(budget), nil
}

func leaving(run *result.Run, pairs int64) (int, string, error) {
	index := slices.IndexFunc(run.Points, func(at evaluator.Point) bool { return at.Pairs <= pairs })
	if index < 0 {
		last := run.Points[len(run.Points)-1]
		return 0, "", fmt.Errorf("no solution of this run leaves at most %s; its front ends with %s at the cost %s",
			numfmt.Counted(pairs, "pair"), numfmt.Counted(last.Pairs, "pair"), numfmt.Amount(run.Problem.Amount(last.Cost)))
	}
	return index, "the cheapest solution found that leaves at most " + numfmt.Counted(pairs, "pair"), nil
}
