// Command cndp-actors finds the trade-off between the cost of removing nodes
// from a network and the pairs of nodes that stay connected.
// Run cndp-actors -h for its flags and subcommands.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/view/terminal"
)

const program = "cndp-actors"

// The exit statuses.
const (
	statusDone        = 0
	statusFailed      = 1
	statusBadInput    = 2
	statusInterrupted = 130
)

// console is a command's standard streams: results go to stdout, progress and
// messages to stderr.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

// notef prints a line for the user on stderr, with control characters made harmless.
func (c console) notef(format string, args ...any) {
	_, _ = fmt.Fprintln(c.stderr, terminal.Fit(c.stderr, escape.Text(fmt.Sprintf(format, args...)))) // nowhere is left to report a failure
}

// print lets write print a command's answer. If that is text for people, it is fitted to the terminal's width.
func (c console) print(forPeople bool, write func(io.Writer) error) error {
	if !forPeople {
		return write(c.stdout)
	}
	var text strings.Builder
	if err := write(&text); err != nil {
		return err
	}
	_, err := io.WriteString(c.stdout, terminal.Fit(c.stdout, text.String()))
	return err
}

// report prints an error, or each of several that were joined, on a line of its own.
func (c console) report(err error) {
	joined, ok := err.(interface{ Unwrap() []error })
	if !ok || !strings.Contains(err.Error(), "\n") {
		c.notef("%s: %v", program, err)
		return
	}
	for _, each := range joined.Unwrap() {
		c.report(each)
	}
}

// command is a subcommand. Its file registers it in an init function.
type command struct {
	name    string
	summary string // one line for the list of commands, without a full stop
	run     func(con console, args []string) error
}

var commands = map[string]command{}

func register(c command) { commands[c.name] = c }

func commandNames() []string { return slices.Sorted(maps.Keys(commands)) }

// inputError marks an error as the fault of the flags or of the files that they name.
type inputError struct{ error }

func (e inputError) Unwrap() error { return e.error }

// badInput makes err end the program with status 2. It returns nil for nil.
func badInput(err error) error {
	if err == nil {
		return nil
	}
	return inputError{err}
}

// signalGrace is how long after the first signal another is taken for its
// echo. Wrappers such as timeout send one to the process and one to its group.
const signalGrace = 2 * time.Second

// interruptible returns a context that SIGINT, SIGTERM or SIGHUP ends. A command
// that does not call it is killed by them, and so is any command by a later signal.
// An error that wraps [context.Canceled] ends the program with status 130.
func interruptible() (context.Context, context.CancelFunc) {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // nohup ignores it, and asking for it would undo that
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	context.AfterFunc(ctx, func() { time.AfterFunc(signalGrace, stop) })
	return ctx, stop
}

func main() {
	os.Exit(run(console{os.Stdin, os.Stdout, os.Stderr}, os.Args[1:]))
}

func run(con console, args []string) int {
	err := dispatch(con, args)
	switch {
	case err == nil, errors.Is(err, flag.ErrHelp):
		return statusDone
	case errors.Is(err, context.Canceled):
		con.notef("%s: interrupted", program)
		return statusInterrupted
	}
	con.report(err)
	if errors.As(err, new(inputError)) {
		return statusBadInput
	}
	return statusFailed
}

func dispatch(con console, args []string) error {
	if len(args) == 0 || strings.HasPrefix(args[0], "-") {
		return solve(con, args)
	}
	name, rest := args[0], args[1:]
	if c, ok := commands[name]; ok {
		return c.run(con, rest)
	}
	switch name {
	case "help":
		return showHelp(con, rest)
	case "version":
		return solve(con, append([]string{"-version"}, rest...))
	}
	return badInput(fmt.Errorf("unknown command %q%s", name, adviseCommand(name)))
}
