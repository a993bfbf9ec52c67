package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/order"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
	"github.com/cndp-actors/cndp-actors/internal/view/orderview"
	"github.com/cndp-actors/cndp-actors/internal/view/terminal"
)

func init() {
	register(command{name: "order", summary: "find what to remove first, second and so on, for a finished run", run: runOrder})
}

// defaultOrderSeed is also the seed of the order that evaluate finds if a folder has none.
const defaultOrderSeed = 1

// orderFormat is a way to print an order. It is a [flag.Value].
type orderFormat string

const (
	orderText orderFormat = "text"
	orderCSV  orderFormat = "csv"
	orderJSON orderFormat = "json"
)

func (f orderFormat) String() string { return string(f) }

func (f *orderFormat) Set(name string) error {
	format := orderFormat(strings.ToLower(name))
	if !slices.Contains([]orderFormat{orderText, orderCSV, orderJSON}, format) {
		return errors.New("want text, csv or json")
	}
	*f = format
	return nil
}

type orderFlags struct {
	run    string
	time   time.Duration
	seed   uint64
	format orderFormat
	plot   chart.Format
}

func parseOrderFlags(con console, args []string) (*orderFlags, error) {
	flags := newFlags(usage{
		command:  "order",
		operands: []string{"DIR"},
		about: "Finds one order of removal for the run in DIR, with the least area under its curve: what is left, against the cost spent. " +
			"It uses the run's objective, costs and protection, and saves order.json, order.csv and a plot in DIR.",
		examples: []string{"order runs/first", "order runs/first -time 1m -format csv > steps.csv"},
	})
	o, asJSON := &orderFlags{format: orderText}, false
	flags.DurationVar(&o.time, "time", 0, "end this long after the start, such as 30s; without it, the work is fixed and the result repeats")
	flags.Uint64Var(&o.seed, "seed", defaultOrderSeed, "the seed `N` of the search")
	flags.Var(&o.format, "format", "print in this `FORMAT`: text, csv or json")
	flags.BoolVar(&asJSON, "json", false, "the same as -format json")
	flags.Var(&o.plot, "plot", "draw the plot in this `FORMAT`: svg or png")
	operands, err := flags.parse(con, args)
	switch {
	case err != nil:
		return nil, err
	case o.time < 0:
		return nil, flags.misuse("-time must not be negative")
	case asJSON && flags.given("format") && o.format != orderJSON:
		return nil, flags.misuse("give only one of -json and -format")
	case asJSON:
		o.format = orderJSON
	}
	o.run = operands[0]
	return o, nil
}

// runFolder returns the folder of a run that was named by it or by its result.json.
func runFolder(path string) string {
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		return filepath.Dir(path)
	}
	return path
}

// pngTime is about how much longer a PNG takes to draw than an SVG.
const pngTime = 250 * time.Millisecond

func runOrder(con console, args []string) error {
	o, err := parseOrderFlags(con, args)
	if err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	signal.Ignore(syscall.SIGPIPE)

	run, err := openRun(con, o.run)
	if err != nil {
		return err
	}
	dir := runFolder(o.run)
	if err := cmp.Or(order.Offered(run), order.CheckRoom(dir)); err != nil {
		return badInput(err)
	}
	earlier, err := order.Open(dir, run.Problem)
	if err != nil {
		return badInput(err)
	}
	con.notef("Searching for an order. Ctrl-C saves the best so far.")
	var deadline time.Time
	if o.time > 0 {
		deadline = started.Add(o.time - order.SavingTime(run.Problem))
		if slices.Contains(o.plots(dir), chart.PNG) {
			deadline = deadline.Add(-pngTime)
		}
	}
	c, err := findOrder(ctx, con, run, deadline, o.seed)
	if err != nil {
		return err
	}
	search := &order.Search{Seed: o.seed, Seconds: o.time.Seconds(), Interrupted: ctx.Err() != nil}

	var saved []string
	var unsaved error
	if earlier != nil && c.Area(earlier.Line()) < c.Area(c.OursLine) {
		con.notef("note: %s keeps its earlier order, whose area of %s%% is smaller than this one's; delete %s to replace it",
			dir, numfmt.Rounded(100*c.Area(earlier.Line())), order.DocumentFile)
	} else {
		saved, unsaved = o.save(dir, c, search)
	}
	if err := errors.Join(unsaved, o.print(con, c, search)); err != nil {
		return err
	}
	if len(saved) > 0 {
		con.notef("Saved in %s: %s", dir, strings.Join(saved, ", "))
	}
	if search.Interrupted {
		return context.Canceled
	}
	return nil
}

// findOrder searches until the deadline, unless that is zero.
func findOrder(ctx context.Context, con console, run *result.Run, deadline time.Time, seed uint64) (*order.Comparison, error) {
	limitGarbage(run.Problem.Variables())
	if !deadline.IsZero() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, deadline)
		defer cancel()
	}
	// The search begins on one core, which leaves another for the yardsticks.
	measured := sync.OnceValues(func() (*order.Yardsticks, error) { return order.NewYardsticks(run) })
	go measured() //nolint:errcheck // The call below waits for it, and reports its error.
	front, err := order.Sets(ctx, run)
	if err != nil {
		return nil, badInput(err)
	}
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		con.notef("note: loading and saving leave nothing of -time for the search, so the order is a rough one")
	}
	ours, err := order.Find(ctx, run.Problem, front, seed)
	if err != nil {
		return nil, err
	}
	yardsticks, err := measured()
	if err != nil {
		return nil, err
	}
	return yardsticks.Compare(ours), nil
}

// plots returns the format that was asked for, and any other whose file would go on showing an earlier order.
func (o *orderFlags) plots(dir string) []chart.Format {
	return slices.DeleteFunc([]chart.Format{chart.SVG, chart.PNG}, func(format chart.Format) bool {
		_, err := os.Stat(filepath.Join(dir, order.PlotFile+format.String()))
		return err != nil && format != o.plot
	})
}

// save writes the files side by side, and returns their names.
func (o *orderFlags) save(dir string, c *order.Comparison, search *order.Search) ([]string, error) {
	names := []string{order.DocumentFile, order.TableFile}
	fills := []func(io.Writer) error{func(w io.Writer) error { return c.WriteJSON(w, search) }, c.WriteCSV}
	for _, format := range o.plots(dir) {
		names = append(names, order.PlotFile+format.String())
		fills = append(fills, func(w io.Writer) error { return orderview.WritePlot(w, c, format) })
	}
	files.RemoveDrafts(dir, names...)
	errs := make([]error, len(names))
	var group sync.WaitGroup
	for i, name := range names {
		group.Go(func() { errs[i] = files.Write(filepath.Join(dir, name), fills[i]) })
	}
	group.Wait()
	files.SyncFolder(dir)
	return names, errors.Join(errs...)
}

func (o *orderFlags) print(con console, c *order.Comparison, search *order.Search) (err error) {
	if o.format != orderText && c.Partial() {
		con.notef("note: the run searched for one budget or limit; a run for the whole front may give a better order")
	}
	out := bufio.NewWriter(con.stdout)
	switch o.format {
	case orderJSON:
		err = c.WriteJSON(out, search)
	case orderCSV:
		err = c.WriteCSV(out)
	default:
		_, err = fmt.Fprint(out, terminal.Fit(con.stdout, orderview.Text(c)))
	}
	return cmp.Or(err, out.Flush())
}
