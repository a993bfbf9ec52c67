package main

import (
	"flag"

	"github.com/cndp-actors/cndp-actors/internal/run/pick"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func init() {
	register(command{name: "pick", summary: "print one solution of a finished run, with its nodes ranked", run: runPick})
}

func runPick(con console, args []string) error {
	flags := newFlags(usage{
		command:  "pick",
		operands: []string{"DIR"},
		about: "Prints one solution of the run in DIR, with its nodes ranked by the pairs that come back if each is spared. " +
			"By default that is the knee of the front, or for a run that had a budget, the best solution within it. " +
			"A budget between two points of the front gets a set that is made from them.",
		examples: []string{
			"pick runs/first -budget 50",
			"pick runs/first -connectivity 10% -format csv > nodes.csv",
			"pick runs/first -knee -format graphml > solution.graphml",
		},
	})
	var choice pick.Choice
	format, asJSON := pick.Text, false
	flags.group("Which solution", choice.Bind)
	flags.group("Output", func(set *flag.FlagSet) {
		set.Var(&format, "format", "print in this `FORMAT`: text, csv, json, or graphml, which is the whole network with the solution marked")
		set.BoolVar(&asJSON, "json", false, "the same as -format json")
	})
	operands, err := flags.parse(con, args)
	if err != nil {
		return err
	}
	if err := choice.Validate(); err != nil {
		return flags.misuse(err.Error())
	}
	if asJSON {
		if flags.given("format") && format != pick.JSON {
			return flags.misuse("give only one of -json and -format")
		}
		format = pick.JSON
	}

	run, err := result.Open(operands[0])
	if err != nil {
		return badInput(err)
	}
	if run.Warning != nil {
		con.notef("warning: %v; using the points of %s", run.Warning, result.ResultFile)
	}
	solution, err := pick.Choose(run, choice)
	if err != nil {
		return badInput(err)
	}
	for _, note := range solution.Notes {
		con.notef("Note: %s.", note)
	}
	return solution.Write(con.stdout, format)
}
