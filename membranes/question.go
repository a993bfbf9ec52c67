package membranes

import (
	"errors"
	"fmt"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// Resolve is [config.Config.Resolve] for a problem. It also refuses a
// configuration that does not suit the problem's question.
func Resolve(p *evaluator.Problem, cfg config.Config) (config.Config, error) {
	cfg = cfg.WithTotalCost(p.Amount(p.TotalCost()))
	if err := cfg.Validate(); err != nil {
		return cfg, err
	}
	if err := checkQuestion(p, cfg); err != nil {
		return cfg, err
	}
	g := p.Graph()
	if p.Question().Links && cfg.Algorithm == config.MEALS { // The search puts a node on each link.
		return cfg.Resolve(g.Nodes()+g.Edges(), 2*g.Edges())
	}
	if p.Question().Hops > 0 && cfg.Algorithm == config.MEALS {
		return resolveHops(p, cfg)
	}
	return cfg.Resolve(p.Variables(), g.Edges())
}

func checkQuestion(p *evaluator.Problem, cfg config.Config) error {
	q := p.Question()
	switch {
	case q.Links && cfg.Algorithm.Direct():
		return fmt.Errorf("the algorithm %s is not offered with -remove links; use %s", cfg.Algorithm, config.MEALS)
	case !cfg.Largest.IsSet():
		return nil
	case !q.Largest:
		return errors.New("-largest limits the largest component, so it needs -objective largest")
	}
	limit, least := cfg.Largest.Of(p.Graph().Nodes()), q.Value(evaluator.New(p).Evaluate(removable(p)).Pairs)
	if least > int64(limit) {
		return fmt.Errorf("no set can meet -largest %d: %d protected nodes are connected to each other, so the limit must be at least %d", limit, least, least)
	}
	return nil
}

// removable returns the variables that are not protected.
func removable(p *evaluator.Problem) evaluator.Set {
	all := evaluator.NewSet(p.Variables())
	for v := range evaluator.Node(p.Variables()) {
		if !p.Protected(v) {
			all.Add(v)
		}
	}
	return all
}

// Between returns a set for a budget that lies between two points of a front, with
// its true objectives. It is no worse than the cheaper point, which must be within
// the budget. The costlier one's Removed is nil if there is none.
func Between(p *evaluator.Problem, cheaper, costlier evaluator.Solution, budget evaluator.Cost) evaluator.Solution {
	switch q := p.Question(); {
	case q.Largest:
		return betweenLargest(p, cheaper, costlier, budget)
	case q.Hops > 0:
		return betweenHops(p, cheaper, costlier, budget)
	}
	return refine.Between(p, cheaper, costlier, budget)
}
