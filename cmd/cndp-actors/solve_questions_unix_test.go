//go:build unix

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestEveryQuestionResumesOnAWorkerAndEndsAsUnbroken(t *testing.T) {
	long.Skip(t)
	for _, question := range []string{"-objective largest", "-largest 4%", "-hops 2", "-remove links"} {
		t.Run(question, func(t *testing.T) {
			t.Parallel()
			run := "-instance WS250 -schedule lockstep -effort 20000 -membranes 4 -archive-size 30 " + question
			broken, unbroken := filepath.Join(t.TempDir(), "broken"), filepath.Join(t.TempDir(), "unbroken")
			_, worker := launchWorker(t, "127.0.0.1:0")
			front := func(dir string) string { return string(must.Value(os.ReadFile(filepath.Join(dir, "front.bin")))(t)) }

			launch(t, run+" -generations 1 -out "+broken).exits(statusDone)
			first := front(broken)
			resumed := launch(t, "-resume "+broken+" -generations 1000000 -workers-only -workers "+worker+" -trace - -trace-types Grown")
			for range 12 {
				resumed.await("Grown")
			}
			resumed.signal(syscall.SIGTERM)
			resumed.exits(statusInterrupted)
			if strings.Contains(resumed.said(), "false result") {
				t.Fatal(resumed.said())
			}
			last := fmt.Sprint(" -generations ", readTally(t, broken).Generations+1)
			launch(t, "-resume "+broken+last).exits(statusDone)
			launch(t, run+last+" -out "+unbroken).exits(statusDone)
			if front(broken) != front(unbroken) {
				t.Errorf("the fronts differ after%s", last)
			}
			if front(broken) == first {
				t.Error("the front did not change after the first generation, so the comparison shows nothing")
			}
		})
	}
}
