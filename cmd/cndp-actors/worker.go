package main

import (
	"fmt"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/cluster"
)

func init() {
	register(command{name: "worker", summary: "lend this machine's cores to runs on another", run: worker})
	register(command{name: "token", summary: "make the secret that a run shares with its workers", run: token})
}

func worker(con console, args []string) error {
	flags := newFlags(usage{
		command: "worker",
		about: "Grows offspring for one run after another, until it is stopped. " +
			"A run names it in -workers and must know the same secret. The worker needs no files of the run.",
		examples: []string{"worker -token-file cndp.token", "worker -token-file cndp.token -listen 192.0.2.7:7400 -cores 16"},
	})
	w := &cluster.Worker{Version: programVersion(), Notef: func(format string, args ...any) {
		con.notef("%s %s", time.Now().Format(time.DateTime), fmt.Sprintf(format, args...))
	}}
	var tokenFile string
	flags.StringVar(&w.Listen, "listen", cluster.DefaultAddress, "wait for runs at `HOST:PORT`; the host 0.0.0.0 means every interface, and the port 0 any")
	flags.IntVar(&w.Cores, "cores", 0, "grow `N` offspring at once (default all cores)")
	cluster.BindTokenFile(flags.FlagSet, &tokenFile)
	_, err := flags.parse(con, args)
	if err != nil {
		return err
	}
	if w.Secret, err = cluster.LoadSecret(tokenFile); err != nil {
		return badInput(err)
	}
	ctx, stop := interruptible()
	defer stop()
	return badInput(w.Serve(ctx))
}

func token(con console, args []string) error {
	flags := newFlags(usage{
		command:  "token",
		about:    "Prints a new secret for a run and its workers. Give it to both in $" + cluster.TokenVariable + " or with -token-file.",
		examples: []string{"token -out cndp.token"},
	})
	path := flags.String("out", "", "write it to a new `FILE` that only you can read")
	if _, err := flags.parse(con, args); err != nil {
		return err
	}
	if *path != "" && *path != "-" {
		return badInput(cluster.WriteToken(*path))
	}
	_, err := fmt.Fprintln(con.stdout, cluster.NewToken())
	return err
}
