package main

import (
	"cmp"
	"flag"
	"fmt"
	"slices"
	"strings"
)

const (
	helpWidth  = 100
	helpIndent = 26 // the column where the description of a flag begins
)

func (f *flagSet) help() string {
	var b strings.Builder
	u := f.usage
	fmt.Fprintf(&b, "Usage: %s [flags]\n", strings.Join(append([]string{f.Name()}, u.operands...), " "))
	if u.command == "" {
		fmt.Fprintf(&b, "       %s COMMAND [flags]\n", program)
	}
	fmt.Fprintf(&b, "\n%s\n", wrap(u.about, 0))
	if len(u.examples) > 0 {
		b.WriteString("\nExamples:\n")
	}
	for _, example := range u.examples {
		fmt.Fprintf(&b, "  %s %s\n", program, example)
	}
	if u.command == "" {
		b.WriteString("\nCommands (each has its own -h):\n")
		for _, name := range commandNames() {
			b.WriteString(helpRow(name, commands[name].summary))
		}
	}
	for _, title := range append([]string{""}, f.titles...) {
		heading := "\n" + cmp.Or(title, "Flags") + ":\n"
		f.VisitAll(func(fl *flag.Flag) {
			if f.titleOf[fl.Name] == title {
				b.WriteString(heading + flagRow(fl))
				heading = ""
			}
		})
	}
	return b.String()
}

func flagRow(fl *flag.Flag) string {
	value, text := flag.UnquoteUsage(fl)
	if !slices.Contains([]string{"", "0", "0s", "false"}, fl.DefValue) {
		text += " (default " + fl.DefValue + ")"
	}
	return helpRow(strings.TrimSpace("-"+fl.Name+" "+strings.ToUpper(value)), text)
}

func helpRow(term, text string) string {
	if len(term) > helpIndent-3 {
		term += "\n" + strings.Repeat(" ", helpIndent-1)
	}
	return fmt.Sprintf("  %-*s %s\n", helpIndent-3, term, wrap(text, helpIndent))
}

// wrap fills each line of a text that begins at the given column.
func wrap(text string, indent int) string {
	var lines []string
	for paragraph := range strings.Lines(text) {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			if line != "" && indent+len(line)+1+len(word) > helpWidth {
				lines, line = append(lines, line), ""
			}
			line = strings.TrimSpace(line + " " + word)
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n"+strings.Repeat(" ", indent))
}
