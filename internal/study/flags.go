// Package study compares algorithms: it runs each on each problem with several
// seeds, keeps the runs in a folder, and scores their fronts.
package study

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/topology"
)

const (
	paperInstances = 16  // the catalogue begins with them
	largeAbove     = 500 // nodes
	maxRuns        = 10_000
	maxJobs        = 4096
)

// Flags describes a study. Binding sets the defaults.
type Flags struct {
	Instances, Graphs, Weights, Algorithms, Fronts string // comma lists

	Runs, LargeRuns int
	EqualOffspring  bool
	Jobs            int

	Input  input.Flags
	Config config.Config // common to all algorithms; Seed is the first run's
	Vary   Variation

	set *flag.FlagSet
}

var errStandardInput = errors.New("a study reads its files again when it is continued, so it cannot take standard input")

// BindProblems defines the flags that name the graphs and their costs.
func (f *Flags) BindProblems(flags *flag.FlagSet) {
	flags.StringVar(&f.Instances, "instances", "", "comma `list` of benchmark graphs; paper stands for its 16 (default paper, unless -graphs is given)")
	flags.StringVar(&f.Graphs, "graphs", "", "comma `list` of files with your own networks")
	flags.StringVar(&f.Weights, "weights", "", "comma `list` of unit, random, log and cost files (default random,log; random with -vary or links; unit for -graphs alone)")
	input.BindData(flags, &f.Input.Data)
	bindSome(flags, f.Input.BindCosts, func(name string) bool { return name != "weights" })
}

// BindRuns defines the flags that say what runs on each problem.
func (f *Flags) BindRuns(flags *flag.FlagSet) {
	flags.StringVar(&f.Algorithms, "algorithms", "mea,i-moead,i-dmoea-ec",
		"comma `list` of algorithms, each with any settings of its own, as in i-moead:flip-rate=1/n")
	flags.Var(&f.Vary, "vary", "run each algorithm at several levels of a search flag: `FLAG=LEVELS`, as in drop=0,0.2,0.4; "+
		"the defaults are then mea-ls, async and the virtual clock")
	flags.StringVar(&f.Fronts, "fronts", "", "comma `list` of folders, one for each other tool, with its fronts as INSTANCE.WEIGHTS.csv")
	flags.IntVar(&f.Runs, "runs", 20, "run each algorithm `N` times on each problem")
	flags.IntVar(&f.LargeRuns, "large-runs", 0, fmt.Sprintf("run it `N` times on graphs of more than %d nodes (default as -runs)", largeAbove))
	flags.BoolVar(&f.EqualOffspring, "equal-offspring", false, "give MOEA/D N/5 offspring a generation, as MEA-CNDP and DMOEA-εC have, and not N")
	flags.IntVar(&f.Jobs, "jobs", 0, "make `N` runs at once (default one a core; with -time, one at a time on all cores)")

	f.set, f.Config = flags, config.Default()
	f.Config.Schedule = ""
	usages := map[string]string{
		"schedule":    "the `order` in which membranes act (default lockstep, which is repeatable; async with -time or -vary)",
		"seed":        "seed the first run with `N`, the second with N+1, and so on",
		"generations": "stop each run after `N` generations (default by algorithm and graph size; no limit with -time)",
		"time":        "give each run this `duration`, such as 10s",
		"budget":      "spend each run on the best set of at most this `cost`, or this share of its problem's total, such as 10%",
		"largest":     "spend each run on the cheapest set that leaves no component over `N` nodes, or over a share such as 1%",
		"cores":       "let `N` offspring of a run work at once (default the cores divided by -jobs; 4 on the virtual clock)",
		"clock":       "run in real time, or in a repeatable simulation of -cores cores: `real|virtual` (default real; virtual with -vary and no -time)",
		"membranes":   "a population of `N` membranes (default by algorithm and graph size)",
	}
	bindSome(flags, func(all *flag.FlagSet) { topology.BindSearch(all, &f.Config) }, func(name string) bool { return name != "algorithm" })
	for name, usage := range usages {
		flags.Lookup(name).Usage = usage
	}
}

// bindSome defines some of the flags that bind would.
func bindSome(flags *flag.FlagSet, bind func(*flag.FlagSet), wanted func(name string) bool) {
	all := flag.NewFlagSet("", flag.ContinueOnError)
	bind(all)
	all.VisitAll(func(f *flag.Flag) {
		if wanted(f.Name) {
			flags.Var(f.Value, f.Name, f.Usage)
		}
	})
}

// resolve checks the flags, and fills in the defaults that depend on other flags.
func (f *Flags) resolve() error {
	if f.Graphs == "" {
		f.Instances = cmp.Or(f.Instances, "paper")
	}
	switch {
	case f.Weights != "" || f.Input.CostAttribute != "":
	case f.Instances == "":
		f.Weights = "unit"
	case f.Vary.Flag != "" || f.Input.Question.Links: // A link has no degree to take the logarithm of.
		f.Weights = "random"
	default:
		f.Weights = "random,log"
	}
	if err := f.resolveVariation(); err != nil {
		return err
	}
	if f.Config.Time > 0 {
		f.Config.Schedule = cmp.Or(f.Config.Schedule, config.Async)
	}
	f.Config.Schedule = cmp.Or(f.Config.Schedule, config.Lockstep)
	f.LargeRuns = cmp.Or(f.LargeRuns, f.Runs)
	switch {
	case f.Runs < 1 || f.Runs > maxRuns:
		return fmt.Errorf("runs is %d; it must be from 1 to %d", f.Runs, maxRuns)
	case f.LargeRuns < 1 || f.LargeRuns > maxRuns:
		return fmt.Errorf("large-runs is %d; it must be from 1 to %d", f.LargeRuns, maxRuns)
	case f.Jobs < 0 || f.Jobs > maxJobs:
		return fmt.Errorf("jobs is %d; it must be from 1 to %d", f.Jobs, maxJobs)
	case slices.Contains(slices.Concat(items(f.Graphs), items(f.Weights), []string{f.Input.Protect}), "-"):
		return errStandardInput
	}
	// What belongs to an algorithm, or depends on a level, is checked with each contender.
	common := config.Default()
	c := &f.Config
	common.Schedule, common.Generations, common.Time, common.Budget = c.Schedule, c.Generations, c.Time, c.Budget
	common.Cores, common.Membranes, common.BudgetShare = c.Cores, c.Membranes, c.BudgetShare
	return common.Validate()
}

// resolveVariation gives a study of levels the search that solving would use, on a clock that repeats it.
func (f *Flags) resolveVariation() error {
	if f.Vary.Flag == "" {
		return nil
	}
	if !flagvalue.Given(f.set)["algorithms"] {
		f.Algorithms = string(config.MEALS)
	} else if f.Vary.Flag == "algorithm" {
		return errors.New("give -algorithms or -vary algorithm, not both")
	}
	f.Config.Schedule = cmp.Or(f.Config.Schedule, config.Async)
	if f.Config.Time == 0 && f.Vary.Flag != "time" {
		f.Config.Clock = cmp.Or(f.Config.Clock, config.VirtualClock)
	}
	return nil
}

// items returns the entries of a comma list.
func items(list string) []string { return trimmed(strings.Split(list, ",")) }

func trimmed(entries []string) []string {
	for i := range entries {
		entries[i] = strings.TrimSpace(entries[i])
	}
	return slices.DeleteFunc(entries, func(entry string) bool { return entry == "" })
}
