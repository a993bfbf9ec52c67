// Package input loads a problem: a graph, its costs and its protected nodes.
package input

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// The values of -weights that name no file.
const (
	unitCosts   = "unit"
	randomCosts = "random"
	logCosts    = "log"
)

// Spec says where a problem comes from.
type Spec struct {
	Instance string
	Data     string
	Graph    string
	Reading  network.Options
	Question evaluator.Question

	Coordinates string // a table, which replaces any positions in the graph's file

	Weights       string // unit, random, log or a file; empty: by the graph's kind
	CostAttribute string
	CostDefault   *float64
	Formula       Formula
	Protect       string
}

// Formula holds the parameters of random and log costs.
type Formula struct {
	Min, Max float64
	Seed     uint64
	Offset   float64
}

var defaultFormula = Formula{Min: 0.2, Max: 3, Seed: 1, Offset: 0.5}

func (s Spec) validate() error {
	fromStdin := 0
	for _, path := range []string{s.Graph, s.Weights, s.Protect, s.Coordinates} {
		if path == "-" {
			fromStdin++
		}
	}
	switch {
	case s.Instance == "" && s.Graph == "":
		return errors.New("no graph: give -graph FILE, or -instance NAME, such as -instance BA500 (-h has examples)")
	case s.Instance != "" && s.Graph != "":
		return errors.New("give -instance or -graph, not both")
	case s.Weights != "" && s.CostAttribute != "":
		return errors.New("give -weights or -cost-attribute, not both")
	case fromStdin > 1:
		return errors.New("only one of -graph, -weights, -protect and -coordinates can read standard input")
	}
	err := cmp.Or(s.Question.Validate(), s.validateLinks(), checkCost("cost-min", &s.Formula.Min), checkCost("cost-max", &s.Formula.Max),
		checkCost("cost-offset", &s.Formula.Offset), checkCost("cost-default", s.CostDefault))
	if err == nil && s.Formula.Min > s.Formula.Max {
		return fmt.Errorf("cost-min is %v, above the cost-max of %v", s.Formula.Min, s.Formula.Max)
	}
	return err
}

// defaultWeights fills in the costs that a graph from the source has, if none are named.
func (s *Spec) defaultWeights(source string) {
	if source == File {
		s.Weights = cmp.Or(s.Weights, unitCosts)
	}
	s.Weights = cmp.Or(s.Weights, randomCosts)
}

// computesCosts reports whether the costs come from a formula, and not from a file.
func (s Spec) computesCosts() bool {
	return s.Weights == unitCosts || s.Weights == randomCosts || s.Weights == logCosts
}

func checkCost(name string, cost *float64) error {
	if cost != nil && (*cost < 0 || math.IsNaN(*cost) || math.IsInf(*cost, 0)) {
		return fmt.Errorf("%s is %v; it must be finite and not negative", name, *cost)
	}
	return nil
}
