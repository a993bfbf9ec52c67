//go:build unix

package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// solver is a run of the command that would not end by itself.
type solver struct {
	*exec.Cmd
	dir    string
	stdin  io.Writer
	stdout io.ReadCloser
	stderr strings.Builder
}

func startSolver(t *testing.T, line string) *solver {
	t.Helper()
	instancetest.UseStandIns(t)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // against a hang, not a measure of speed
	t.Cleanup(cancel)
	s := &solver{dir: filepath.Join(t.TempDir(), "run")}
	s.Cmd = exec.CommandContext(ctx, program, append(strings.Fields(line), "-time", "1h", "-out", s.dir)...)
	s.Stderr = &s.stderr
	var err error
	if s.stdin, err = s.StdinPipe(); err != nil {
		t.Fatal(err)
	}
	if s.stdout, err = s.StdoutPipe(); err != nil {
		t.Fatal(err)
	}
	if err := s.Start(); err != nil {
		t.Fatal(err)
	}
	return s
}

// awaitSearch reads the live log until a division begins.
func (s *solver) awaitSearch(t *testing.T) {
	t.Helper()
	for lines := bufio.NewScanner(s.stdout); lines.Scan(); {
		if strings.Contains(lines.Text(), "Divide") {
			return
		}
	}
	t.Fatal("the search never began")
}

func (s *solver) expectExit(t *testing.T, status int, text string) {
	t.Helper()
	if err := s.Wait(); s.ProcessState.ExitCode() != status || !strings.Contains(s.stderr.String(), text) {
		t.Fatalf("%v, want status %d and %q in:\n%s", err, status, text, s.stderr.String())
	}
}

const liveSearch = "-instance ER235 -effort 2000 -trace -"

// hearHangups keeps the commands from inheriting an ignored SIGHUP, if the tests run under nohup.
func hearHangups(t *testing.T) {
	heard := make(chan os.Signal, 1)
	signal.Notify(heard, syscall.SIGHUP)
	t.Cleanup(func() { signal.Stop(heard) })
}

func TestSignalPrintsTheFrontAsJSON(t *testing.T) {
	dir := t.TempDir()
	printed := must.Value(os.Create(filepath.Join(dir, "result.json")))(t)
	defer func() { _ = printed.Close() }()
	command := exec.CommandContext(t.Context(), program, strings.Fields("-instance ER235 -effort 2000 -time 1h -json -watch")...)
	command.Stdout = printed
	p := launchCommand(t, command)
	p.await("Watch ")
	p.signal(syscall.SIGINT)
	p.exits(statusInterrupted)
	var r solvedRun
	must.Succeed(t, json.Unmarshal(must.Value(os.ReadFile(printed.Name()))(t), &r))
	if !r.Run.Interrupted || len(r.Front) == 0 || strings.Contains(p.said(), "-resume") {
		t.Errorf("interrupted: %v, with %d points, after:\n%s", r.Run.Interrupted, len(r.Front), p.said())
	}
}

func TestSignalSavesTheFront(t *testing.T) {
	hearHangups(t)
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		s := startSolver(t, liveSearch)
		s.awaitSearch(t)
		for range 2 { // as timeout does
			if err := s.Process.Signal(signal); err != nil {
				t.Fatal(err)
			}
		}
		summary, err := io.ReadAll(s.stdout)
		s.expectExit(t, statusInterrupted, "interrupted")
		if !readSolved(t, s.dir).Run.Interrupted || !strings.Contains(string(summary), "then interrupted") {
			t.Errorf("%v: the result or the summary hides the interruption; error %v", signal, err)
		}
	}
}

// When an ssh connection is lost, both streams close as the signal comes.
func TestHangupWithoutStreamsSavesTheFront(t *testing.T) {
	hearHangups(t)
	dir := filepath.Join(t.TempDir(), "run")
	reader, writer, err := os.Pipe()
	must.Succeed(t, err)
	cmd := exec.CommandContext(t.Context(), "sh", append([]string{"-c", `exec "$@" 2>&1`, "sh", program}, strings.Fields(endless+"-out "+dir)...)...)
	cmd.Stdout = writer
	p := launchCommand(t, cmd)
	p.awaitCheckpoints(dir, 2)
	must.Succeed(t, errors.Join(reader.Close(), writer.Close()))
	p.signal(syscall.SIGHUP)
	p.exits(statusFailed) // for the lost summary
	if !readSolved(t, dir).Run.Interrupted {
		t.Error("the result hides the interruption")
	}
}

func TestHangupIsIgnoredUnderNohup(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "run")
	p := launchCommand(t, exec.CommandContext(t.Context(), "nohup", append([]string{program}, strings.Fields(endless+"-out "+dir)...)...))
	p.awaitCheckpoints(dir, 1)
	p.signal(syscall.SIGHUP)
	p.awaitCheckpoints(dir, 8) // an interrupted run writes no more than the one under way and its last
	if !files.Missing(filepath.Join(dir, "result.json")) {
		t.Errorf("the run has ended:\n%s", p.said())
	}
	p.signal(syscall.SIGTERM)
	p.exits(statusInterrupted)
}

// The summary goes to a pipe that is full, so the first signal can never end the program.
func TestSecondSignalEndsAStuckProgram(t *testing.T) {
	t.Parallel()
	reader, full, err := os.Pipe()
	must.Succeed(t, err)
	defer func() { _, _ = reader.Close(), full.Close() }()
	must.Succeed(t, must.Value(full.SyscallConn())(t).Write(func(fd uintptr) bool {
		for err == nil { // the pipe does not block until a command is given it
			_, err = syscall.Write(int(fd), []byte{0})
		}
		return true
	}))
	dir := filepath.Join(t.TempDir(), "run")
	cmd := exec.CommandContext(t.Context(), program, strings.Fields(endless+"-out "+dir)...)
	cmd.Stdout = full
	p := launchCommand(t, cmd)
	p.awaitCheckpoints(dir, 1)

	first, ended := time.Now(), make(chan time.Time, 1)
	go func() {
		_ = p.Wait() // the status is read below
		ended <- time.Now()
	}()
	p.eventually("end", func() bool {
		_ = p.Process.Signal(syscall.SIGTERM) // fails once the program has ended
		return len(ended) > 0
	})
	if lasted := (<-ended).Sub(first); lasted < signalGrace {
		t.Errorf("a signal ended the program %v after the first", lasted)
	}
	if status := p.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != syscall.SIGTERM {
		t.Errorf("%v after:\n%s", p.ProcessState, p.said())
	}
}

func TestSignalWhileLoadingLeavesNothing(t *testing.T) {
	s := startSolver(t, "-graph -")
	// This is more than a pipe holds, so it returns only once the command is reading.
	if _, err := io.WriteString(s.stdin, strings.Repeat("0 1\n", 1<<19)); err != nil {
		t.Fatal(err)
	}
	if err := s.Process.Signal(syscall.SIGINT); err != nil {
		t.Fatal(err)
	}
	s.expectExit(t, statusInterrupted, "interrupted")
	if left, _ := filepath.Glob(s.dir); len(left) > 0 {
		t.Errorf("left %v", left)
	}
}

func TestFailingLogStillSavesTheFront(t *testing.T) {
	s := startSolver(t, liveSearch)
	s.awaitSearch(t)
	if err := s.stdout.Close(); err != nil {
		t.Fatal(err)
	}
	s.expectExit(t, statusFailed, "the front is saved in")
	readSolved(t, s.dir)
}
