package main

import (
	"context"
	"flag"
	"slices"

	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
	"github.com/cndp-actors/cndp-actors/internal/view/describe"
)

func init() {
	register(command{name: "evaluate", summary: "show the cost and effect of removing your own set of nodes", run: runEvaluate})
}

func runEvaluate(con console, args []string) error {
	flags := newFlags(usage{
		command: "evaluate",
		about:   "Removes a set of nodes, and prints its cost, the pairs that stay connected, and the components that are left.",
		examples: []string{
			"evaluate -graph network.gml -nodes closed.txt",
			"evaluate -graph edges.csv -weights costs.csv -nodes picked.csv -json",
		},
	})
	var problem input.Flags
	var list string
	flags.group("The set", func(set *flag.FlagSet) {
		set.StringVar(&list, "nodes", "", "`file` that lists the nodes to remove, one a line or as pick prints them; - reads standard input")
	})
	asJSON := bindDescribed(flags, &problem)
	if _, err := flags.parse(con, args); err != nil {
		return err
	}
	switch {
	case list == "":
		return flags.misuse("-nodes is missing")
	case list == "-" && slices.Contains([]string{problem.Graph, problem.Weights, problem.Protect}, "-"):
		return flags.misuse("only one of -nodes, -graph, -weights and -protect can read standard input")
	}
	in, err := problem.Load(context.Background(), con.stdin)
	if err != nil {
		return badInput(err)
	}
	nodes, err := nodedata.ReadNodes(in.Network, list, con.stdin)
	if err != nil {
		return badInput(err)
	}
	for _, note := range in.Network.Notes {
		con.notef("note: %s", note)
	}
	return describe.Removal(in.Problem, nodes).Write(con.stdout, *asJSON)
}
