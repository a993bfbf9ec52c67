package input

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// The sources of a graph.
const (
	Published = "published"
	Generated = "generated"
	File      = "file"
)

// Input is a loaded problem.
type Input struct {
	Name    string // the instance's, or the file's without its folder
	Source  string
	Network *network.Network // its Notes are for the user, and cover the costs too
	Problem *evaluator.Problem
	Costs   string // where the costs came from, in a few words
	Flags   Flags  // with their defaults filled in, so that they name the same problem again
}

// Load reads the graph and its costs. Every error is the fault of the input,
// except that of ctx. When ctx ends, Load returns at once and leaves the
// reading behind, since a read of standard input cannot be called off.
func (f *Flags) Load(ctx context.Context, stdin io.Reader) (*Input, error) {
	if err := f.validate(); err != nil {
		return nil, err
	}
	in := &Input{Flags: *f}
	done := make(chan error, 1)
	go func() { done <- in.load(stdin) }()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case err := <-done:
		if err != nil {
			return nil, err
		}
		return in, nil
	}
}

func (in *Input) load(stdin io.Reader) (err error) {
	if in.Flags.Graph != "" {
		err = in.readFile(stdin)
	} else {
		err = in.readInstance()
	}
	if err != nil {
		return err
	}
	costs, err := in.costs(stdin)
	if err != nil {
		return err
	}
	in.noteUnused()
	var protected []evaluator.Node
	if in.Flags.Protect != "" {
		if protected, err = in.Network.ReadNodes(in.Flags.Protect, stdin); err != nil {
			return err
		}
	}
	in.Problem, err = evaluator.NewProblem(in.Network.Graph, costs, protected...)
	return err
}

func (in *Input) readFile(stdin io.Reader) (err error) {
	path := in.Flags.Graph
	in.Name, in.Source = filepath.Base(path), File
	if path == "-" {
		in.Name = "stdin"
	}
	in.Network, err = network.ReadFile(path, stdin, in.Flags.Network)
	if instance, unknown := instances.Find(path); err != nil && unknown == nil && missing(path) {
		return fmt.Errorf("%w; for the benchmark graph, write -instance %s", err, instance.Name)
	}
	return err
}

func (in *Input) readInstance() error {
	instance, err := instances.Find(in.Flags.Instance)
	if err != nil {
		if !missing(in.Flags.Instance) {
			return fmt.Errorf("unknown instance %q; to read that file, write -graph in place of -instance", in.Flags.Instance)
		}
		return err
	}
	store := instances.NewStore(in.Flags.Data)
	data, err := store.Read(instance)
	if err != nil {
		return err
	}
	in.Name, in.Flags.Instance = instance.Name, instance.Name
	if store.Chosen {
		in.Flags.Data = store.Dir
	}
	var g *evaluator.Graph
	if data == nil {
		in.Source = Generated
		g, err = instance.StandIn()
	} else {
		in.Source = Published
		g, err = parsePublished(data)
	}
	if err != nil {
		return err
	}
	in.Network = network.FromGraph(g).WithOptions(in.Flags.Network)
	return nil
}

func parsePublished(data []byte) (*evaluator.Graph, error) {
	read, err := network.ReadFile("-", bytes.NewReader(data), network.Options{})
	if err != nil {
		return nil, err
	}
	return read.Graph, nil
}

func (in *Input) costs(stdin io.Reader) ([]float64, error) {
	f, g := &in.Flags, in.Network.Graph
	switch {
	case f.CostAttribute != "":
		in.Costs = "from the attribute " + f.CostAttribute
		return in.Network.AttributeCosts(f.CostAttribute, f.CostDefault)
	case f.Weights == "" && in.Source == File:
		f.Weights = unitCosts
	case f.Weights == "":
		f.Weights = randomCosts
	}
	switch f.Weights {
	case unitCosts:
		in.Costs = "1 for each node"
		return evaluator.UnitCosts(g), nil
	case randomCosts:
		in.Costs = fmt.Sprintf("random from %v to %v, seed %d", f.Formula.Min, f.Formula.Max, f.Formula.Seed)
		return evaluator.RandomCosts(g, f.Formula.Seed, f.Formula.Min, f.Formula.Max), nil
	case logCosts:
		in.Costs = fmt.Sprintf("ln(degree) + %v", f.Formula.Offset)
		return evaluator.LogCosts(g, f.Formula.Offset), nil
	case "-":
		in.Costs = "from standard input"
	default:
		if missing(f.Weights) {
			return nil, fmt.Errorf("weights is %q; it must be unit, random, log or a file, and there is no such file", f.Weights)
		}
		in.Costs = "from " + f.Weights
	}
	return in.Network.ReadCosts(f.Weights, stdin, f.CostDefault)
}

// noteUnused warns rather than refuses, so that -weights can override a
// configuration file that was written for other costs.
func (in *Input) noteUnused() {
	f := in.Flags
	note := func(unused bool, text string) {
		if unused {
			in.Network.Notes = append(in.Network.Notes, text)
		}
	}
	random := f.Formula
	random.Offset = defaultFormula.Offset
	computed := f.Weights == unitCosts || f.Weights == randomCosts || f.Weights == logCosts
	note(random != defaultFormula && f.Weights != randomCosts, "-cost-min, -cost-max and -cost-seed have no effect without -weights random")
	note(f.Formula.Offset != defaultFormula.Offset && f.Weights != logCosts, "-cost-offset has no effect without -weights log")
	note(f.CostDefault != nil && computed, "-cost-default has no effect without a cost table or -cost-attribute")
}

func missing(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}
