package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
)

// usage is what -h says of a command, besides its flags.
type usage struct {
	command  string   // "pick"; empty for solving
	operands []string // the arguments that must come with the flags, such as "DIR"
	optional string   // an argument that may follow those
	about    string
	examples []string // each without the program's name
	common   []string // the flags that -h describes, with the others by topic; nil describes all
}

// flagSet is a [flag.FlagSet] with grouped help, and operands among the flags.
type flagSet struct {
	*flag.FlagSet
	usage   usage
	titles  []string          // of the groups, in order
	titleOf map[string]string // by flag name
}

func newFlags(u usage) *flagSet {
	set := flag.NewFlagSet(strings.TrimSpace(program+" "+u.command), flag.ContinueOnError)
	set.SetOutput(io.Discard)
	return &flagSet{FlagSet: set, usage: u, titleOf: map[string]string{}}
}

// group lists the flags that bind defines under a title of their own.
func (f *flagSet) group(title string, bind func(*flag.FlagSet)) {
	f.VisitAll(func(fl *flag.Flag) { f.assign(fl, "") })
	bind(f.FlagSet)
	f.VisitAll(func(fl *flag.Flag) { f.assign(fl, title) })
	f.titles = append(f.titles, title)
}

// regroup moves some flags to a group of their own.
func (f *flagSet) regroup(title string, names ...string) {
	for _, name := range names {
		f.titleOf[name] = title
	}
	f.titles = append(f.titles, title)
}

func (f *flagSet) assign(fl *flag.Flag, title string) {
	if _, ok := f.titleOf[fl.Name]; !ok {
		f.titleOf[fl.Name] = title
	}
}

// parse sets the flags and returns the usage's operands, and the optional one if it is given. A command
// returns its error as it is: bad input, or [flag.ErrHelp] once the help is printed.
func (f *flagSet) parse(con console, args []string) ([]string, error) {
	var operands []string
	for len(args) > 0 {
		if err := f.Parse(args); errors.Is(err, flag.ErrHelp) {
			if asker, ok := con.stdout.(*flagsWanted); ok {
				asker.flags = f
			}
			return nil, cmp.Or(f.printHelp(con, f.Arg(0)), err)
		} else if err != nil {
			return nil, f.misuse(f.explain(err))
		}
		if args = f.Args(); len(args) > 0 {
			operands, args = append(operands, args[0]), args[1:]
		}
	}
	want, most := f.usage.operands, len(f.usage.operands)
	if f.usage.optional != "" {
		most++
	}
	switch {
	case len(operands) < len(want):
		return nil, f.misuse(want[len(operands)] + " is missing")
	case len(operands) > most:
		return nil, f.misuse(fmt.Sprintf("unexpected argument %q%s", operands[most], f.adviseArgument(operands[most])))
	}
	return operands, nil
}

// flagsWanted stands in for standard output, to be told the flags of the command that prints its help there.
type flagsWanted struct{ flags *flagSet }

func (*flagsWanted) Write(text []byte) (int, error) { return len(text), nil }

// flagsOf returns the flags of a command, which defines them only as it runs.
func flagsOf(c command) *flagSet {
	var wanted flagsWanted
	_ = c.run(console{stdout: &wanted, stderr: io.Discard}, []string{"-h"}) // The error is always flag.ErrHelp.
	return wanted.flags
}

// given reports whether the flag was set.
func (f *flagSet) given(name string) bool { return flagvalue.Given(f.FlagSet)[name] }

// misuse returns bad input that points to the help.
func (f *flagSet) misuse(problem string) error {
	return badInput(fmt.Errorf("%s (see %s -h)", problem, f.Name()))
}

// explain improves on the flag package's errors, which have no types to tell them apart.
func (f *flagSet) explain(err error) string {
	if name, ok := strings.CutPrefix(err.Error(), "flag provided but not defined: -"); ok {
		if nearest := suggest.Nearest(name, suggest.Flags(f.FlagSet)); nearest != "" {
			return fmt.Sprintf("unknown flag -%s; the nearest is -%s", name, nearest)
		}
		return "unknown flag -" + name
	}
	var value, name string
	if _, failed := fmt.Sscanf(err.Error(), "invalid value %q for flag -%s parse error", &value, &name); failed == nil {
		if fl := f.Lookup(strings.TrimSuffix(name, ":")); fl != nil && flagvalue.Expected(fl) != "" {
			return fmt.Sprintf("-%s is %q; it must be %s", fl.Name, value, flagvalue.Expected(fl))
		}
	}
	// An error that begins with its flag's name, as that of a wrong scenario does, says all by itself.
	if _, cause, ok := strings.Cut(err.Error(), fmt.Sprintf("%q for flag -%s ", value, name)); ok && strings.HasPrefix(cause, strings.TrimSuffix(name, ":")+" ") {
		return cause
	}
	return err.Error()
}
