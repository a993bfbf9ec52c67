package config

import (
	"cmp"
	"math"
	"os"
	"strconv"
)

func k(name string, d float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv("K"+name), 64); err == nil {
		return v
	}
	return d
}

func (c *Config) resolveRefined(nodes, edges int) {
	size := float64(nodes + 2*edges)
	horizon := min(5e9, 8e5*size)
	if c.Time > 0 && c.Generations == 0 {
		horizon = c.Time.Seconds() * WorkPerSecond * float64(c.Cores)
	}
	effort := math.Sqrt(horizon * size * k("c", 100))
	membranes, neighbours := int(min(48, max(2, horizon/effort/k("per", 12)))), 1
	if c.Budget == nil {
		effort = math.Sqrt(horizon * size * k("fc", 2))
		membranes, neighbours = int(k("n", 40)), int(k("t", 3))
	}
	c.Effort = cmp.Or(c.Effort, int64(effort)+1)
	c.Membranes = cmp.Or(c.Membranes, max(membranes, c.Neighbours, c.PoolSize))
	c.Neighbours = cmp.Or(c.Neighbours, min(neighbours, c.Membranes))
	c.PoolSize = cmp.Or(c.PoolSize, min(48, c.Membranes))
	c.ArchiveSize = cmp.Or(c.ArchiveSize, max(64, min(8192, 600_000_000/nodes)))
	c.PoolInterval = cmp.Or(c.PoolInterval, 1)
	c.InFlight = cmp.Or(c.InFlight, c.Cores)
	if c.Time == 0 {
		c.Generations = cmp.Or(c.Generations, max(1, int(horizon/effort)/c.PoolSize))
	}
}
