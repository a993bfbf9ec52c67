// Package load reads what the command reads: a network's file with its costs, and a saved run.
package load

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// Network is a problem, with what its files said besides.
type Network struct {
	Problem *evaluator.Problem
	Labels  []string // by node, and empty for a node without one; nil if none has one
	Notes   []string // what was dropped or assumed, in lines for the user
}

// File reads a network in any format that the command reads. The path "-" is standard input.
//
// The flags are the command's for the question, the costs and the reading of files, as in
//
//	load.File(ctx, "roads.csv", "-weights", "costs.csv", "-header", "yes")
//
// Where a file can be read in two ways, the error names the flag that settles it.
func File(ctx context.Context, path string, flags ...string) (*Network, error) {
	var problem input.Flags
	set := flag.NewFlagSet("load", flag.ContinueOnError)
	set.SetOutput(io.Discard)
	problem.BindQuestion(set)
	problem.BindCosts(set)
	problem.BindReading(set)
	if err := set.Parse(flags); err != nil {
		return nil, err
	}
	if set.NArg() > 0 {
		return nil, fmt.Errorf("%q is neither a flag nor a flag's value", set.Arg(0))
	}
	problem.Graph = path
	in, err := problem.Load(ctx, os.Stdin)
	if err != nil {
		return nil, err
	}
	return &Network{Problem: in.Problem, Labels: in.Network.Labels, Notes: in.Network.Notes}, nil
}

// Run is a finished run that the command saved.
type Run struct {
	Network
	Points []evaluator.Point // the front, in rising cost

	saved *result.Run
}

// Saved opens the run in a folder, from this version of the command or an earlier one. It needs none of the run's input files.
func Saved(dir string) (*Run, error) {
	saved, err := result.Open(dir)
	if err != nil {
		return nil, err
	}
	run := &Run{Network: Network{Problem: saved.Problem, Labels: saved.Labels}, Points: slices.Clone(saved.Points), saved: saved}
	if saved.Warning != nil {
		run.Notes = []string{fmt.Sprintf("%v; using the points of %s", saved.Warning, result.ResultFile)}
	}
	return run, nil
}

// Solution returns point i of the front with its set. It recomputes the point, and fails if the files were changed.
func (r *Run) Solution(i int) (evaluator.Solution, error) {
	if i < 0 || i >= len(r.saved.Points) {
		return evaluator.Solution{}, fmt.Errorf("the front has no point %d; its points are 0 to %d", i, len(r.saved.Points)-1)
	}
	return r.saved.Solution(i)
}
