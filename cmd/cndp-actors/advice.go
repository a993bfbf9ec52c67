package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// adviseCommand returns a clause on what a word that is no command may have meant.
func adviseCommand(word string) string {
	switch name := graphFlagFor(word); {
	case isRunFolder(word):
		return fmt.Sprintf("; to see a solution of that run, write %s pick %s", program, escape.ShellPath(word))
	case name != "":
		return fmt.Sprintf("; to solve that network, write -%s %s", name, escape.ShellWord(word))
	case word == "solve" || word == "run":
		return fmt.Sprintf("; solving needs none, as in %s -graph FILE", program)
	}
	hint := suggest.Hint(word, append(commandNames(), "help", "version"))
	if hint == "" && filepath.Ext(word) != "" {
		return ", and there is no such file; to solve a network, write -graph FILE"
	}
	return fmt.Sprintf("%s; %s -h lists them all", hint, program)
}

// adviseArgument returns a clause on the flag that a stray argument lacks, or "".
func (f *flagSet) adviseArgument(word string) string {
	if name := graphFlagFor(word); f.Lookup(name) != nil && !f.given("graph") && !f.given("instance") {
		return fmt.Sprintf("; to read that network, write -%s %s", name, escape.ShellWord(word))
	}
	return ""
}

// graphFlagFor returns the flag that takes a word for a network, or "" if it is neither a file nor a benchmark graph.
func graphFlagFor(word string) string {
	if info, err := os.Stat(word); err == nil && !info.IsDir() {
		return "graph"
	}
	if _, err := instances.Find(word); err == nil {
		return "instance"
	}
	return ""
}

func isRunFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() && !files.Missing(filepath.Join(path, result.ResultFile))
}

// takeGraph sets -graph or -instance to the operand, if there is one.
func (f *flagSet) takeGraph(operands []string) error {
	if len(operands) == 0 {
		return nil
	}
	switch word := operands[0]; {
	case f.given("graph") || f.given("instance"):
		return f.misuse(fmt.Sprintf("unexpected argument %q, since a flag names the network", word))
	case graphFlagFor(word) == "instance":
		return f.Set("instance", word)
	case isRunFolder(word):
		return badInput(fmt.Errorf("%s is the folder of a run, not a network%s", word, adviseCommand(word)))
	default:
		return f.Set("graph", word)
	}
}
