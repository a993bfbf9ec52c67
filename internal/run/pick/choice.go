// Package pick chooses one solution of a saved run, ranks its nodes or links,
// and writes it for people, spreadsheets, programs, network viewers or maps.
package pick

import (
	"errors"
	"flag"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// Choice says which point of a front is wanted. The zero value is the knee, or
// for a run that had a budget or a limit, the answer to that.
type Choice struct {
	budget  *flagvalue.Amount
	share   *big.Rat // exact, so that 29% of 100 pairs is 29
	pairs   *int64
	largest config.Limit
	knee    bool
	fill    *bool // nil leaves it to the algorithm of the run
}

// Within returns the choice of the best solution that costs at most the budget.
func Within(budget float64) Choice { return Choice{budget: &flagvalue.Amount{Value: budget}} }

// Bind defines the flags that choose a point.
func (c *Choice) Bind(flags *flag.FlagSet) {
	flags.Func("budget", "the best solution that costs at most this `COST`, or this share of the total cost, such as 10%", c.setBudget)
	flags.Func("connectivity", "the cheapest solution that leaves at most this `SHARE` of the intact network's pairs, such as 0.1 or 10%", c.setShare)
	flags.Func("pairs", "the cheapest solution that leaves at most `N` pairs", c.setPairs)
	flags.Var(&c.largest, "largest", "the cheapest solution that leaves no component of more than `N` nodes, or of a share of them such as 1%")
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
	budget, ok := flagvalue.ParseAmount(text)
	if x := budget.Value; !ok || x < 0 || math.IsNaN(x) || math.IsInf(x, 0) || budget.IsShare && x > 1 {
		return errors.New("want a number that is not negative, such as 12.5, or a share of the total cost from 0% to 100%")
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
	if c.ways() > 1 {
		return errors.New("give only one of -budget, -connectivity, -pairs, -largest and -knee")
	}
	return nil
}

func (c Choice) ways() int {
	return len(slices.DeleteFunc([]bool{c.budget != nil, c.share != nil, c.pairs != nil, c.largest.IsSet(), c.knee}, func(given bool) bool { return !given }))
}

// budgetIn returns the budget that chooses the point, or nil if something else does.
func (c Choice) budgetIn(run *result.Run) *float64 {
	switch {
	case c.budget != nil:
		return new(c.budget.Of(run.Problem.Amount(run.Problem.TotalCost())))
	case c.ways() > 0:
		return nil
	}
	return run.Budget
}

// limitIn returns the limit on the largest component that chooses the point, or 0 if something else does.
func (c Choice) limitIn(run *result.Run) int {
	switch {
	case c.largest.IsSet():
		return c.largest.Of(run.Problem.Graph().Nodes())
	case c.ways() > 0:
		return 0
	}
	return run.Limit
}

// find returns the index of the chosen point, and says how it was chosen.
func (c Choice) find(run *result.Run) (index int, reason string, err error) {
	switch budget, limit := c.budgetIn(run), c.limitIn(run); {
	case budget != nil:
		return within(run, *budget)
	case limit > 0:
		return meeting(run, limit)
	case c.pairs != nil:
		return leaving(run, *c.pairs)
	case c.share != nil:
		pairs := new(big.Int).Mul(c.share.Num(), big.NewInt(intactPairs(run.Problem)))
		return leaving(run, pairs.Quo(pairs, c.share.Denom()).Int64())
	}
	return evaluator.Knee(run.Points), "the knee of the front", nil
}
