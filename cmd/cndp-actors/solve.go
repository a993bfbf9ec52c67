package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/run/resume"
	"github.com/cndp-actors/cndp-actors/internal/run/topology"
	"github.com/cndp-actors/cndp-actors/internal/view/report"
	"github.com/cndp-actors/cndp-actors/internal/view/terminal"
	"github.com/cndp-actors/cndp-actors/membranes"
	"github.com/cndp-actors/cndp-actors/membranes/exact"
)

// started is the moment from which -time counts.
var started = time.Now()

// job is one run of the main command.
type job struct {
	con console
	*solveFlags
	in     *input.Input
	folder *folder.Folder
	log    *trace.Writer // nil without -trace
	longRun
	watching *watching // nil without -watch
}

func solve(con console, args []string) error {
	flags, err := parseSolveFlags(con, args)
	if err != nil {
		return err
	}
	if flags.version {
		_, err := fmt.Fprintln(con.stdout, program, programVersion())
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	// A reader that leaves, as in -trace - | head, must not cost the front.
	signal.Ignore(syscall.SIGPIPE)

	j := &job{con: con, solveFlags: flags}
	defer j.close()
	for _, step := range []func() error{j.reopen, j.listen, func() error { return j.load(ctx) }, j.serveLivePage, j.claim, j.startRecording} {
		if err := step(); err != nil {
			return badInput(err)
		}
	}
	if j.keepsCheckpoints() {
		if err := j.folder.Lock(); err != nil {
			return badInput(err)
		}
	}
	return errors.Join(j.searchAndSave(ctx), j.profiles.Stop())
}

// close releases the live page, the workers and the folder, if the job got that far.
func (j *job) close() {
	j.watching.end(j.con)
	if j.workers != nil {
		j.workers.Close()
	}
	if j.folder != nil {
		j.folder.Close()
	}
}

// load reads the problem, and fills in the defaults that depend on it.
func (j *job) load(ctx context.Context) (err error) {
	if j.config.Largest.IsSet() {
		if err := j.input.AskLargest(); err != nil {
			return err
		}
	}
	if j.resumed != nil {
		j.in, err = resume.Load(ctx, j.resumed, j.folder.Path(), j.input)
	} else {
		j.in, err = j.input.Load(ctx, j.con.stdin)
	}
	if err != nil {
		return err
	}
	for _, note := range j.in.Network.Notes {
		j.con.notef("note: %s", note)
	}
	limitGarbage(j.in.Problem.Variables())
	j.input.Spec = j.in.Spec
	if j.config, err = membranes.Resolve(j.in.Problem, j.config); err != nil {
		return err
	}
	if note := topology.Note(j.config); note != "" {
		j.con.notef("note: %s", note)
	}
	goesDown := func(e config.Event) bool { return e.Effect == config.Down }
	if c := j.config; c.Amnesia && c.Crash == 0 && !slices.ContainsFunc(c.Scenario, goesDown) {
		j.con.notef("note: -amnesia changes only what a crash loses, and neither -crash nor a scenario's down causes one")
	}
	return nil
}

func (j *job) claim() (err error) {
	in := result.Input{Name: j.in.Name, Source: j.in.Source, Problem: j.in.Problem, Labels: j.in.Network.Labels, Coordinates: j.in.Network.Coordinates}
	views := append(report.Views(j.plot), j.watching.views()...)
	switch {
	case j.resumed != nil:
		j.folder.Begin(in, views...)
	case j.savesNothing():
		j.folder = folder.None(in)
		j.noteUnsaved()
	default:
		j.folder, err = folder.Claim(j.out, in, views...)
	}
	return err
}

// startRecording starts the profiles and the message log, or leaves none of their files.
func (j *job) startRecording() error {
	if j.trace.Path != "" && j.config.Algorithm.Direct() {
		return fmt.Errorf("-algorithm %s sends no messages for -trace to log", j.config.Algorithm)
	}
	if err := j.profiles.Start(); err != nil || j.trace.Path == "" {
		return err
	}
	var err error
	if j.log, err = trace.Create(j.trace, j.describeRun(), j.con.stdout); err != nil {
		j.profiles.Discard()
	}
	return err
}

func (j *job) describeRun() trace.Run {
	g := j.in.Problem.Graph()
	return trace.Run{
		Graph: j.in.Name, Nodes: g.Nodes(), Edges: g.Edges(), Pairs: j.in.Problem.IntactPairs(), Config: j.config,
		IDs:      func(node int) string { return g.ID(evaluator.Node(node)) },
		Question: j.in.Problem.Question(), Links: g.Links,
	}
}

// searchAndSave saves whatever front the search returns, even with an error.
func (j *job) searchAndSave(ctx context.Context) error {
	found, failure := j.search(ctx)
	if j.log != nil {
		failure = cmp.Or(failure, j.log.Close())
		if notice := j.log.Notice(); notice != "" {
			j.con.notef("note: %s", notice)
		}
	}
	if errors.Is(failure, exact.ErrTooHard) {
		return badInput(failure)
	}
	if found == nil {
		return errors.Join(failure, j.awaitCheckpoint())
	}
	incomplete, unsaved := j.save(found)
	uncheckpointed := j.awaitCheckpoint()
	j.adviseResume(found.Interrupted, incomplete, uncheckpointed == nil)
	if err := errors.Join(failure, unsaved, uncheckpointed); err != nil || !found.Interrupted {
		return err
	}
	return context.Canceled
}

func (j *job) search(ctx context.Context) (*actors.Result, error) {
	loading := time.Since(started)
	if limit := j.config.Time; limit > 0 && loading > limit && !j.config.Virtual() {
		j.con.notef("note: loading took %v, so -time %v leaves nothing for the search", loading.Round(time.Millisecond), limit)
	}
	bar := terminal.NewBar(j.con.stderr, j.trace.Path != "-")
	defer bar.Close()
	options := []actors.Option{
		actors.WithProgress(bar.Showing(j.in.Problem.Question(), j.config.Largest.IsSet())),
		actors.WithLogger(zerolog.New(bar).With().Timestamp().Logger()),
		actors.WithOverhead(func(at actors.Progress) time.Duration { return loading + j.savingTime(at) }),
	}
	if j.log != nil {
		options = append(options, actors.WithTracer(j.log))
	}
	aboveBar := console{stderr: bar}
	options = append(options, j.watching.begin(aboveBar)...)
	options = append(options, j.startLongRun(aboveBar)...)
	defer j.stopLongRun(aboveBar)
	return actors.Run(ctx, j.in.Problem, j.config, options...)
}

// save writes the results, and prints the front even if that fails. It reports whether a file could not be written.
func (j *job) save(found *actors.Result) (incomplete bool, err error) {
	j.config = found.Config
	settings, err := j.record()
	if err != nil {
		return false, err
	}
	saved, unwritten := j.folder.Save(found, result.Program{Version: programVersion(), Config: settings})
	if saved == nil {
		return false, unwritten
	}
	summary := terminal.Summary{Saved: saved, Costs: j.in.Costs, Replay: j.watching.replayIn(saved)}
	if j.log != nil && j.log.Close() == nil && j.trace.Path != "-" {
		summary.Trace = j.trace.Path
	}
	if j.json {
		err = j.printJSON(saved)
	} else if _, err = io.WriteString(j.con.stdout, terminal.Fit(j.con.stdout, summary.String())); err != nil && unwritten == nil {
		err = fmt.Errorf("the front is saved in %s, but its summary was lost: %w", j.folder.Path(), err)
	}
	return unwritten != nil || len(saved.Failures) > 0, errors.Join(append(saved.Failures, unwritten, err)...)
}
