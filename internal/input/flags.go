// Package input turns the flags that name a graph and its costs into a problem.
package input

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"math"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// The values of -weights that name no file.
const (
	unitCosts   = "unit"
	randomCosts = "random"
	logCosts    = "log"
)

// Flags says where a problem comes from. Binding sets the defaults.
type Flags struct {
	Instance string
	Data     string
	Graph    string
	Network  network.Options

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

// Bind defines all the flags.
func (f *Flags) Bind(flags *flag.FlagSet) {
	f.BindGraph(flags)
	f.BindCosts(flags)
	f.Network.Bind(flags)
}

// BindGraph defines the flags that name the graph.
func (f *Flags) BindGraph(flags *flag.FlagSet) {
	flags.StringVar(&f.Instance, "instance", "", "`name` of a benchmark graph, such as BA500")
	flags.StringVar(&f.Graph, "graph", "", "`file` with your own network; - reads standard input")
	BindData(flags, &f.Data)
}

// BindData defines -data.
func BindData(flags *flag.FlagSet, dir *string) {
	flags.StringVar(dir, "data", "", "the published benchmark files are in `DIR` (default $"+instances.DataVariable+", or else the user's cache)")
}

// BindCosts defines the flags that price and protect nodes.
func (f *Flags) BindCosts(flags *flag.FlagSet) {
	flags.StringVar(&f.Weights, "weights", "", "removal `costs`: unit, random, log, or a file of node,cost rows (default random for -instance, unit for -graph)")
	flags.StringVar(&f.CostAttribute, "cost-attribute", "", "take the costs from the node attribute of this `name` in the graph's file")
	flags.Var(flagvalue.Optional(&f.CostDefault), "cost-default", "`cost` of a node that the table or the attribute leaves out")
	flags.Float64Var(&f.Formula.Min, "cost-min", defaultFormula.Min, "lowest random `cost`")
	flags.Float64Var(&f.Formula.Max, "cost-max", defaultFormula.Max, "highest random `cost`")
	flags.Uint64Var(&f.Formula.Seed, "cost-seed", defaultFormula.Seed, "seed the random costs with `N`")
	flags.Float64Var(&f.Formula.Offset, "cost-offset", defaultFormula.Offset, "log costs are ln(degree) plus this `cost`")
	flags.StringVar(&f.Protect, "protect", "", "`file` that lists nodes which may never be removed")
}

// Rivals lists the pairs of flags that exclude each other.
func Rivals() [][2]string {
	return [][2]string{{"instance", "graph"}, {"weights", "cost-attribute"}}
}

func (f *Flags) validate() error {
	fromStdin := 0
	for _, path := range []string{f.Graph, f.Weights, f.Protect} {
		if path == "-" {
			fromStdin++
		}
	}
	switch {
	case f.Instance == "" && f.Graph == "":
		return errors.New("no graph: give -graph FILE, or -instance NAME, such as -instance BA500 (-h has examples)")
	case f.Instance != "" && f.Graph != "":
		return errors.New("give -instance or -graph, not both")
	case f.Weights != "" && f.CostAttribute != "":
		return errors.New("give -weights or -cost-attribute, not both")
	case fromStdin > 1:
		return errors.New("only one of -graph, -weights and -protect can read standard input")
	}
	err := cmp.Or(checkCost("cost-min", &f.Formula.Min), checkCost("cost-max", &f.Formula.Max),
		checkCost("cost-offset", &f.Formula.Offset), checkCost("cost-default", f.CostDefault))
	if err == nil && f.Formula.Min > f.Formula.Max {
		return fmt.Errorf("cost-min is %v, above the cost-max of %v", f.Formula.Min, f.Formula.Max)
	}
	return err
}

func checkCost(name string, cost *float64) error {
	if cost != nil && (*cost < 0 || math.IsNaN(*cost) || math.IsInf(*cost, 0)) {
		return fmt.Errorf("%s is %v; it must be finite and not negative", name, *cost)
	}
	return nil
}
