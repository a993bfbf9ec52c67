package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
	"github.com/cndp-actors/cndp-actors/internal/run/topology"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Problem is a graph under one weighting.
type Problem struct {
	*evaluator.Problem
	Instance, Weights string
	Input             *input.Input
}

// Plan is a study with its graphs loaded.
type Plan struct {
	Flags      Flags // with their defaults filled in
	Problems   []Problem
	Contenders []Contender
	Tools      []Tool
	Notes      []string // for the user
}

// Plan loads all that the study needs. Every error is the fault of the input, except that of ctx.
func (f Flags) Plan(ctx context.Context) (*Plan, error) {
	if err := f.resolve(); err != nil {
		return nil, err
	}
	p := &Plan{Flags: f}
	for _, text := range items(f.Algorithms) {
		if err := p.addContenders(text); err != nil {
			return nil, err
		}
	}
	if len(p.Contenders) == 0 {
		return nil, errors.New("algorithms is empty; name at least one, such as mea")
	}
	if slices.ContainsFunc(p.Contenders, func(c Contender) bool { return c.Config.Largest.IsSet() }) {
		if err := p.Flags.Input.AskLargest(); err != nil {
			return nil, err
		}
	}
	if err := p.loadProblems(ctx); err != nil {
		return nil, err
	}
	for _, t := range p.tasks() {
		cfg, err := p.configure(t)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", p.describe(t), err)
		}
		if note := topology.Note(cfg); note != "" && !slices.Contains(p.Notes, note) {
			p.Notes = append(p.Notes, note)
		}
	}
	return p, p.loadTools()
}

// Question returns what every run of the study answers.
func (p *Plan) Question() evaluator.Question { return p.Flags.Input.Question }

// addContenders adds one entry of -algorithms at each level.
func (p *Plan) addContenders(text string) error {
	c, err := parseContender(text, p.Flags.Config, p.Flags.Vary.Flag)
	if err != nil {
		return fmt.Errorf("algorithms: %s: %w", text, err)
	}
	if slices.ContainsFunc(p.Contenders, func(other Contender) bool { return other.Algorithm == c.Algorithm }) {
		return fmt.Errorf("algorithms: %s is listed twice", text)
	}
	levels, err := p.Flags.Vary.apply(c)
	for _, c := range levels {
		if err := c.Config.Validate(); err != nil {
			if c.Level != "" {
				return fmt.Errorf("%s: %w", c.Name, err)
			}
			return fmt.Errorf("algorithms: %s: %w", text, err)
		}
	}
	p.Contenders = append(p.Contenders, levels...)
	return err
}

func (p *Plan) loadProblems(ctx context.Context) error {
	var graphs []input.Spec
	add := func(instance, file string) {
		in := p.Flags.Input.Spec
		in.Instance, in.Graph = instance, file
		graphs = append(graphs, in)
	}
	for _, name := range items(p.Flags.Instances) {
		if !strings.EqualFold(name, "paper") {
			add(name, "")
			continue
		}
		all, _ := instances.Select("") // the whole catalogue cannot fail
		for _, instance := range all[:paperInstances] {
			add(instance.Name, "")
		}
	}
	for _, file := range items(p.Flags.Graphs) {
		add("", file)
	}
	weightings := items(p.Flags.Weights)
	if len(weightings) == 0 && p.Flags.Input.CostAttribute != "" {
		weightings = []string{""}
	}
	if len(graphs) == 0 || len(weightings) == 0 {
		return errors.New("the study has no problems: -instances, -graphs or -weights is an empty list")
	}
	for _, in := range graphs {
		for _, in.Weights = range weightings {
			if err := p.loadProblem(ctx, in); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p *Plan) loadProblem(ctx context.Context, spec input.Spec) error {
	in, err := spec.Load(ctx, nil)
	if err != nil {
		if spec.Instance != "" && strings.Contains(err.Error(), "write -graph") {
			return fmt.Errorf("unknown instance %q; to read that file, list it in -graphs", spec.Instance)
		}
		return err
	}
	problem := Problem{Problem: in.Problem, Instance: in.Name, Weights: cmp.Or(spec.CostAttribute, filepath.Base(spec.Weights)), Input: in}
	if slices.ContainsFunc(p.Problems, func(q Problem) bool { return q.Instance == problem.Instance && q.Weights == problem.Weights }) {
		return fmt.Errorf("%s with the weights %s is listed twice; files must differ in their names, not only in their folders", problem.Instance, problem.Weights)
	}
	p.Problems = append(p.Problems, problem)
	notes := in.Network.Notes
	if in.Source == input.Generated {
		notes = append(notes, "a generated stand-in, not the published graph; see cndp-actors fetch")
	}
	for _, note := range notes {
		// A flag for one weighting has no effect on the others, and that is as meant.
		if note = in.Name + ": " + note; !slices.Contains(p.Notes, note) && !strings.Contains(note, "no effect without") {
			p.Notes = append(p.Notes, note)
		}
	}
	return nil
}

// task is one run, by its indices.
type task struct{ problem, contender, run int }

// runs returns how often a contender runs on a problem.
func (p *Plan) runs(problem, contender int) int {
	switch {
	case p.Contenders[contender].Config.Algorithm.Direct(): // every run would be the same
		return 1
	case p.Problems[problem].Graph().Nodes() > largeAbove:
		return p.Flags.LargeRuns
	}
	return p.Flags.Runs
}

// tasks returns every run: small graphs first, and the contenders in turn, so
// that a study that is cut short can still compare them.
func (p *Plan) tasks() []task {
	var tasks []task
	for problem := range p.Problems {
		for contender := range p.Contenders {
			for run := range p.runs(problem, contender) {
				tasks = append(tasks, task{problem, contender, run})
			}
		}
	}
	nodes := func(t task) int { return p.Problems[t.problem].Graph().Nodes() }
	slices.SortStableFunc(tasks, func(a, b task) int { return cmp.Or(nodes(a)-nodes(b), a.run-b.run) })
	return tasks
}

// jobs returns the runs that go on at once. Runs side by side need no messages
// between cores, but on equal real time they would take from each other.
func (p *Plan) jobs() int {
	timed := slices.ContainsFunc(p.Contenders, func(c Contender) bool { return c.Config.Time > 0 && !c.Config.Virtual() })
	if timed {
		return cmp.Or(p.Flags.Jobs, 1)
	}
	return cmp.Or(p.Flags.Jobs, runtime.GOMAXPROCS(0))
}

// configure returns the resolved configuration of a run.
func (p *Plan) configure(t task) (config.Config, error) {
	cfg, problem := p.Contenders[t.contender].Config, p.Problems[t.problem].Problem
	cfg.Seed += uint64(t.run)
	if !cfg.Virtual() { // whose cores are virtual
		cfg.Cores = cmp.Or(cfg.Cores, max(1, runtime.GOMAXPROCS(0)/p.jobs()))
	}
	if p.Flags.EqualOffspring && cfg.Algorithm.Weighted() {
		bounded := cfg
		bounded.Algorithm = config.DMOEAEC
		bounded, err := membranes.Resolve(problem, bounded)
		if err != nil {
			return cfg, err
		}
		cfg.PoolSize = bounded.PoolSize
	}
	return membranes.Resolve(problem, cfg)
}

func (p *Plan) describe(t task) string {
	problem, c := p.Problems[t.problem], p.Contenders[t.contender]
	return fmt.Sprintf("%s, %s, %s, seed %d", problem.Instance, problem.Weights, c.Name, c.Config.Seed+uint64(t.run))
}
