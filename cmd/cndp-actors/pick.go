package main

import (
	"flag"
	"io"

	"github.com/cndp-actors/cndp-actors/internal/run/pick"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func init() {
	register(command{name: "pick", summary: "print one solution of a finished run, with its nodes or links ranked", run: runPick})
}

func runPick(con console, args []string) error {
	flags := newFlags(usage{
		command:  "pick",
		operands: []string{"DIR"},
		about: "Prints one solution of the run in DIR, with its nodes or links ranked by the harm of sparing each. " +
			"By default that is the knee of the front, or the answer to the run's own -budget or -largest. " +
			"A budget between two points of the front gets a set that is made from them.",
		examples: []string{
			"pick runs/first -budget 50",
			"pick runs/first -connectivity 10% -format csv > nodes.csv",
			"pick runs/first -largest 1% -json",
			"pick runs/first -knee -format geojson > solution.geojson",
		},
	})
	var choice pick.Choice
	format, asJSON := pick.Text, false
	flags.group("Which solution", choice.Bind)
	flags.group("Output", func(set *flag.FlagSet) {
		set.Var(&format, "format", "print in this `FORMAT`: text, csv, json, graphml (the whole network, with the solution marked) or geojson (the solution on a map)")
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

	run, err := openRun(con, operands[0])
	if err != nil {
		return err
	}
	solution, err := pick.Choose(run, choice)
	if err == nil {
		err = solution.Suit(format)
	}
	if err != nil {
		return badInput(err)
	}
	for _, note := range solution.Notes {
		con.notef("Note: %s.", note)
	}
	return con.print(format == pick.Text, func(w io.Writer) error { return solution.Write(w, format) })
}

// openRun opens a finished run, and warns if only part of its front can be used.
func openRun(con console, dir string) (*result.Run, error) {
	run, err := result.Open(dir)
	if err != nil {
		return nil, badInput(err)
	}
	if run.Warning != nil {
		con.notef("warning: %v; using the points of %s", run.Warning, result.ResultFile)
	}
	return run, nil
}
