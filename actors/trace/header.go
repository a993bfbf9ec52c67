package trace

import (
	"fmt"
	"math"
	"time"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/config"
)

// Run describes a run, for the log's first line.
type Run struct {
	Graph        string // its name
	Nodes, Edges int
	Pairs        int64         // connected pairs before any removal
	Config       config.Config // with every default filled in
}

// signature begins the first line of every log, whatever its format.
const signature = `{"log":"cndp-actors",`

func (b *batch) encodeHeader(run *Run, o *Options) {
	c := &run.Config
	if b.readable {
		b.text = fmt.Appendf(b.text, "# %q, %s, %s, seed %d: time received, #id<cause, generation, sender -> receiver, message\n",
			run.Graph, c.Algorithm, c.Schedule, c.Seed)
		return
	}
	e := b.logger.Log().Str("log", "cndp-actors").Int("format", Format).
		Str("started", time.Now().UTC().Format(time.RFC3339)).
		Dict("graph", zerolog.Dict().Str("name", run.Graph).Int("nodes", run.Nodes).Int("edges", run.Edges).Int64("pairs", run.Pairs)).
		Str("algorithm", string(c.Algorithm)).Str("schedule", string(c.Schedule)).Uint64("seed", c.Seed).
		Int("generations", c.Generations).Int("membranes", c.Membranes).Int("cores", c.Cores).Int("in_flight", c.InFlight).
		Int64("delay", int64(c.Delay))
	encodeFloat(e, "drop", c.Drop)
	encodeFloat(e, "crash", c.Crash)
	e.Str("time_unit", "ns")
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
	e.Dict("filter", filter).Send()
}
