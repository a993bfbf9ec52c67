package config

import (
	"cmp"
	"runtime"
)

// simulatedCores is fixed so that one seed gives one log on every machine.
const simulatedCores = 4

// WorkPerSecond is the nominal speed of a core, in the edge visits that
// [Config.Effort] counts. It relates effort to time, and drives the virtual
// clock.
const WorkPerSecond = 200_000_000

// Resolve validates c and returns it with every default filled in for a graph
// of the given size. Resolving the result again changes nothing.
func (c Config) Resolve(nodes, edges int) (Config, error) {
	if err := c.Validate(); err != nil {
		return c, err
	}
	if c.Algorithm == MEALS || c.Virtual() {
		c.Dispatch = cmp.Or(c.Dispatch, Parallel)
	}
	c.Dispatch = cmp.Or(c.Dispatch, Serial)
	if c.Virtual() {
		c.Cores = cmp.Or(c.Cores, simulatedCores)
	}
	c.Cores = cmp.Or(c.Cores, runtime.GOMAXPROCS(0))
	switch {
	case c.Algorithm == MEALS:
		c.resolveRefined(nodes, edges)
	case c.Algorithm.Rival():
		c.resolveRival(nodes)
	case c.Algorithm.Direct():
		c.resolveDirect(nodes)
	default:
		c.resolvePaper(nodes)
	}
	return c, c.Validate()
}

func (c *Config) resolvePaper(nodes int) {
	membranes, generations := paperSizes(nodes)
	if c.Time == 0 {
		c.Generations = cmp.Or(c.Generations, generations)
	}
	c.Membranes = cmp.Or(c.Membranes, max(membranes, c.Neighbours, c.PoolSize))
	c.Neighbours = cmp.Or(c.Neighbours, max(2, c.Membranes/10))
	c.PoolSize = cmp.Or(c.PoolSize, max(2, c.Membranes/5))
	c.ArchiveSize = cmp.Or(c.ArchiveSize, c.Membranes*3/2)
	c.PoolInterval = cmp.Or(c.PoolInterval, 50)
	c.SwitchInterval = cmp.Or(c.SwitchInterval, max(1, cmp.Or(c.Generations, generations)/5))
	c.InFlight = cmp.Or(c.InFlight, c.PoolSize)
}

// paperSizes returns the paper's population and generations for a graph.
func paperSizes(nodes int) (membranes, generations int) {
	switch {
	case nodes <= 500:
		return 300, 2500
	case nodes <= 1000:
		return 400, 4000
	case nodes <= 2500:
		return 500, 6000
	default:
		return 600, 7500
	}
}
