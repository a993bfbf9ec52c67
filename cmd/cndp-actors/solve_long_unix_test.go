//go:build unix

package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// endless is a lockstep run whose front keeps changing. Its delays leave the cores to other tests.
const endless = "-instance ER466 -schedule lockstep -effort 3000 -membranes 12 -pool-size 4 -generations 1000000 -checkpoint 1ms -delay 1ms "

// endsAsUnbroken interrupts a run, resumes it for two generations more, and
// compares it with a run on one machine that nothing disturbed.
func endsAsUnbroken(t *testing.T, p *process, dir string) tally {
	t.Helper()
	p.signal(syscall.SIGTERM)
	p.exits(statusInterrupted)
	p.await("go on with cndp-actors -resume " + dir)
	last := readTally(t, dir).Generations + 2
	unbroken := filepath.Join(t.TempDir(), "unbroken")
	launch(t, fmt.Sprintf("-resume %s -generations %d", dir, last)).exits(statusDone)
	launch(t, fmt.Sprintf("%s -generations %d -delay 0 -out %s", endless, last, unbroken)).exits(statusDone)
	if diff := cmp.Diff(readSolved(t, unbroken).Front, readSolved(t, dir).Front); diff != "" {
		t.Errorf("after %d generations (-unbroken +resumed):\n%s", last, diff)
	}
	return readTally(t, dir)
}

func TestTwentyKillsLoseNothing(t *testing.T) {
	t.Parallel()
	dir, rng := filepath.Join(t.TempDir(), "run"), rand.New(rand.NewPCG(1, 1))
	p := launch(t, endless+"-out "+dir)
	p.awaitCheckpoints(dir, 1)
	for range 20 {
		p.awaitCheckpoints(dir, rng.IntN(3))
		time.Sleep(time.Duration(rng.Int64N(int64(120 * time.Millisecond))))
		p.signal(syscall.SIGKILL)
		p.exits(-1)
		p = launch(t, "-resume "+dir)
	}
	p.await("resuming after ")
	rival := launch(t, "-resume "+dir)
	rival.exits(statusBadInput)
	rival.await("belongs to a run that is still under way")
	if run := endsAsUnbroken(t, p, dir); run.Generations <= 3 {
		t.Errorf("only %d generations", run.Generations)
	}
}

func TestWorkersAreKilledFrozenAndRestarted(t *testing.T) {
	t.Parallel()
	a, atA := launchWorker(t, "127.0.0.1:0")
	b, atB := launchWorker(t, "127.0.0.1:0")
	dir := filepath.Join(t.TempDir(), "run")
	p := launch(t, endless+"-workers-only -workers "+atA+","+atB+" -out "+dir)
	p.await("joined with 1 core")
	p.await("joined with 1 core")
	p.awaitCheckpoints(dir, 2)

	a.signal(syscall.SIGKILL)
	p.await(atA + " is lost: the connection closed")
	b.signal(syscall.SIGSTOP)
	p.await(atB + " is lost: it was silent for 8s")
	p.awaitCheckpoints(dir, 2) // with no worker left

	b.signal(syscall.SIGCONT)
	p.await(atB + " joined")
	a, _ = launchWorker(t, atA)
	p.await(atA + " joined")
	p.awaitCheckpoints(dir, 4)
	if run := endsAsUnbroken(t, p, dir); run.Lost == 0 {
		t.Error("no division was redone")
	}
	if done := a.await("done with "); strings.Contains(done, "after 0 divisions") {
		t.Errorf("the restarted worker was %s", done)
	}
}

func TestWorkerDropsTheWorkOfALostCoordinator(t *testing.T) {
	t.Parallel()
	w, at := launchWorker(t, "127.0.0.1:0")
	for signal, why := range map[syscall.Signal]string{syscall.SIGKILL: "the connection closed", syscall.SIGSTOP: "it was silent for 8s"} {
		dir := filepath.Join(t.TempDir(), "run")
		// A division takes hours, and the delay lets the worker join before the first.
		p := launch(t, "-instance ER235 -effort 1000000000000 -cores 1 -in-flight 1 -delay 200ms -checkpoint 1ms -workers-only -workers "+at+" -out "+dir)
		p.await("joined")
		p.awaitCheckpoints(dir, 2)
		p.signal(signal)
		if done := w.await("done with "); !strings.HasSuffix(done, why) {
			t.Errorf("after %v the worker was done with %s", signal, done)
		}
	}
	w.signal(syscall.SIGTERM)
	w.exits(statusDone)
}

func TestInterruptCallsOffspringHomeAndTheLogShowsThem(t *testing.T) {
	t.Parallel()
	_, at := launchWorker(t, "127.0.0.1:0")
	_, stranger := launchWorker(t, "127.0.0.1:0", "CNDP_TOKEN=not the token that the other processes have")
	dir := filepath.Join(t.TempDir(), "run")
	log := filepath.Join(dir, "log.jsonl")
	p := launch(t, endless+"-schedule async -workers-only -workers "+stranger+","+at+" -trace "+log+" -out "+dir)
	p.eventually("notes on both workers", func() bool {
		return strings.Contains(p.said(), at+" joined") && strings.Contains(p.said(), stranger+" is not used yet: it has another secret")
	})
	p.awaitCheckpoints(dir, 4)
	p.signal(syscall.SIGINT)
	p.exits(statusInterrupted)
	p.await("divisions on workers: 0 on " + stranger)

	lines, err := exec.CommandContext(t.Context(), program, "trace", log, "-lines", "-types", "Grown").Output()
	if err != nil || !bytes.Contains(lines, []byte("worker/1 ")) || bytes.Contains(lines, []byte("worker/0 ")) {
		t.Errorf("error %v in:\n%s", err, lines)
	}
	files, _ := filepath.Glob(filepath.Join(dir, "*"))
	for _, file := range files {
		if data, err := os.ReadFile(file); err != nil || bytes.Contains(data, []byte(sharedToken)) {
			t.Errorf("%s holds the secret, or gives the error %v", file, err)
		}
	}
}

func TestNoPortIsOpenedWithoutWorkers(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "run")
	p := launch(t, endless+"-out "+dir)
	p.awaitCheckpoints(dir, 2)
	open, _ := filepath.Glob(fmt.Sprintf("/proc/%d/fd/*", p.Process.Pid))
	if len(open) == 0 {
		t.Skip("this system does not list a process's files in /proc")
	}
	for _, fd := range open {
		if target, _ := os.Readlink(fd); strings.HasPrefix(target, "socket:") {
			t.Errorf("the run has the %s", target)
		}
	}
}

// A limit on the size of files stands in for a full disk: writes fail part of the way.
func TestFullDiskCostsNoCheckpoint(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "run")
	launch(t, endless+"-generations 3 -out "+dir).exits(statusDone)
	full := launchCommand(t, exec.CommandContext(t.Context(), "sh", "-c", `ulimit -f 1 && exec "$@"`, "sh", program, "-resume", dir, "-generations", "1000000"))
	full.await("the search goes on, and any earlier checkpoint is kept")
	full.signal(syscall.SIGINT)
	full.exits(statusFailed)
	if run := readTally(t, dir); run.Generations != 3 {
		t.Errorf("the earlier result became %+v", run)
	}
	p := launch(t, "-resume "+dir+" -generations 1000000")
	p.await("resuming after 3 generations")
	endsAsUnbroken(t, p, dir)
}

func TestTakenPortIsBadInput(t *testing.T) {
	t.Parallel()
	_, at := launchWorker(t, "127.0.0.1:0")
	second := launch(t, "worker -listen "+at)
	second.exits(statusBadInput)
	second.await("cannot listen on " + at + ": address already in use")
}
