package main

import (
	"cmp"
	"flag"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cli/completion"
	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

func init() {
	register(command{name: "completion", summary: "print a script that completes commands and flags in a shell", run: printCompletion})
}

func printCompletion(con console, args []string) error {
	shells := completion.Shells()
	flags := newFlags(usage{
		command:  "completion",
		operands: []string{strings.Join(shells, "|")},
		about:    "Prints a script with which the shell completes this program's commands, flags and their values.",
		examples: []string{
			"completion bash > ~/.local/share/bash-completion/completions/cndp-actors",
			`completion zsh > "${fpath[1]}/_cndp-actors"`,
			"completion fish > ~/.config/fish/completions/cndp-actors.fish",
		},
	})
	operands, err := flags.parse(con, args)
	if err != nil {
		return err
	}
	if !slices.Contains(shells, operands[0]) {
		return flags.misuse(fmt.Sprintf("the shell is %q; it must be one of %s", operands[0], strings.Join(shells, ", ")))
	}
	return describeProgram().Write(con.stdout, operands[0])
}

// describeProgram reads what there is to complete from the commands' own flags.
func describeProgram() completion.Program {
	solving := newSolveFlags().set
	p := completion.Program{Name: program, Flags: describeFlags(solving)}
	for _, name := range commandNames() {
		flags := flagsOf(commands[name])
		operand := cmp.Or(append(slices.Clone(flags.usage.operands), flags.usage.optional)...)
		p.Commands = append(p.Commands, completion.Command{
			Name: name, Summary: commands[name].summary, Flags: describeFlags(flags), Operand: valueFor(operand),
		})
	}
	topics := slices.Concat(commandNames(), solving.topics(), []string{allTopics})
	p.Commands = append(p.Commands,
		completion.Command{Name: "help", Summary: "describe a command, or the flags of a topic", Operand: completion.Value{Words: topics}},
		completion.Command{Name: "version", Summary: "print the version"})
	return p
}

// afterSummary is the part of a flag's description that a shell's menu has no room for.
var afterSummary = regexp.MustCompile(`(?s)(; | \(default).*`)

func describeFlags(flags *flagSet) []completion.Flag {
	described := []completion.Flag{{Name: "h", Summary: "show the help"}}
	flags.VisitAll(func(fl *flag.Flag) {
		placeholder, text := flag.UnquoteUsage(fl)
		each := completion.Flag{Name: fl.Name, Summary: afterSummary.ReplaceAllString(text, "")}
		if kind, ok := fl.Value.(interface{ IsBoolFlag() bool }); !ok || !kind.IsBoolFlag() {
			each.Value = new(valueOf(fl, placeholder, text))
		}
		described = append(described, each)
	})
	return described
}

// valueFor returns what a placeholder, such as DIR or yes|no, stands for.
func valueFor(placeholder string) (v completion.Value) {
	for word := range strings.SplitSeq(strings.ToLower(placeholder), "|") {
		switch {
		case word == "file" || word == "log":
			v.Files = true
		case word == "dir":
			v.Folders = true
		case strings.Contains(placeholder, "|"):
			v.Words = append(v.Words, word)
		}
	}
	return v
}

var plainWord = regexp.MustCompile(`[a-z][a-z0-9-]*`)

// valueOf returns what to offer for a flag. Where its description lists the choices, the flag itself tells them from the other words.
func valueOf(fl *flag.Flag, placeholder, text string) completion.Value {
	v := valueFor(placeholder)
	accepted := func(accepts func(word string) bool) []string {
		words := slices.DeleteFunc(plainWord.FindAllString(text, -1), func(word string) bool { return !accepts(word) })
		return slices.Compact(slices.Sorted(slices.Values(words)))
	}
	switch fl.Name {
	case "instance", "instances":
		all, _ := instances.Select("") // The whole catalogue cannot fail.
		for _, instance := range all {
			v.Words = append(v.Words, instance.Name)
		}
	case "weights":
		v = completion.Value{Words: []string{"unit", "random", "log"}, Files: true}
	case "graphs":
		v.Files = true
	case "fronts":
		v.Folders = true
	case "topology":
		v.Words = config.TopologyNames()
	case "algorithm", "schedule", "without":
		v.Words = accepted(func(word string) bool { return searchAccepts(fl.Name, word) })
	case "format", "plot":
		if v.Words = detect.Formats(); fl.Value.Set("no such format") != nil { // That of a graph's file is checked later.
			v.Words = accepted(func(word string) bool { return fl.Value.Set(word) == nil })
		}
	}
	return v
}

func searchAccepts(name, value string) bool {
	cfg, flags := config.Default(), flag.NewFlagSet("", flag.ContinueOnError)
	cfg.Bind(flags)
	return flags.Set(name, value) == nil && cfg.Validate() == nil
}
