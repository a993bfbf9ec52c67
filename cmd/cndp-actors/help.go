package main

import (
	"cmp"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
)

const (
	helpWidth  = 100
	helpIndent = 26 // the column where the description of a flag begins
)

// allTopics is the topic that describes every flag.
const allTopics = "all"

// showHelp serves help, help TOPIC, help COMMAND and help COMMAND TOPIC.
func showHelp(con console, args []string) error {
	run, flags := solve, newSolveFlags().set
	if len(args) > 0 {
		if c, ok := commands[args[0]]; ok {
			run, flags, args = c.run, flagsOf(c), args[1:]
		}
	}
	if len(args) == 0 || strings.HasPrefix(args[0], "-") {
		return run(con, []string{"-h"})
	}
	if _, ok := flags.titleFor(args[0]); !ok && args[0] != allTopics {
		names := append(flags.topics(), allTopics)
		if flags.usage.command == "" {
			names = append(names, commandNames()...)
		}
		return flags.misuse(fmt.Sprintf("there is no help on %q%s", args[0], suggest.Hint(args[0], names)))
	}
	return flags.printHelp(con, args[0])
}

// topicOf returns the word that asks for a group of flags: reading-files for "Reading files".
func topicOf(title string) string {
	if end := strings.IndexAny(title, ":("); end >= 0 {
		title = title[:end]
	}
	return strings.ToLower(strings.Join(strings.Fields(title), "-"))
}

func (f *flagSet) topics() (topics []string) {
	for _, title := range f.groups() {
		topics = append(topics, topicOf(title))
	}
	return topics
}

// groups returns the titles in their order, each once.
func (f *flagSet) groups() (titles []string) {
	for _, title := range f.titles {
		if !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return titles
}

// titleFor returns the group that a topic names, or that holds the flag of that name.
func (f *flagSet) titleFor(topic string) (title string, ok bool) {
	if i := slices.Index(f.topics(), strings.ToLower(topic)); i >= 0 {
		return f.groups()[i], true
	}
	return f.titleOf[topic], f.Lookup(topic) != nil
}

// flagsUnder returns the flags of a group, by name.
func (f *flagSet) flagsUnder(title string) (flags []*flag.Flag) {
	f.VisitAll(func(fl *flag.Flag) {
		if f.titleOf[fl.Name] == title {
			flags = append(flags, fl)
		}
	})
	return flags
}

// printHelp prints the flags of a topic. Any other word after -h is ignored, as flags there are.
func (f *flagSet) printHelp(con console, topic string) error {
	var text string
	switch title, ok := f.titleFor(topic); {
	case ok:
		text = strings.TrimPrefix(f.describeGroup(title), "\n")
	case topic == allTopics || f.usage.common == nil:
		text = f.introduction() + f.listCommands()
		for _, title := range append([]string{""}, f.groups()...) {
			text += f.describeGroup(title)
		}
	default:
		text = f.introduction() + f.describeCommon() + f.listCommands() + f.listTopics()
	}
	_, err := io.WriteString(con.stdout, text)
	return err
}

func (f *flagSet) introduction() string {
	var b strings.Builder
	u := f.usage
	words := append([]string{f.Name()}, u.operands...)
	if u.optional != "" {
		words = append(words, "["+u.optional+"]")
	}
	fmt.Fprintf(&b, "Usage: %s [flags]\n", strings.Join(words, " "))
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
	return b.String()
}

func (f *flagSet) listCommands() string {
	if f.usage.command != "" {
		return ""
	}
	text := "\nCommands (each has its own -h):\n"
	for _, name := range commandNames() {
		text += helpRow(name, commands[name].summary)
	}
	return text
}

func (f *flagSet) describeGroup(title string) (text string) {
	for _, fl := range f.flagsUnder(title) {
		text = cmp.Or(text, "\n"+cmp.Or(title, "Flags")+":\n") + flagRow(fl)
	}
	return text
}

func (f *flagSet) describeCommon() string {
	text := "\nMain flags:\n"
	for _, name := range f.usage.common {
		text += flagRow(f.Lookup(name))
	}
	return text
}

func (f *flagSet) listTopics() string {
	return fmt.Sprintf("\nMore flags: %[1]s -h TOPIC, or -h %[2]s for every flag. The topics:\n  %[3]s\n",
		f.Name(), allTopics, wrap(strings.Join(f.topics(), ", "), 2))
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
