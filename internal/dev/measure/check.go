package main

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
)

// checked is a reported front of whole-number costs, whose points are recomputed as they are used.
type checked struct {
	report  *report
	problem *evaluator.Problem
	points  []evaluator.Point
	nodes   map[string]evaluator.Node
	err     error // the first wrong point
}

func loadPublished(ctx context.Context, data, graph, weights string) (*input.Input, error) {
	in, err := input.LoadInstance(ctx, graph, data, weights)
	if err == nil && in.Source != input.Published {
		return nil, fmt.Errorf("%s is a stand-in; name the published files with -data", graph)
	}
	return in, err
}

// solvePublished is solve on the published file of the outcome's graph.
func (l *lab) solvePublished(j job, weights string, out *outcome) (*checked, error) {
	in, err := loadPublished(l.ctx, l.data, out.Graph, weights)
	if err != nil {
		return nil, err
	}
	j.args = slices.Concat([]string{"-instance", out.Graph, "-data", l.data, "-weights", weights}, j.args)
	r, err := l.solve(j, out)
	if err != nil {
		return nil, err
	}
	return check(r, in.Problem)
}

func check(r *report, p *evaluator.Problem) (*checked, error) {
	c := &checked{report: r, problem: p, nodes: nodesByID(p.Graph())}
	for _, at := range r.Front {
		c.points = append(c.points, evaluator.Point{Cost: p.Afford(at.Cost), Pairs: at.Pairs})
	}
	return c, verify.Order(c.points)
}

func nodesByID(g *evaluator.Graph) map[string]evaluator.Node {
	nodes := make(map[string]evaluator.Node, g.Nodes())
	for v := range evaluator.Node(g.Nodes()) {
		nodes[g.ID(v)] = v
	}
	return nodes
}

// setOf leaves out unknown and repeated ids, which therefore show in the set's size.
func setOf(nodes map[string]evaluator.Node, ids []string) evaluator.Set {
	set := evaluator.NewSet(len(nodes))
	for _, id := range ids {
		if v, known := nodes[id]; known {
			set.Add(v)
		}
	}
	return set
}

// pick returns the recomputed pairs of the set that a run's folder gives for each budget.
func (l *lab) pick(folder string, p *evaluator.Problem, budgets ...int64) (map[int64]int64, error) {
	answers := map[int64]int64{}
	for _, budget := range budgets {
		at, err := l.picked(folder, p, "-budget", strconv.FormatInt(budget, 10))
		if err != nil {
			return nil, err
		}
		if at.Cost > p.Afford(float64(budget)) {
			return nil, fmt.Errorf("for the budget %d, pick gives a set that costs %v", budget, p.Amount(at.Cost))
		}
		answers[budget] = at.Pairs
	}
	return answers, nil
}

// within returns the best set within a budget, and its recomputed pairs.
func (c *checked) within(budget evaluator.Cost) (ids []string, pairs int64) {
	i := evaluator.Within(c.points, budget)
	if i < 0 {
		return nil, c.problem.IntactPairs()
	}
	err := json.Unmarshal(c.report.Front[i].Nodes, &ids)
	set := setOf(c.nodes, ids)
	at := evaluator.New(c.problem).Evaluate(set)
	if c.err == nil && (err != nil || set.Len() != len(ids) || at != c.points[i]) {
		c.err = fmt.Errorf("the point %+v lists %d ids, of %d nodes, which give %+v", c.points[i], len(ids), set.Len(), at)
	}
	return ids, at.Pairs
}

func (c *checked) pairsWithin(budget evaluator.Cost) int64 {
	_, pairs := c.within(budget)
	return pairs
}

// atRecord notes the pairs at the record's budget, and the set if it beats the record.
func (c *checked) atRecord(out *outcome) {
	listed := recordOf(out.Graph)
	ids, pairs := c.within(evaluator.Cost(listed.budget))
	if out.Pairs = pairs; pairs < listed.pairs {
		out.Nodes = ids
	}
}

// budgetRun returns a run that is spent on the record's budget.
func (l *lab) budgetRun(limit time.Duration, args ...string) func(*outcome) error {
	return func(out *outcome) error {
		budget := []string{"-budget", strconv.FormatInt(recordOf(out.Graph).budget, 10)}
		c, err := l.solvePublished(job{args: append(budget, args...), limit: limit}, unitCosts, out)
		if err != nil {
			return err
		}
		c.atRecord(out)
		return c.err
	}
}

// frontRun returns a run for the whole front.
func (l *lab) frontRun(costs string, limit time.Duration, args ...string) func(*outcome) error {
	return func(out *outcome) (err error) {
		weights := unitCosts
		if costs == wholeCosts {
			if weights, err = writeCosts(l.scratch, costRows[out.Graph]); err != nil {
				return err
			}
		}
		c, err := l.solvePublished(job{args: args, limit: limit}, weights, out)
		if err != nil {
			return err
		}
		out.Mean = referenceOf(out.Graph, costs).mean(c.pairsWithin)
		if costs == unitCosts {
			c.atRecord(out)
		}
		return c.err
	}
}
