package main

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/cluster"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/run/resume"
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
	resumed *checkpoint.Checkpoint
	keeper  *folder.Keeper
	workers *cluster.Coordinator
}

// reopen takes the folder of -resume, and the settings of its run.
func (j *job) reopen() (err error) {
	dir := j.long.resume
	if dir == "" {
		return nil
	}
	if j.out != "" && filepath.Clean(j.out) != filepath.Clean(dir) {
		return errors.New("a resumed run stays in its folder, so -out cannot name another; copy the folder to keep both")
	}
	if j.folder, j.resumed, err = folder.Reopen(dir); err != nil {
		return err
	}
	return resume.Restore(j.resumed, j.set.FlagSet, &j.config.Time)
}

// listen opens a port for the workers, if there are any.
func (j *job) listen() (err error) {
	switch {
	case len(j.long.cluster.Workers) == 0:
	case j.config.Virtual():
		err = errors.New("the virtual clock of -clock virtual or -schedule simulated has only virtual cores, and cannot use -workers")
	case j.config.Algorithm.Direct():
		err = fmt.Errorf("-algorithm %s has no offspring for -workers to grow", j.config.Algorithm)
	default:
		j.workers, err = cluster.Listen(j.long.cluster, programVersion())
	}
	return err
}

func (j *job) keepsCheckpoints() bool {
	return j.long.every > 0 && !j.config.Algorithm.Direct() && !j.savesNothing()
}

// startLongRun starts the checkpoints and joins the workers, and returns the options that use them.
func (j *job) startLongRun(con console) (options []actors.Option) {
	notef := func(format string, args ...any) { con.notef("note: "+format, args...) }
	for _, warning := range j.folder.Warnings {
		con.notef("warning: %s", warning)
	}
	var state *actors.State
	if j.resumed != nil && j.resumed.State != nil {
		state = j.resumed.State
		elapsed := state.Elapsed.Round(time.Millisecond).String()
		if j.config.Virtual() {
			elapsed = state.Elapsed.Round(time.Microsecond).String() + " of virtual time"
		}
		notef("resuming after %d generations and %s", state.Generation, elapsed)
		if state.Generation >= j.config.Generations && j.config.Generations > 0 {
			notef("that is the run's limit; give more with -time or -generations")
		}
		options = append(options, actors.WithResume(state))
	}
	if j.keepsCheckpoints() {
		run := checkpoint.Run{
			Version: programVersion(), Name: j.in.Name, Source: j.in.Source, Costs: j.in.Costs,
			Settings: resume.Settings(j.set.FlagSet, append([]string{"plot", "checkpoint"}, j.deciding()...)),
		}
		j.keeper = j.folder.Keep(run, j.in.Problem, state, func(err error) {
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

// stopLongRun frees the workers, and lets the last checkpoint be written beside the results.
func (j *job) stopLongRun(con console) {
	if j.keeper != nil {
		j.keeper.Stop()
	}
	if j.workers != nil {
		j.workers.Close()
		con.notef("note: divisions on workers: %s", strings.Join(j.workers.Shares(), ", "))
	}
}

// awaitCheckpoint waits for the last checkpoint.
func (j *job) awaitCheckpoint() error {
	if j.keeper == nil {
		return nil
	}
	return j.keeper.Wait()
}

// adviseResume says what -resume can do for a run that was interrupted, or whose results are incomplete.
func (j *job) adviseResume(interrupted, incomplete, lastCheckpointWritten bool) {
	command := program + " -resume " + escape.ShellPath(j.folder.Path())
	switch upToDate := j.keeper != nil && lastCheckpointWritten; {
	case incomplete && upToDate:
		j.con.notef("note: the checkpoint holds this front; once the folder can be written, %s recovers it", command)
	case incomplete && j.folder.Resumable():
		j.con.notef("note: once the folder can be written, %s recovers the run from an earlier checkpoint", command)
	case incomplete:
		j.con.notef("note: the run has no checkpoint, so -resume cannot recover the missing files")
	case interrupted && upToDate:
		j.con.notef("note: go on with %s", command)
	}
}

// savingTime returns about how long the results and the last checkpoint take.
func (j *job) savingTime(at actors.Progress) time.Duration {
	if j.keeper == nil {
		return j.folder.Estimate(at)
	}
	return j.folder.Estimate(at) + folder.EstimateCheckpoint(j.in.Problem, at.FrontSize+j.config.Membranes)
}
