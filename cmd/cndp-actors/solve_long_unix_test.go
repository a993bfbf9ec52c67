//go:build unix

package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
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
	long.Skip(t)
	t.Parallel()
	dir, rng := filepath.Join(t.TempDir(), "run"), rand.New(rand.NewPCG(1, 1))
	p := launch(t, endless+"-out "+dir)
	p.awaitCheckpoints(dir, 1)
	// The sleeps only choose the moments of the kills. On a slow machine, more kills come before the fourth generation.
	for kills, reached := 0, 0; kills < 20 || reached < 4; kills++ {
		if kills == 500 {
			t.Fatalf("only %d generations were kept", reached)
		}
		p.awaitCheckpoints(dir, rng.IntN(3))
		time.Sleep(time.Duration(rng.Int64N(int64(120 * time.Millisecond))))
		p.signal(syscall.SIGKILL)
		p.exits(-1)
		if _, rest, resumed := strings.Cut(p.said(), "resuming after "); resumed {
			generations := must.Value(strconv.Atoi(strings.Fields(rest)[0]))(t)
			if generations < reached {
				t.Fatalf("resumed after %d generations, and earlier after %d", generations, reached)
			}
			reached = generations
		}
		p = launch(t, "-resume "+dir)
	}
	p.await("resuming after ")
	rival := launch(t, "-resume "+dir)
	rival.exits(statusBadInput)
	rival.await("belongs to a run that is still under way")
	endsAsUnbroken(t, p, dir)
}

func TestWorkersAreKilledFrozenAndRestarted(t *testing.T) {
	t.Parallel()
	a, atA := launchWorker(t, "127.0.0.1:0")
	b, atB := launchWorker(t, "127.0.0.1:0")
	dir := filepath.Join(t.TempDir(), "run")
	p := launch(t, endless+"-workers-only -workers "+atA+","+atB+" -trace - -trace-types Grown -out "+dir)
	p.await("joined with 1 core")
	p.await("joined with 1 core")
	p.await("Grown")

	a.signal(syscall.SIGKILL)
	p.await(atA + " is lost: the connection closed")
	b.signal(syscall.SIGSTOP)
	p.await(atB + " is lost: it was silent for 8s")
	p.awaitCheckpoints(dir, 2) // with no worker left

	b.signal(syscall.SIGCONT)
	p.await(atB + " joined")
	a, _ = launchWorker(t, atA)
	p.await(atA + " joined")
	p.await(" worker/0 ") // an offspring from the restarted worker
	if run := endsAsUnbroken(t, p, dir); run.Lost == 0 {
		t.Error("no division was redone")
	}
	if done := a.await("done with "); strings.Contains(done, "after 0 divisions") {
		t.Errorf("the restarted worker was %s", done)
	}
}

func TestWorkerOutlivesAKilledCoordinator(t *testing.T) {
	t.Parallel()
	w, at := launchWorker(t, "127.0.0.1:0")
	p := launch(t, endless+"-workers-only -workers "+at+" -trace - -trace-types Grown -out "+filepath.Join(t.TempDir(), "run"))
	p.await("Grown")
	p.signal(syscall.SIGKILL)
	if done := w.await("done with "); !strings.HasSuffix(done, "the connection closed") || strings.Contains(done, "after 0 divisions") {
		t.Errorf("the worker was done with %s", done)
	}
	w.signal(syscall.SIGTERM)
	w.exits(statusDone)
}

func TestInterruptedRunLogsTheOffspringOfItsWorkers(t *testing.T) {
	t.Parallel()
	_, at := launchWorker(t, "127.0.0.1:0")
	_, stranger := launchWorker(t, "127.0.0.1:0", "CNDP_TOKEN=not the token that the other processes have")
	dir := filepath.Join(t.TempDir(), "run")
	log := filepath.Join(dir, "log.jsonl")
	p := launch(t, endless+"-schedule async -workers-only -workers "+stranger+","+at+" -trace "+log+" -out "+dir)
	p.eventually("notes on both workers", func() bool {
		return strings.Contains(p.said(), at+" joined") && strings.Contains(p.said(), stranger+" is not used yet: it has another secret")
	})
	p.eventually("offspring from the worker", func() bool {
		logged, _ := os.ReadFile(log)
		return bytes.Contains(logged, []byte(`"Grown"`))
	})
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

// launchOnFullDisk limits the size of files, in blocks of 512 or 1,024 bytes, so that writes fail part of the way.
func launchOnFullDisk(t *testing.T, blocks int, line string) *process {
	shell := []string{"-c", fmt.Sprintf(`ulimit -f %d && exec "$@"`, blocks), "sh", program}
	return launchCommand(t, exec.CommandContext(t.Context(), "sh", append(shell, strings.Fields(line)...)...))
}

func TestFullDiskPrintsTheFrontAndResumeRecoversIt(t *testing.T) {
	long.Skip(t)
	t.Parallel()
	const room = 30 // blocks, which hold a checkpoint of this run and not its result.json
	dir := filepath.Join(t.TempDir(), "run")
	full := launchOnFullDisk(t, room, endless+"-generations 3 -out "+dir)
	full.exits(statusFailed)
	front := full.await("Front   ")
	full.await("<- knee")
	full.await("Saved   nothing")
	full.await("the checkpoint holds this front; once the folder can be written, cndp-actors -resume " + dir + " recovers it")

	resumed := launch(t, "-resume "+dir)
	resumed.exits(statusDone)
	if recovered := resumed.await("Front   "); recovered != front || readTally(t, dir).Generations != 3 {
		t.Errorf("the front had %s, and the recovered one has %s", front, recovered)
	}

	bare := launchOnFullDisk(t, room, endless+"-generations 3 -checkpoint 0 -out "+filepath.Join(t.TempDir(), "bare"))
	bare.exits(statusFailed)
	bare.await("<- knee")
	bare.await("-resume cannot recover")
}

func TestFullDiskCostsNoCheckpoint(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "run")
	launch(t, endless+"-generations 3 -out "+dir).exits(statusDone)
	full := launchOnFullDisk(t, 1, "-resume "+dir+" -generations 1000000")
	full.await("the search goes on, and any earlier checkpoint is kept")
	full.signal(syscall.SIGINT)
	full.exits(statusFailed)
	full.await("recovers the run from an earlier checkpoint")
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

// A test's binary has no version data, and with one more byte at its end it is another build.
func TestBuildsWithoutAVersionRefuseEachOther(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("other systems may refuse to run a binary that has been changed")
	}
	other := filepath.Join(t.TempDir(), program)
	binary := must.Value(os.ReadFile(must.Value(os.Executable())(t)))(t)
	must.Succeed(t, os.WriteFile(other, append(binary, 0), 0o700))
	w := launchCommand(t, exec.CommandContext(t.Context(), other, "worker", "-listen", "127.0.0.1:0"))
	at := strings.Fields(w.await("listening on "))[0]
	p := launch(t, endless+"-workers "+at+" -out "+filepath.Join(t.TempDir(), "run"))
	if said := p.await("worker " + at); !strings.Contains(said, "the versions differ") || strings.Count(said, "executable") != 2 {
		t.Errorf("the worker%s", said)
	}
}
