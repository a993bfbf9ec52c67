package config

import (
	"fmt"
	"math"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
)

// Budgeted reports whether the run has a budget, as a cost or as a share.
func (c Config) Budgeted() bool { return c.Budget != nil || c.BudgetShare != nil }

// WithTotalCost returns c with its BudgetShare, if it has one, worked out as the Budget for a problem of this total cost.
func (c Config) WithTotalCost(total float64) Config {
	if c.BudgetShare != nil {
		c.Budget = new(c.budgetShare().Of(total))
	}
	return c
}

func (c Config) budgetShare() flagvalue.Amount {
	return flagvalue.Amount{Value: *c.BudgetShare, IsShare: true}
}

func (c Config) validateBudget() error {
	if s := c.BudgetShare; s != nil && (*s < 0 || *s > 1 || math.IsNaN(*s)) {
		return fmt.Errorf("budget is %v; it must be from 0%% to 100%% of the total cost", c.budgetShare())
	}
	if b := c.Budget; b != nil && (*b < 0 || math.IsNaN(*b) || math.IsInf(*b, 0)) {
		return fmt.Errorf("budget is %v; it must be finite and not negative", *b)
	}
	return nil
}
