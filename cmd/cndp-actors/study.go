package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/study"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
	"github.com/cndp-actors/cndp-actors/internal/view/studyreport"
	"github.com/cndp-actors/cndp-actors/internal/view/terminal"
)

func init() {
	register(command{name: "study", summary: "compare algorithms over graphs, costs and seeds, as the paper does, or vary one setting", run: runStudy})
}

var studyUsage = usage{
	command: "study",
	about: "Runs each algorithm on each graph under each weighting, several times, and writes the paper's tables and figures " +
		"and a page with all of them. With -vary, it shows quality against the levels of any search flag. " +
		"Each run is saved as it ends: the same command continues a study that was stopped.",
	examples: []string{
		"study -instances BA500,ER235 -runs 5 -generations 500 -out quick",
		"study -instances FF250 -algorithms mea,i-moead,i-moead:flip-rate=1/n -out flips",
		"study -graphs roads.csv -algorithms mea-ls,degree,betweenness -time 5s -runs 5 -out roads",
		"study -instances ER235 -vary drop=0,0.2,0.4 -runs 10 -effort 50000 -generations 20 -out loss",
	},
	common: []string{"instances", "graphs", "weights", "algorithms", "vary", "runs", "generations", "time", "budget", "jobs", "out"},
}

func runStudy(con console, args []string) error {
	var (
		described  study.Flags
		dir        string
		plot       chart.Format
		reportOnly bool
	)
	flags := newFlags(studyUsage)
	flags.group("Problems", described.BindProblems)
	flags.group("Question", described.Input.BindQuestion)
	flags.group("Runs", described.BindRuns)
	regroupSearch(flags)
	flags.group("Reading files", described.Input.BindReading)
	flags.group("Output", func(set *flag.FlagSet) {
		set.StringVar(&dir, "out", "", "keep the study in `DIR`, or continue the one that is there")
		set.Var(&plot, "plot", "draw the figures in this `FORMAT`: svg or png")
		set.BoolVar(&reportOnly, "report-only", false, "make no runs; write the tables and figures of those that are saved")
	})
	if _, err := flags.parse(con, args); err != nil {
		return err
	}
	switch dir {
	case "":
		return flags.misuse("-out DIR is missing")
	case "-":
		return flags.misuse("a study is kept in a folder, so -out cannot be standard output")
	}
	ctx, stop := interruptible()
	defer stop()
	plan, err := described.Plan(ctx)
	if err != nil {
		return badInput(err)
	}
	for _, note := range plan.Notes {
		con.notef("note: %s", note)
	}
	s, err := plan.Open(dir, !reportOnly)
	if err != nil {
		return badInput(err)
	}
	var failure error
	if done, total := s.Count(); done < total && !reportOnly {
		con.notef("%s in all, %s to go", numfmt.Counted(total, "run"), numfmt.Count(total-done))
		bar := terminal.NewBar(con.stderr, true)
		failure = s.Run(ctx, programVersion(), func(at study.Progress) { showStudy(con, bar, at) })
		bar.Close()
	}
	summary, err := studyreport.Write(s, plot)
	_, lost := io.WriteString(con.stdout, summary)
	if err = errors.Join(err, lost); err != nil && errors.Is(failure, context.Canceled) {
		return err // an interruption would hide it
	}
	return errors.Join(failure, err)
}

// showStudy draws a bar on a terminal, and elsewhere prints a line for each run.
func showStudy(con console, bar *terminal.Bar, at study.Progress) {
	parts := []string{fmt.Sprintf("%d of %d runs", at.Done, at.Total)}
	if at.Left > 0 {
		parts = append(parts, fmt.Sprintf("%v left", at.Left))
	}
	if !bar.Draw(at.Fraction, parts...) && at.Finished != "" {
		con.notef("%s: %s", strings.Join(parts, ", "), at.Finished)
	}
}
