package main

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestAKilledStudyEndsWithTheSameTables(t *testing.T) {
	useEmptyCache(t)
	command := func(dir string, more ...string) []string {
		line := "study -instances ER235 -weights log -algorithms mea,i-moead,i-dmoea-ec:flip-rate=1/n -runs 4 -membranes 20 -generations 100 -out"
		return append(append(strings.Fields(line), dir), more...)
	}
	unbroken, broken := t.TempDir(), t.TempDir()
	expectRun(t, statusDone, "study.html", command(unbroken)...)

	victim := exec.CommandContext(t.Context(), program, command(broken, "-jobs", "1")...)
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
	if saved, _ := filepath.Glob(filepath.Join(broken, "runs", "*", "0*.json")); len(saved) < 2 {
		t.Fatalf("only %q were saved", saved)
	}
	expectRun(t, statusDone, "study.html", command(broken)...)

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
