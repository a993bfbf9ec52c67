package main

import (
	"cmp"
	"context"
	"flag"
	"io"
	"maps"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
	"github.com/cndp-actors/cndp-actors/internal/view/describe"
)

func init() {
	register(command{name: "evaluate", summary: "show the cost and effect of removing your own nodes or links", run: runEvaluate})
}

// evaluation is one call of the command evaluate.
type evaluation struct {
	con          console
	flags        *flagSet
	problem      input.Flags
	nodes, links string // the files that list them
	ranking      string
	plot         chart.Format // of a ranking
	asJSON       *bool
}

func runEvaluate(con console, args []string) error {
	e := &evaluation{con: con, flags: newFlags(usage{
		command:  "evaluate",
		optional: "DIR",
		about: "Removes a set of nodes or links, and prints its cost, the pairs that stay connected, and the components that are left. " +
			"With DIR, the network, the costs and the question are those of the finished run there, and the set is shown beside the run's front. " +
			"A ranking is scored step by step, beside the order of the command order.",
		examples: []string{
			"evaluate -graph network.gml -nodes closed.txt",
			"evaluate -graph lines.csv -cost-attribute length -links cut.csv -json",
			"evaluate runs/first -nodes closed.txt",
			"evaluate runs/first -ranking priorities.txt",
		},
	})}
	e.flags.group(setGroup, func(set *flag.FlagSet) {
		set.StringVar(&e.nodes, "nodes", "", "`file` that lists the nodes to remove, one a line or as pick prints them; - reads standard input")
		set.StringVar(&e.links, "links", "", "`file` that lists the links to remove, as from,to rows or as pick prints them; it implies -remove links")
		set.StringVar(&e.ranking, "ranking", "", "`file` that lists nodes or links in their order of removal; it needs DIR")
		set.Var(&e.plot, "plot", "draw a ranking's plot in this `FORMAT`: svg or png")
	})
	e.asJSON = bindDescribed(e.flags, &e.problem)
	operands, err := e.flags.parse(con, args)
	switch {
	case err != nil:
		return err
	case e.ranking != "":
		return e.scoreRanking(operands)
	case e.flags.given("plot"):
		return e.flags.misuse("-plot goes only with -ranking")
	case e.list() == "":
		return e.flags.misuse("-nodes is missing, or -links for a set of links")
	case e.nodes != "" && e.links != "":
		return e.flags.misuse("give -nodes or -links, not both")
	case len(operands) > 0:
		return e.besideRun(operands[0])
	}
	return e.onGraph()
}

// setGroup is the title of the flags that name what is evaluated.
const setGroup = "The set"

func (e *evaluation) list() string { return cmp.Or(e.nodes, e.links) }

func (e *evaluation) onGraph() error {
	switch p := &e.problem; {
	case e.list() == "-" && slices.Contains([]string{p.Graph, p.Weights, p.Protect}, "-"):
		return e.flags.misuse("only one of the set, -graph, -weights and -protect can read standard input")
	case e.links != "" && e.flags.given("remove") && !p.Question.Links:
		return e.flags.misuse("-links cannot go with -remove nodes")
	case e.links != "":
		p.Question.Links = true
	}
	in, err := e.problem.Load(context.Background(), e.con.stdin)
	if err != nil {
		return badInput(err)
	}
	set, err := e.read(in.Network, in.Problem.Question(), e.list())
	if err != nil {
		return err
	}
	return e.con.print(!*e.asJSON, func(w io.Writer) error { return describe.Removal(in.Problem, set).Write(w, *e.asJSON) })
}

func (e *evaluation) besideRun(dir string) error {
	run, err := e.openRun(dir)
	if err != nil {
		return err
	}
	if e.links != "" && !run.Problem.Question().Links {
		return e.flags.misuse("this run removed nodes, so give its set with -nodes")
	}
	set, err := e.readAgainst(run, e.list())
	if err != nil {
		return err
	}
	outcome, err := describe.RemovalBeside(run, set)
	if err != nil {
		return badInput(err)
	}
	for _, note := range outcome.Run.Notes {
		e.con.notef("note: %s", note)
	}
	return e.con.print(!*e.asJSON, func(w io.Writer) error { return outcome.Write(w, *e.asJSON) })
}

// openRun refuses the flags that would describe another problem than the run's.
func (e *evaluation) openRun(dir string) (*result.Run, error) {
	for _, name := range slices.Sorted(maps.Keys(flagvalue.Given(e.flags.FlagSet))) {
		if e.flags.titleOf[name] != setGroup && !slices.Contains([]string{"json", "encoding", "ids"}, name) {
			return nil, e.flags.misuse("the run in " + dir + " has its own network, costs and question, so give DIR or -" + name + ", not both")
		}
	}
	return openRun(e.con, dir)
}

// readAgainst returns the run's nodes or links that a file lists, in the file's order.
func (e *evaluation) readAgainst(run *result.Run, path string) ([]evaluator.Node, error) {
	return e.read(&network.Network{Graph: run.Problem.Graph(), Labels: run.Labels, Options: e.problem.Reading}, run.Problem.Question(), path)
}

func (e *evaluation) read(n *network.Network, q evaluator.Question, path string) ([]evaluator.Node, error) {
	listed, err := nodedata.ReadRemoved(n, q, path, e.con.stdin)
	if err != nil {
		return nil, badInput(err)
	}
	for _, note := range n.Notes {
		e.con.notef("note: %s", note)
	}
	return listed, nil
}
