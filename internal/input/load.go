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
	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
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
	Spec    Spec   // with its defaults filled in, so that it names the same problem again
}

// Load reads the graph and its costs. Every error is the fault of the input,
// except that of ctx. When ctx ends, Load returns at once and leaves the
// reading behind, since a read of standard input cannot be called off.
func (s Spec) Load(ctx context.Context, stdin io.Reader) (*Input, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	in := &Input{Spec: s}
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
	if in.Spec.Graph != "" {
		err = in.readFile(stdin)
	} else {
		err = in.readInstance()
	}
	if err == nil && in.Spec.Coordinates != "" {
		in.Network.Coordinates, err = nodedata.ReadCoordinates(in.Network, in.Spec.Coordinates, stdin)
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
	if in.Spec.Protect != "" {
		if protected, err = nodedata.ReadRemoved(in.Network, in.Spec.Question, in.Spec.Protect, stdin); err != nil {
			return err
		}
	}
	in.Problem, err = in.Spec.Question.Problem(in.Network.Graph, costs, protected...)
	return err
}

func (in *Input) readFile(stdin io.Reader) (err error) {
	path := in.Spec.Graph
	in.Name, in.Source = filepath.Base(path), File
	if path == "-" {
		in.Name = "stdin"
	}
	in.Network, err = detect.ReadFile(path, stdin, in.Spec.reading())
	if instance, unknown := instances.Find(path); err != nil && unknown == nil && missing(path) {
		return fmt.Errorf("%w; for the benchmark graph, write -instance %s", err, instance.Name)
	}
	return err
}

func (in *Input) readInstance() error {
	instance, err := instances.Find(in.Spec.Instance)
	if err != nil {
		if !missing(in.Spec.Instance) {
			return fmt.Errorf("unknown instance %q; to read that file, write -graph in place of -instance", in.Spec.Instance)
		}
		return err
	}
	store := instances.NewStore(in.Spec.Data)
	data, err := store.Read(instance)
	if err != nil {
		return err
	}
	in.Name, in.Spec.Instance = instance.Name, instance.Name
	if store.Chosen {
		in.Spec.Data = store.Dir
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
	in.Network = &network.Network{Graph: g, Options: in.Spec.reading()}
	return nil
}

func parsePublished(data []byte) (*evaluator.Graph, error) {
	read, err := detect.ReadFile("-", bytes.NewReader(data), network.Options{})
	if err != nil {
		return nil, err
	}
	return read.Graph, nil
}

func (in *Input) costs(stdin io.Reader) ([]float64, error) {
	s, g := &in.Spec, in.Network.Graph
	switch {
	case s.Question.Links:
		return in.linkCosts(stdin)
	case s.CostAttribute != "":
		in.Costs = "from the attribute " + s.CostAttribute
		return nodedata.AttributeCosts(in.Network, s.CostAttribute, s.CostDefault)
	}
	switch s.defaultWeights(in.Source); s.Weights {
	case unitCosts:
		in.Costs = "1 for each node"
		return evaluator.UnitCosts(g), nil
	case randomCosts:
		in.Costs = fmt.Sprintf("random from %v to %v, seed %d", s.Formula.Min, s.Formula.Max, s.Formula.Seed)
		return evaluator.RandomCosts(g, s.Formula.Seed, s.Formula.Min, s.Formula.Max), nil
	case logCosts:
		in.Costs = fmt.Sprintf("ln(degree) + %v", s.Formula.Offset)
		return evaluator.LogCosts(g, s.Formula.Offset), nil
	}
	if err := in.nameCostTable(); err != nil {
		return nil, err
	}
	return nodedata.ReadCosts(in.Network, s.Weights, stdin, s.CostDefault)
}

// nameCostTable says that the costs come from the file of -weights, if there is such a file.
func (in *Input) nameCostTable() error {
	path := in.Spec.Weights
	if path != "-" && missing(path) {
		return fmt.Errorf("weights is %q; it must be unit, random, log or a file, and there is no such file", path)
	}
	in.Costs = "from " + parse.DisplayName(path)
	return nil
}

// noteUnused warns rather than refuses, so that -weights can override a
// configuration file that was written for other costs.
func (in *Input) noteUnused() {
	s := in.Spec
	note := func(unused bool, text string) {
		if unused {
			in.Network.Notes = append(in.Network.Notes, text)
		}
	}
	random := s.Formula
	random.Offset = defaultFormula.Offset
	note(random != defaultFormula && s.Weights != randomCosts, "-cost-min, -cost-max and -cost-seed have no effect without -weights random")
	note(s.Formula.Offset != defaultFormula.Offset && s.Weights != logCosts, "-cost-offset has no effect without -weights log")
	note(in.Source != File && s.Reading.Where+s.Reading.Missing != "", "-where and -missing have no effect without -graph")
	note(s.CostDefault != nil && s.computesCosts(), "-cost-default has no effect without a cost table or -cost-attribute")
	note(s.Question.Links && s.Reading.CostColumn != "" && s.computesCosts(), "-cost-column has no effect with -weights "+s.Weights)
	note(s.Reading.Parallel != "" && !s.Question.Links, "-parallel has no effect without -remove links")
}

func missing(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}

// LoadInstance loads a benchmark graph, with the costs that weights names. The
// published files are in dataDir, or in the usual place if that is empty.
func LoadInstance(ctx context.Context, name, dataDir, weights string) (*Input, error) {
	return Spec{Instance: name, Data: dataDir, Weights: weights, Formula: defaultFormula}.Load(ctx, nil)
}
