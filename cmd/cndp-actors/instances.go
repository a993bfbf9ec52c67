package main

import (
	"io"

	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

func init() {
	register(command{name: "instances", summary: "list the benchmark graphs", run: listInstances})
}

func listInstances(con console, args []string) error {
	flags := newFlags(usage{
		command:  "instances",
		about:    "Lists the benchmark graphs, with the published counts and what -instance would load here.",
		examples: []string{"instances", "instances -data benchmarks"},
	})
	var dir string
	input.BindData(flags.FlagSet, &dir)
	if _, err := flags.parse(con, args); err != nil {
		return err
	}
	store := instances.NewStore(dir)
	if _, err := io.WriteString(con.stdout, store.Table()); err != nil {
		return err
	}
	if store.Dir != "" {
		con.notef("Published files are read from %s; %s fetch downloads them.", store.Dir, program)
	}
	return nil
}
