package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cluster"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// longFlags are the main command's flags for checkpoints and workers.
type longFlags struct {
	every   time.Duration
	resume  string
	cluster cluster.Options
}

func (l *longFlags) bind(flags *flag.FlagSet) {
	flags.DurationVar(&l.every, "checkpoint", 30*time.Second, "save the run's state at this `interval` and at its end; 0 never does")
	flags.StringVar(&l.resume, "resume", "", "go on with the run in `DIR`; a new -time or -generations replaces its limits")
	l.cluster.Bind(flags)
}

func (l *longFlags) validate() error {
	if l.every < 0 {
		return fmt.Errorf("checkpoint is %v; it must not be negative", l.every)
	}
	return l.cluster.Validate()
}

// longRun is what a job holds for checkpoints and workers. Each may be nil.
type longRun struct {
	locked  *checkpoint.Folder
	resumed *checkpoint.Checkpoint
	keeper  *checkpoint.Keeper
	workers *cluster.Coordinator
}

func (l *longRun) letGo() {
	if l.workers != nil {
		l.workers.Close()
	}
	if l.locked != nil {
		l.locked.Close()
	}
}

func (l *longRun) state() *actors.State {
	if l.resumed == nil {
		return nil
	}
	return l.resumed.State
}

// reopen takes the folder of -resume, and the settings of its run.
func (j *job) reopen() (err error) {
	dir := j.long.resume
	if dir == "" {
		return nil
	}
	if j.output.Dir != "" && filepath.Clean(j.output.Dir) != filepath.Clean(dir) {
		return errors.New("a resumed run stays in its folder, so -out cannot name another; copy the folder to keep both")
	}
	j.output.Dir = dir
	if j.locked, j.resumed, err = checkpoint.Open(dir); err != nil {
		return err
	}
	moreTime := j.set.given("time") && j.config.Time > 0
	if err := j.resumed.Restore(j.set.FlagSet); err != nil {
		return err
	}
	if state := j.state(); state != nil && moreTime {
		j.config.Time += state.Elapsed
	}
	return nil
}

// read returns the problem. A resumed run whose files are out of reach takes the copy in its folder.
func (j *job) read(ctx context.Context) (in *input.Input, err error) {
	if j.resumed == nil {
		return j.input.Load(ctx, j.con.stdin)
	}
	dir := j.long.resume
	if slices.Contains([]string{j.input.Graph, j.input.Weights, j.input.Protect}, "-") {
		err = errors.New("the run read standard input")
	} else if in, err = j.input.Load(ctx, j.con.stdin); ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		problem, labels, failure := result.OpenNetwork(dir)
		if failure != nil {
			return nil, errors.Join(err, failure)
		}
		in = &input.Input{Name: j.resumed.Name, Source: j.resumed.Source, Costs: j.resumed.Costs, Problem: problem, Flags: j.input}
		in.Network = network.FromGraph(problem.Graph())
		in.Network.Labels = labels
		in.Network.Notes = []string{fmt.Sprintf("%v; using the copy of the network in %s", err, dir)}
	}
	if !j.resumed.Of(in.Problem) {
		return nil, fmt.Errorf("the graph %s, its costs or its protected nodes have changed since the run in %s began; put them back, or begin a new run", in.Name, dir)
	}
	return in, nil
}

// listen opens a port for the workers, if there are any.
func (j *job) listen() (err error) {
	switch {
	case len(j.long.cluster.Workers) == 0:
	case j.config.Schedule == config.Simulated:
		err = errors.New("-schedule simulated runs on one thread, and cannot use -workers")
	case j.config.Algorithm.Direct():
		err = fmt.Errorf("-algorithm %s has no offspring for -workers to grow", j.config.Algorithm)
	default:
		j.workers, err = cluster.Listen(j.long.cluster, programVersion())
	}
	return err
}

// lock keeps a resumed run out of the folder of a new one that has checkpoints.
func (j *job) lock() (err error) {
	if j.locked == nil && j.long.every > 0 && !j.config.Algorithm.Direct() {
		j.locked, err = checkpoint.Lock(j.folder.Path())
	}
	return err
}

// prolong starts the checkpoints and joins the workers.
func (j *job) prolong(con console) (options []actors.Option) {
	notef := func(format string, args ...any) { con.notef("note: "+format, args...) }
	if j.locked != nil {
		for _, note := range j.locked.Notes {
			con.notef("warning: %s", note)
		}
	}
	if state := j.state(); state != nil {
		notef("resuming after %d generations and %v", state.Generation, state.Elapsed.Round(time.Millisecond))
		if state.Generation >= j.config.Generations && j.config.Generations > 0 {
			notef("that is the run's limit; give more with -time or -generations")
		}
		options = append(options, actors.WithResume(state))
	}
	if j.locked != nil && j.long.every > 0 {
		run := checkpoint.Run{
			Version: programVersion(), Name: j.in.Name, Source: j.in.Source, Costs: j.in.Costs,
			Settings: checkpoint.Settings(j.set.FlagSet, append([]string{"plot", "checkpoint"}, j.recorded...)),
		}
		j.keeper = j.locked.Keep(run, j.in.Problem, j.state(), func(err error) {
			con.notef("warning: %v; the search goes on, and any earlier checkpoint is kept", err)
		})
		options = append(options, actors.WithCheckpoints(j.long.every, j.keeper.Save))
	}
	if j.workers != nil {
		j.workers.Start(j.in.Problem, j.config, notef)
		options = append(options, actors.WithWorkers(j.workers, j.long.cluster.Only))
	}
	return options
}

// windDown frees the workers, and lets the last checkpoint be written beside the results.
func (j *job) windDown(con console) {
	if j.keeper != nil {
		j.keeper.Stop()
	}
	if j.workers != nil {
		j.workers.Close()
		con.notef("note: divisions on workers: %s", strings.Join(j.workers.Shares(), ", "))
	}
}

// checkpointed waits for the last checkpoint.
func (j *job) checkpointed(found *actors.Result) error {
	if j.keeper == nil {
		return nil
	}
	err := j.keeper.Wait()
	if err == nil && found != nil && found.Interrupted {
		j.con.notef("note: go on with %s -resume %s", program, j.folder.Path())
	}
	return err
}

// saving returns about how long the results and the last checkpoint take.
func (j *job) saving(at actors.Progress) time.Duration {
	if j.keeper == nil {
		return j.folder.Estimate(at)
	}
	return j.folder.Estimate(at) + checkpoint.Estimate(j.in.Problem, at.FrontSize+j.config.Membranes)
}
