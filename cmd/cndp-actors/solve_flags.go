package main

import (
	"cmp"
	"encoding/json"
	"flag"
	"runtime/debug"
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/cli/profile"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/topology"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

var solveUsage = usage{
	about: "Finds the nodes whose removal breaks up a network most, for every budget at once: " +
		"the front of removal cost against the pairs of nodes that stay connected. " +
		"It can also count the largest component or only the near pairs, or remove links.",
	examples: []string{
		"-instance BA500",
		"-instance BA500 -time 1m -watch",
		"-graph roads.csv -weights costs.csv -protect hospitals.txt -time 30s",
		"-graph roads.csv -largest 1%",
		"-graph grid.graphml -budget 10% -json",
	},
	common: []string{"graph", "instance", "weights", "protect", "coordinates", "objective", "remove", "budget", "time", "out", "json", "watch"},
}

// solveFlags holds the values of the main command's flags. The flag set points
// into it, so a default that is filled in here is recorded with the result.
type solveFlags struct {
	input    input.Flags
	config   config.Config
	out      string
	json     bool
	plot     chart.Format
	trace    trace.Options
	watch    bool
	long     longFlags
	profiles profile.Files
	file     string
	version  bool

	set      *flagSet
	recorded []string // the flags that decide the result
}

func newSolveFlags() *solveFlags {
	s := &solveFlags{config: config.Default(), set: newFlags(solveUsage)}
	s.set.group("Graph", s.input.BindGraph)
	s.set.group("Question", s.input.BindQuestion)
	s.set.group("Costs", s.input.BindCosts)
	s.set.group("Search", func(flags *flag.FlagSet) { topology.BindSearch(flags, &s.config) })
	regroupSearch(s.set)
	s.set.group("Reading files", s.input.BindReading)
	s.set.VisitAll(func(f *flag.Flag) { s.recorded = append(s.recorded, f.Name) })

	s.set.group("Output", func(flags *flag.FlagSet) {
		flags.StringVar(&s.out, "out", "", "write the results in `DIR` (default: a new folder under runs/)")
		flags.BoolVar(&s.json, "json", false, "print the result as JSON, and make no folder unless -out is given")
		flags.Var(&s.plot, "plot", "draw the front in this `FORMAT`: svg or png")
	})
	s.set.group("Long runs", s.long.bind)
	s.set.group("Message log", func(flags *flag.FlagSet) {
		flags.BoolVar(&s.watch, "watch", false, "serve a live page of the membranes at work, print its address, and save its replay")
		s.trace.Bind(flags)
	})
	s.set.group("Program", func(flags *flag.FlagSet) {
		flags.StringVar(&s.file, "config", "", "YAML `file` with the flags' names as keys; flags win")
		flags.BoolVar(&s.version, "version", false, "print the version and exit")
		s.profiles.Bind(flags)
	})
	return s
}

// regroupSearch gives the search's less common flags groups of their own.
func regroupSearch(set *flagSet) {
	set.titleOf["largest"] = "Question"
	set.regroup("Membranes", "membranes", "neighbours", "pool-size", "archive-size",
		"pool-interval", "switch-interval", "delta", "rho", "effort", "without")
	set.regroup("Laboratory", "clock", "dispatch", "topology")
	set.regroup("Disturbances", "delay", "drop", "crash", "scenario", "amnesia", "in-flight")
}

// parseSolveFlags reads the command line and its YAML file, and checks all that needs no graph.
func parseSolveFlags(con console, args []string) (*solveFlags, error) {
	s := newSolveFlags()
	if _, err := s.set.parse(con, args); err != nil || s.version {
		return s, err
	}
	if s.file != "" {
		if err := s.readFile(); err != nil {
			return nil, badInput(err)
		}
	}
	return s, badInput(cmp.Or(s.config.Validate(), s.trace.Validate(), s.validateSets(), s.validateOutput(), s.long.validate()))
}

func (s *solveFlags) readFile() error {
	// A flag wins over one in the file that it excludes: -graph replaces the file's instance.
	for _, pair := range input.ExclusiveFlags() {
		for i, name := range pair {
			if s.set.given(pair[1-i]) && !s.set.given(name) {
				if err := s.set.Set(name, ""); err != nil {
					return err
				}
			}
		}
	}
	return config.ReadFile(s.file, s.set.FlagSet, "config", "version")
}

// record returns the configuration in a form that -config reads.
func (s *solveFlags) record() (json.RawMessage, error) {
	return flagvalue.Record(s.set.FlagSet, s.deciding())
}

// deciding returns the recorded flags, less -coordinates and those of the question where they have their defaults.
// The versions that lack these flags can then repeat and resume every run that does not use them.
func (s *solveFlags) deciding() []string {
	return slices.DeleteFunc(slices.Clone(s.recorded), func(name string) bool {
		f := s.set.Lookup(name)
		return (slices.Contains(input.QuestionFlags(), name) || name == "coordinates") && f.Value.String() == f.DefValue
	})
}

// version is set by the linker in packaged builds.
var version string

func programVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return cmp.Or(version, info.Main.Version, "(devel)")
	}
	return cmp.Or(version, "(devel)")
}
