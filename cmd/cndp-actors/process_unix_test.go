//go:build unix

package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

const sharedToken = "a token that only these tests will ever use"

// process is the command, running beside a test that reads its messages.
type process struct {
	*exec.Cmd
	t testing.TB

	mu     sync.Mutex
	output []byte // of both streams
	read   int    // how much of it await has passed
}

// launch starts the command with the shared token, and a cache that has no published graphs.
func launch(t testing.TB, line string, env ...string) *process {
	t.Helper()
	return launchCommand(t, exec.CommandContext(t.Context(), program, strings.Fields(line)...), env...)
}

func launchCommand(t testing.TB, cmd *exec.Cmd, env ...string) *process {
	t.Helper()
	p := &process{Cmd: cmd, t: t}
	p.Env = append(os.Environ(), "CNDP_TOKEN="+sharedToken, "CNDP_DATA=", "GORACE=atexit_sleep_ms=0 halt_on_error=1")
	cache := t.TempDir()
	for _, name := range cacheVariables {
		p.Env = append(p.Env, name+"="+cache)
	}
	p.Env, p.Stderr = append(p.Env, env...), p
	if p.Stdout == nil {
		p.Stdout = p
	}
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if _ = p.Wait(); strings.Contains(p.said(), "DATA RACE") || strings.Contains(p.said(), sharedToken) {
			t.Errorf("a race or the secret in:\n%s", p.said())
		}
	})
	return p
}

// launchWorker returns a worker of one core, and where it listens.
func launchWorker(t testing.TB, listen string, env ...string) (*process, string) {
	t.Helper()
	p := launch(t, "worker -cores 1 -listen "+listen, env...)
	return p, strings.Fields(p.await("listening on "))[0]
}

func (p *process) Write(text []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.output = append(p.output, text...)
	return len(text), nil
}

func (p *process) said() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return string(p.output)
}

// await waits for a text after the last one awaited, and returns the rest of its line.
func (p *process) await(text string) (rest string) {
	p.t.Helper()
	p.eventually(text, func() bool {
		said := p.said()
		_, after, found := strings.Cut(said[p.read:], text)
		if rest, after, _ = strings.Cut(after, "\n"); found {
			p.read = len(said) - len(after)
		}
		return found
	})
	return rest
}

// eventually guards against a hang, and is no measure of speed.
func (p *process) eventually(what string, holds func() bool) {
	p.t.Helper()
	for began := time.Now(); !holds(); time.Sleep(2 * time.Millisecond) {
		if time.Since(began) > time.Minute {
			p.t.Fatalf("still no %q after:\n%s", what, p.said())
		}
	}
}

// awaitCheckpoints waits until the folder's checkpoint has been replaced so many times.
func (p *process) awaitCheckpoints(dir string, times int) {
	p.t.Helper()
	path := filepath.Join(dir, "checkpoint.bin")
	for range times {
		old, _ := os.Stat(path)
		p.eventually("checkpoint", func() bool {
			now, err := os.Stat(path)
			return err == nil && (old == nil || !os.SameFile(old, now))
		})
	}
}

func (p *process) signal(s syscall.Signal) {
	p.t.Helper()
	if err := p.Process.Signal(s); err != nil {
		p.t.Fatalf("%v after:\n%s", err, p.said())
	}
}

// exits demands a status, which is -1 after SIGKILL.
func (p *process) exits(status int) {
	p.t.Helper()
	if err := p.Wait(); p.ProcessState.ExitCode() != status {
		p.t.Fatalf("%v, want status %d, after:\n%s", err, status, p.said())
	}
}

// tally is what result.json says of a run.
type tally struct {
	Generations, Divisions, Moves, Lost int64
	Elapsed                             float64 `json:"elapsed_seconds"`
}

func readTally(t testing.TB, dir string) tally {
	t.Helper()
	var r struct{ Run tally }
	data, err := os.ReadFile(filepath.Join(dir, "result.json"))
	if err == nil {
		err = json.Unmarshal(data, &r)
	}
	if err != nil {
		t.Fatal(err)
	}
	return r.Run
}
