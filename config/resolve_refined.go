package config

import "cmp"

func (c *Config) resolveRefined(nodes, edges int) {
	c.Membranes = cmp.Or(c.Membranes, max(40, c.Neighbours, c.PoolSize))
	c.Neighbours = cmp.Or(c.Neighbours, min(3, c.Membranes))
	c.PoolSize = cmp.Or(c.PoolSize, min(8, c.Membranes))
	c.ArchiveSize = cmp.Or(c.ArchiveSize, max(64, min(8192, 600_000_000/nodes)))
	c.PoolInterval = cmp.Or(c.PoolInterval, 1)
	c.InFlight = cmp.Or(c.InFlight, c.Cores+1)
	if c.Time == 0 {
		c.Generations = cmp.Or(c.Generations, 40)
	}
	c.Effort = cmp.Or(c.Effort, min(50_000_000, 1000*int64(nodes+2*edges)))
}
