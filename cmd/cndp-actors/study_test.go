package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
)

// stallingProgram is the command with a standard error that never returns from
// reporting a study's second run. The study cannot end, however late it is killed.
const stallingProgram = program + "-stalling"

type stallingWriter struct{}

func (stallingWriter) Write(text []byte) (int, error) {
	n, err := os.Stderr.Write(text)
	if bytes.HasPrefix(text, []byte("2 of ")) {
		time.Sleep(time.Hour)
	}
	return n, err
}

func stallingMain() { os.Exit(run(console{os.Stdin, os.Stdout, stallingWriter{}}, os.Args[1:])) }

func TestAKilledStudyEndsWithTheSameTables(t *testing.T) {
	instancetest.UseStandIns(t)
	command := func(dir string, more ...string) []string {
		line := "study -instances ER235 -weights log -algorithms mea,i-moead,i-dmoea-ec:flip-rate=1/n -runs 4 -membranes 20 -generations 100 -out"
		return append(append(strings.Fields(line), dir), more...)
	}
	unbroken, broken := t.TempDir(), t.TempDir()
	expectRun(t, statusDone, "study.html", command(unbroken)...)

	victim := exec.CommandContext(t.Context(), stallingProgram, command(broken, "-jobs", "2")...)
	progress, err := victim.StderrPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := victim.Start(); err != nil {
		t.Fatal(err)
	}
	for lines := bufio.NewScanner(progress); lines.Scan() && !strings.HasPrefix(lines.Text(), "2 of 12 runs"); {
	}
	if err := victim.Process.Kill(); err != nil || victim.Wait() == nil {
		t.Fatalf("the study ended before it was killed (%v)", err)
	}
	// The other job may have saved one more run.
	saved, _ := filepath.Glob(filepath.Join(broken, "runs", "*", "0*.json"))
	if len(saved) != 2 && len(saved) != 3 {
		t.Fatalf("%q were saved", saved)
	}
	expectRun(t, statusDone, fmt.Sprintf("12 runs in all, %d to go", 12-len(saved)), command(broken)...)

	tables, _ := filepath.Glob(filepath.Join(unbroken, "tables", "*"))
	if len(tables) != 15 {
		t.Fatalf("the tables are %q", tables)
	}
	for _, path := range append(tables, filepath.Join(unbroken, "summary.csv")) {
		want, _ := os.ReadFile(path)
		if got, err := os.ReadFile(broken + strings.TrimPrefix(path, unbroken)); err != nil || string(got) != string(want) {
			t.Errorf("%s differs (%v):\n%s\n%s", path, err, want, got)
		}
	}
}
