package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/order"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/view/orderview"
	"github.com/cndp-actors/cndp-actors/internal/view/terminal"
)

// scoreRanking prints a user's ranking beside our order for a run, and plots them in its folder.
func (e *evaluation) scoreRanking(operands []string) error {
	switch {
	case e.list() != "":
		return e.flags.misuse("give a set or -ranking, not both")
	case len(operands) == 0:
		return e.flags.misuse("-ranking is scored against a finished run, so DIR is missing")
	}
	run, err := e.openRun(operands[0])
	if err != nil {
		return err
	}
	if err := order.Offered(run); err != nil {
		return badInput(err)
	}
	ranking, err := e.readAgainst(run, e.ranking)
	if err != nil {
		return err
	}
	element := run.Problem.Question().Element()
	if !slices.ContainsFunc(ranking, func(v evaluator.Node) bool { return !run.Problem.Protected(v) }) {
		return badInput(fmt.Errorf("the ranking has no %s that the run may remove", element))
	}
	dir := runFolder(operands[0])
	c, err := e.ourOrder(run, dir)
	if err != nil {
		return err
	}
	if err := c.Add(ranking); err != nil {
		return err
	}
	if c.Protected > 0 {
		e.con.notef("note: passed over %s in the ranking", numfmt.Counted(c.Protected, "protected "+element))
	}
	plot := filepath.Join(dir, order.RankingPlot+e.plot.String())
	unsaved := files.Write(plot, func(w io.Writer) error { return orderview.WritePlot(w, c, e.plot) })
	if *e.asJSON {
		err = c.WriteJSON(e.con.stdout, nil)
	} else {
		_, err = io.WriteString(e.con.stdout, terminal.Fit(e.con.stdout, orderview.Text(c)))
	}
	if unsaved == nil {
		e.con.notef("Saved the plot as %s", plot)
	}
	return errors.Join(unsaved, err)
}

// ourOrder compares the order that a run's folder holds, or else one that is found now.
func (e *evaluation) ourOrder(run *result.Run, dir string) (*order.Comparison, error) {
	ours, err := order.Open(dir, run.Problem)
	if err != nil {
		return nil, badInput(err)
	}
	if ours == nil {
		e.con.notef("note: the run has no order yet, so one is found now; %s order %s would save it", program, escape.ShellPath(dir))
		return findOrder(context.Background(), e.con, run, time.Time{}, defaultOrderSeed)
	}
	yardsticks, err := order.NewYardsticks(run)
	if err != nil {
		return nil, err
	}
	return yardsticks.Compare(ours), nil
}
