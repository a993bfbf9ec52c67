package main

import (
	"fmt"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

func init() {
	register(command{name: "fetch", summary: "download the published benchmark graphs", run: fetch})
}

func fetch(con console, args []string) error {
	flags := newFlags(usage{
		command: "fetch",
		about: "Downloads the published benchmark graphs and checks their SHA-256. " +
			"From then on, -instance loads them in place of the stand-ins.",
		examples: []string{"fetch", "fetch -instances BA500,powergrid -data benchmarks"},
	})
	var dir string
	input.BindData(flags.FlagSet, &dir)
	address := flags.String("base", instances.DefaultBase, "`URL` under which the files are")
	names := flags.String("instances", "", "comma `list` of the graphs to fetch (default all)")
	if _, err := flags.parse(con, args); err != nil {
		return err
	}
	bases, err := instances.ParseBases(*address)
	if err != nil {
		return badInput(err)
	}
	wanted, err := instances.Select(*names)
	if err != nil {
		return badInput(err)
	}
	store := instances.NewStore(dir)
	if err := store.Create(); err != nil {
		return badInput(err)
	}
	ctx, stop := interruptible()
	defer stop()
	downloaded := 0
	for _, instance := range wanted {
		fetched, err := store.Fetch(ctx, bases, instance)
		if err != nil {
			return err
		}
		if fetched {
			downloaded++
			con.notef("fetched %s", instance.Name)
		}
	}
	_, err = fmt.Fprintf(con.stdout, "%d downloaded, %d already in %s\n", downloaded, len(wanted)-downloaded, escape.Text(store.Dir))
	return err
}
