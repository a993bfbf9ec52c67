package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

const statusInterrupted = 130

// job is one start of cndp-actors.
type job struct {
	binary    string // empty: the one being measured
	args, env []string
	limit     time.Duration               // for -time
	interrupt time.Duration               // when to send Ctrl-C; 0: never
	watch     func(elapsed time.Duration) // if not nil, is called every few milliseconds, and once after the end
	inspect   func(folder string) error   // if not nil, sees the run's folder before it is deleted
}

// report is what the tables need of result.json.
type report struct {
	Graph struct {
		Source string
		Edges  int
	}
	Run struct {
		Generations int
		Moves       int64
		Elapsed     float64 `json:"elapsed_seconds"`
		Interrupted bool
	}
	Front []struct {
		Cost  float64
		Pairs int64
		Nodes json.RawMessage
	}
}

// goTool runs the go command and returns its output.
func (l *lab) goTool(args ...string) (string, error) {
	output, err := exec.CommandContext(l.ctx, "go", args...).CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("go %s: %w: %s", args[0], err, output)
	}
	return string(output), nil
}

// build builds cndp-actors once under each name.
func (l *lab) build(name string, flags ...string) (string, error) {
	if l.built[name] == "" {
		path := filepath.Join(l.scratch, name+".exe") // Windows needs the ending
		if _, err := l.goTool(slices.Concat([]string{"build", "-o", path}, flags, []string{"./cmd/cndp-actors"})...); err != nil {
			return "", err
		}
		l.built[name] = path
	}
	return l.built[name], nil
}

// execute runs a job to its end, notes its time and memory, and returns its output.
func (l *lab) execute(j job, out *outcome) (stdout []byte, err error) {
	if j.binary == "" {
		j.binary = l.binary
	}
	if j.binary == "" {
		if j.binary, err = l.build("plain"); err != nil {
			return nil, err
		}
	}
	var output, complaints bytes.Buffer
	cmd := exec.CommandContext(l.ctx, j.binary, j.args...)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), j.env...), &output, &complaints
	debug.FreeOSMemory()
	if err := forgetPeakMemory(); err != nil {
		return nil, err
	}
	start := time.Now()
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	if j.interrupt > 0 {
		// A signal that fails shows in the result, as a run that was not interrupted.
		timer := time.AfterFunc(j.interrupt-time.Since(start), func() { _ = cmd.Process.Signal(os.Interrupt) })
		defer timer.Stop()
	}
	ended := make(chan error, 1)
	go func() { ended <- cmd.Wait() }()
	for j.watch != nil && len(ended) == 0 {
		j.watch(time.Since(start))
		time.Sleep(5 * time.Millisecond)
	}
	err = <-ended
	out.Wall = time.Since(start).Seconds()
	if j.watch != nil {
		j.watch(time.Since(start))
	}
	if err != nil && (j.interrupt == 0 || cmd.ProcessState.ExitCode() != statusInterrupted) {
		return nil, fmt.Errorf("%w: %s", err, bytes.TrimSpace(complaints.Bytes()))
	}
	out.Memory = peakMemory(cmd.ProcessState)
	return output.Bytes(), nil
}

// solve runs a search with the outcome's seed, reads its result, and deletes its folder.
func (l *lab) solve(j job, out *outcome) (r *report, err error) {
	folder := filepath.Join(l.scratch, "run")
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	j.args = slices.Concat(j.args, []string{"-seed", strconv.Itoa(out.Seed), "-out", folder})
	if j.limit > 0 {
		j.args, out.Limit = append(j.args, "-time", j.limit.String()), j.limit.Seconds()
	}
	if _, err := l.execute(j, out); err != nil {
		return nil, err
	}
	text, err := os.ReadFile(filepath.Join(folder, result.ResultFile))
	if err != nil {
		return nil, err
	}
	if err := json.Unmarshal(text, &r); err != nil {
		return nil, err
	}
	if r.Run.Interrupted != (j.interrupt > 0) {
		return nil, fmt.Errorf("the result says interrupted: %v", r.Run.Interrupted)
	}
	if j.interrupt > 0 {
		out.Exit = out.Wall - j.interrupt.Seconds()
	}
	if j.inspect != nil {
		err = j.inspect(folder)
	}
	return r, err
}

// solveStandIn is solve on the stand-in of the outcome's graph, whatever files the machine has.
func (l *lab) solveStandIn(j job, out *outcome) error {
	j.args = slices.Concat([]string{"-instance", out.Graph}, j.args)
	j.env = []string{instances.DataVariable + "=", "XDG_CACHE_HOME=" + l.scratch, "HOME=" + l.scratch, "LocalAppData=" + l.scratch}
	r, err := l.solve(j, out)
	if err == nil && r.Graph.Source != input.Generated {
		return fmt.Errorf("the graph was %s, and no stand-in", r.Graph.Source)
	}
	return err
}
