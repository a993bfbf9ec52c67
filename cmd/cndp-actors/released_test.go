package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/long"
)

var recordRelease = flag.Bool("record", false, "record the output fields as a release's, and demand that every flag is listed")

// releasedDir holds what the last release promised to those who script the command.
var releasedDir = filepath.Join("testdata", "released")

// releasedFlag is a line of flags.txt, under one of its commands.
type releasedFlag struct {
	command []string // empty for solving
	name    string   // with its dash
	values  []string // empty for a switch
}

func releasedFlags(t *testing.T) (flags []releasedFlag) {
	text, err := os.ReadFile(filepath.Join(releasedDir, "flags.txt"))
	if err != nil {
		t.Fatal(err)
	}
	var commands []string
	for line := range strings.Lines(string(text)) {
		switch words := strings.Fields(line); {
		case len(words) == 0, words[0] == "#":
		case words[0] == "==":
			commands = words[1:]
		default:
			for _, command := range commands {
				f := releasedFlag{name: words[0], values: words[1:]}
				if command != "solve" {
					f.command = []string{command}
				}
				flags = append(flags, f)
			}
		}
	}
	if len(flags) == 0 {
		t.Fatal("flags.txt lists no flag")
	}
	return flags
}

// Flags are read in their order, so the help appears only if all before -h was accepted.
func TestReleasedFlags(t *testing.T) {
	long.Skip(t)
	for _, f := range releasedFlags(t) {
		t.Run(strings.Join(f.command, "")+f.name, func(t *testing.T) {
			if len(f.values) == 0 {
				expectRun(t, statusDone, "Usage:", slices.Concat(f.command, []string{f.name, "-h"})...)
			}
			for _, value := range f.values {
				expectRun(t, statusDone, "Usage:", slices.Concat(f.command, []string{f.name, value, "-h"})...)
			}
		})
	}
}

// These flags take any text, and check it later, but before the graph's file is opened.
func TestReleasedChoices(t *testing.T) {
	const absent = "absent-graph.txt"
	needs := map[string]string{
		"-algorithm": "", "-schedule": "", "-without": "", "-format": "", "-delimiter": "", "-header": "", "-comments": "", "-decimal": "",
		"-mating": "-algorithm moead", "-replacement": "-algorithm moead", "-flip-rate": "-algorithm moead",
	}
	for _, f := range releasedFlags(t) {
		others, checkedLater := needs[f.name]
		if f.command != nil || !checkedLater {
			continue
		}
		t.Run(f.name, func(t *testing.T) {
			args := append(strings.Fields(others), "-graph", absent, f.name)
			for _, value := range f.values {
				expectRun(t, statusBadInput, absent, append(args, value)...)
			}
			if said := expectRun(t, statusBadInput, "", append(args, "no-such-choice")...); strings.Contains(said, absent) {
				t.Errorf("the value is no longer checked before the file is opened, so this test shows nothing: %s", said)
			}
		})
	}
}

// Keys are read in their order too, so the second line is refused only if the first was accepted.
func TestReleasedYAMLKeys(t *testing.T) {
	long.Skip(t)
	path := filepath.Join(t.TempDir(), "run.yaml")
	for _, f := range releasedFlags(t) {
		if f.command != nil || f.name == "-config" || f.name == "-version" {
			continue
		}
		if len(f.values) == 0 {
			f.values = []string{"true"}
		}
		t.Run(f.name[1:], func(t *testing.T) {
			for _, value := range f.values {
				if err := os.WriteFile(path, fmt.Appendf(nil, "%s: %q\nno-such-key: 1\n", f.name[1:], value), 0o600); err != nil {
					t.Fatal(err)
				}
				expectRun(t, statusBadInput, `line 2: unknown key "no-such-key"`, "-config", path)
			}
		})
	}
}

func TestReleasedFlagsAreAllListed(t *testing.T) {
	if !*recordRelease {
		t.Skip("flags may be added between releases, so this runs only with -record")
	}
	listed := map[string]bool{}
	for _, f := range releasedFlags(t) {
		listed[strings.Join(f.command, "")+f.name] = true
	}
	for _, command := range append(commandNames(), "") {
		for _, name := range flagsIn(helpFlag, expectRun(t, statusDone, "Usage:", strings.Fields(command+" -h all")...)) {
			if !listed[command+name] {
				t.Errorf("add %s %s to flags.txt, with examples of its values", command, name)
			}
		}
	}
}
