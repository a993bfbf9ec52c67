package main

import (
	"context"
	"flag"
	"io"

	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/view/describe"
)

func init() {
	register(command{name: "info", summary: "show how a network was read, and its main figures", run: runInfo})
}

func runInfo(con console, args []string) error {
	flags := newFlags(usage{
		command:  "info",
		optional: "FILE",
		about: "Shows how a network and its costs were read, what was dropped or assumed, and the network's main figures. " +
			"FILE stands for -graph FILE, or if it is a benchmark graph's name, for -instance.",
		examples: []string{
			"info network.graphml",
			"info -graph edges.csv -weights costs.csv -json",
			"info -instance BA500",
		},
	})
	var problem input.Flags
	asJSON := bindDescribed(flags, &problem)
	operands, err := flags.parse(con, args)
	if err != nil {
		return err
	}
	if err := flags.takeGraph(operands); err != nil {
		return err
	}
	in, err := problem.Load(context.Background(), con.stdin)
	if err != nil {
		return badInput(err)
	}
	return con.print(!*asJSON, func(w io.Writer) error { return describe.Network(in).Write(w, *asJSON) })
}

// bindDescribed defines the flags that info and evaluate share, and returns -json.
func bindDescribed(flags *flagSet, problem *input.Flags) (asJSON *bool) {
	flags.group("Graph", problem.BindGraph)
	flags.group("Question", problem.BindQuestion)
	flags.group("Costs", problem.BindCosts)
	flags.group("Reading files", problem.BindReading)
	flags.group("Output", func(set *flag.FlagSet) { asJSON = set.Bool("json", false, "print JSON") })
	return asJSON
}
