package input

import (
	"errors"
	"fmt"
	"io"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// reading returns the options for the graph's file. Only a question about links
// has the edges kept as they are stated, which takes time and memory.
func (s Spec) reading() network.Options {
	o := s.Reading
	if o.Links = s.Question.Links; o.Links {
		o.LinkCost = s.linkCostName()
	}
	return o
}

// linkCostName returns the column or attribute of the graph's file that holds the links'
// costs. Without a table of costs, -cost-column can mean no other file.
func (s Spec) linkCostName() string {
	if s.CostAttribute == "" && s.Weights == "" && s.Graph != "" {
		return s.Reading.CostColumn
	}
	return s.CostAttribute
}

func (s Spec) validateLinks() error {
	if s.Question.Links && s.Weights == logCosts {
		return errors.New("-weights log prices a node by its degree, and a link has none; with -remove links, give unit, random, a file of from,to,cost rows, or -cost-attribute")
	}
	return nil
}

func (in *Input) linkCosts(stdin io.Reader) ([]float64, error) {
	s, n := &in.Spec, in.Network
	if s.linkCostName() != "" {
		costs, err := nodedata.AttributeLinkCosts(n, s.CostDefault)
		if err != nil {
			return nil, parse.InFile(in.graphName(), err)
		}
		in.Costs = "from the edges' " + parse.Quote(n.Stated.Attribute)
		return costs, nil
	}
	s.defaultWeights(in.Source)
	if n.Stated != nil && n.Stated.Weighted && s.computesCosts() {
		n.Notes = append(n.Notes, "dropped the weights of the edges; -cost-attribute NAME would make them the costs")
	}
	switch s.Weights {
	case unitCosts:
		in.Costs = "1 for each link"
		return nodedata.UnitLinkCosts(n)
	case randomCosts:
		in.Costs = fmt.Sprintf("random from %v to %v for each link, seed %d", s.Formula.Min, s.Formula.Max, s.Formula.Seed)
		costs, err := nodedata.UnitLinkCosts(n)
		if err != nil {
			return nil, err
		}
		for link, drawn := range evaluator.RandomLinkCosts(n.Graph, s.Formula.Seed, s.Formula.Min, s.Formula.Max) {
			costs[link] *= drawn // Parallel links share one draw.
		}
		return costs, nil
	}
	if err := in.nameCostTable(); err != nil {
		return nil, err
	}
	return nodedata.ReadLinkCosts(n, s.Weights, stdin, s.CostDefault)
}

func (in *Input) graphName() string {
	if in.Source == File {
		return in.Spec.Graph
	}
	return in.Name
}
