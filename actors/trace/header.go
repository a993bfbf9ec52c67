package trace

import (
	"fmt"
	"math"
	"time"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Run describes a run, for the log's first line.
type Run struct {
	Graph        string // its name
	Nodes, Edges int
	Pairs        int64         // see [evaluator.Problem.IntactPairs]
	Config       config.Config // with every default filled in

	// IDs returns the id of a node, for a log with sets. If it is nil, the log has only the nodes' numbers.
	IDs func(node int) string

	Question evaluator.Question
	// Links returns the ends of each link, for a log with sets of links; see [evaluator.Graph.Links].
	Links func() []evaluator.Edge
}

// Header returns the first line that a log of the run would have.
func (run Run) Header(o Options) []byte {
	b := newBatch(false, false)
	b.encodeHeader(&run, &o)
	return b.text
}

// signature begins the first line of every log, whatever its format.
const signature = `{"log":"cndp-actors",`

func (b *batch) encodeHeader(run *Run, o *Options) {
	c := &run.Config
	clock := "real"
	if c.Virtual() {
		clock = "virtual"
	}
	q, format, asked := run.Question, Format, ""
	if q != (evaluator.Question{}) {
		format, asked = QuestionFormat, ", "+q.Phrase()
	}
	if b.readable {
		b.text = fmt.Appendf(b.text, "# %q%s, %s, %s, seed %d: %s time received, #id<cause, generation, sender -> receiver, message\n",
			run.Graph, asked, c.Algorithm, c.Schedule, c.Seed, clock)
		return
	}
	e := b.logger.Log().Str("log", "cndp-actors").Int("format", format).Str("started", time.Now().UTC().Format(time.RFC3339))
	if format == QuestionFormat {
		stated, _ := q.MarshalJSON() // It holds only words and numbers.
		e.RawJSON("question", stated)
	}
	e.Dict("graph", zerolog.Dict().Str("name", run.Graph).Int("nodes", run.Nodes).Int("edges", run.Edges).Int64(q.Objective(), q.Value(run.Pairs))).
		Str("algorithm", string(c.Algorithm)).Str("schedule", string(c.Schedule)).Uint64("seed", c.Seed).
		Int("generations", c.Generations).Int("membranes", c.Membranes).Int("cores", c.Cores).Int("in_flight", c.InFlight).
		Int64("delay", int64(c.Delay))
	encodeFloat(e, "drop", c.Drop)
	encodeFloat(e, "crash", c.Crash)
	if c.Budget != nil && !math.IsInf(*c.Budget, 0) {
		encodeFloat(e, "budget", *c.Budget)
	}
	if c.Largest.IsSet() {
		e.Int("largest", c.Largest.Of(run.Nodes))
	}
	encodeLaboratory(e.Str("clock", clock), c).Str("time_unit", "ns")
	if limit := o.limit(); limit != math.MaxInt64 {
		e.Int64("limit", limit)
	}
	filter := zerolog.Dict()
	for _, part := range [][2]string{
		{"types", joinTypes(o.Filter.Types, ",")},
		{"membranes", o.Filter.Membranes.String()},
		{"generations", o.Filter.Generations.String()},
	} {
		if part[1] != "" {
			filter.Str(part[0], part[1])
		}
	}
	e.Dict("filter", filter)
	if o.Sets {
		encodeIDs(e.Bool("sets", true), run)
	}
	e.Send()
}

// encodeLaboratory lists the membranes of the topology and of the scenario one by one, so
// that a reader needs no parser for either.
func encodeLaboratory(e *zerolog.Event, c *config.Config) *zerolog.Event {
	e.Str("dispatch", string(c.Dispatch))
	if c.Topology.Shape != config.ByBounds {
		e.Str("topology", c.Topology.Name())
		if c.Topology.Shape != config.Complete {
			e.Interface("links", listLinks(c))
		}
	}
	if c.Amnesia {
		e.Bool("amnesia", true)
	}
	if len(c.Scenario) == 0 {
		return e
	}
	events := zerolog.Arr()
	for i := range c.Scenario {
		events.Dict(encodeEvent(&c.Scenario[i], c.Membranes))
	}
	return e.Array("scenario", events)
}

func listLinks(c *config.Config) [][]int {
	links := c.Topology.Peers(c.Membranes)
	for m := range links {
		if links[m] == nil {
			links[m] = []int{} // JSON would otherwise have null.
		}
	}
	return links
}

func encodeEvent(event *config.Event, membranes int) *zerolog.Event {
	list := func(g config.Group) []int {
		members := []int{}
		for m := range membranes {
			if g.Contains(m, membranes) {
				members = append(members, m)
			}
		}
		return members
	}
	e := zerolog.Dict().Str("kind", string(event.Effect)).Str("text", event.String())
	if event.Membranes != nil {
		e.Ints("membranes", list(event.Membranes))
	}
	switch event.Effect {
	case config.Slow:
		encodeFloat(e, "factor", event.Factor)
	case config.Cut:
		groups := make([][]int, len(event.Groups))
		for i, g := range event.Groups {
			groups[i] = list(g)
		}
		e.Interface("groups", groups)
	case config.Delayed:
		e.Str("law", string(event.Delays.Law)).Int64("mean", int64(event.Delays.Mean))
	}
	return e
}

func encodeIDs(e *zerolog.Event, run *Run) {
	if run.IDs == nil {
		return
	}
	ids := make([]string, run.Nodes)
	for node := range ids {
		ids[node] = run.IDs(node)
	}
	e.Strs("ids", ids)
	if run.Question.Links && run.Links != nil {
		e.Interface("link_ends", run.Links())
	}
}
