// Package completion writes the scripts with which shells complete a program's commands and flags.
package completion

import (
	"embed"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/template"
)

// Shells returns the shells that have a script.
func Shells() []string { return []string{"bash", "fish", "zsh"} }

// Program is what a script completes. Names and words must need no quotes in a shell.
type Program struct {
	Name     string
	Flags    []Flag // of the program without a command
	Commands []Command
}

// Command is a subcommand.
type Command struct {
	Name, Summary string
	Flags         []Flag
	Operand       Value
}

// Flag is a flag, named without its dash.
type Flag struct {
	Name, Summary string
	Value         *Value // nil for a switch
}

// Value says what to offer for an argument. The zero value offers nothing.
type Value struct {
	Words          []string
	Files, Folders bool
}

//go:embed *.tmpl
var sources embed.FS

// Write writes the script for one of the [Shells].
func (p Program) Write(w io.Writer, shell string) error {
	if !slices.Contains(Shells(), shell) {
		return fmt.Errorf("there is no completion for %q; the shells are %s", shell, strings.Join(Shells(), ", "))
	}
	script, err := template.New(shell+".tmpl").Funcs(template.FuncMap{
		"words":    func(words []string) string { return strings.Join(words, " ") },
		"function": func() string { return "_" + strings.ReplaceAll(p.Name, "-", "_") },
		"all":      func() []Command { return append([]Command{{Flags: p.Flags}}, p.Commands...) },
		// These two escape a summary for its place between single quotes.
		"zsh":  strings.NewReplacer(`'`, `'\''`, `\`, `\\`, `[`, `\[`, `]`, `\]`, `:`, `\:`).Replace,
		"fish": strings.NewReplacer(`'`, `\'`, `\`, `\\`).Replace,
	}).ParseFS(sources, shell+".tmpl")
	if err != nil {
		return err
	}
	return script.Execute(w, p)
}
