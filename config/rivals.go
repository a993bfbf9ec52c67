package config

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// The paper's rivals.
const (
	MOEAD    Algorithm = "moead"      // MOEA/D
	DMOEAEC  Algorithm = "dmoea-ec"   // DMOEA-εC
	IMOEAD   Algorithm = "i-moead"    // MOEA/D with np-ep mating and global replacement
	IDMOEAEC Algorithm = "i-dmoea-ec" // DMOEA-εC with np-ep mating
)

// The algorithms that need no population.
const (
	Degree      Algorithm = "degree"      // remove the node of most neighbours per unit of cost, again and again
	Betweenness Algorithm = "betweenness" // the same with the node on most shortest paths
	Exact       Algorithm = "exact"       // the true front of a forest or a tiny graph
)

// Rival reports whether a is one of the paper's rivals.
func (a Algorithm) Rival() bool { return a.Weighted() || a == DMOEAEC || a == IDMOEAEC }

// Weighted reports whether a's subproblems are weight vectors, and not upper bounds.
func (a Algorithm) Weighted() bool { return a == MOEAD || a == IMOEAD }

// Direct reports whether a builds its front without membranes, generations or a seed.
func (a Algorithm) Direct() bool { return a == Degree || a == Betweenness || a == Exact }

// Mating names where a rival finds its parents.
type Mating string

// The mating pools.
const (
	AmongNeighbours Mating = "n"
	AmongAll        Mating = "p"
	AmongEither     Mating = "np"    // the neighbours with probability δ, or else all
	WithArchive     Mating = "np-ep" // one parent as np, the other from the archive
)

// Replacement names the subproblems whose solutions a rival's offspring may replace.
type Replacement string

// The replacement pools.
const (
	Local  Replacement = "local"  // the neighbours of the parent's subproblem
	Global Replacement = "global" // the neighbours of the subproblem that fits the offspring best
)

// Rate is a probability for each variable: a number such as "0.03", or a
// multiple of one over their count, such as "1/n".
type Rate string

// Among returns the probability when there are n variables, or NaN if r is no rate.
func (r Rate) Among(n int) float64 {
	text, shared := strings.CutSuffix(string(r), "/n")
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil || x < 0 || math.IsInf(x, 0) || x > 1 && !shared:
		return math.NaN()
	case shared:
		return min(1, x/float64(max(1, n)))
	}
	return x
}

func (c *Config) resolveRival(nodes int) {
	mating, replacement := AmongEither, Global
	switch c.Algorithm {
	case MOEAD:
		replacement = Local
	case IMOEAD, IDMOEAEC:
		mating = WithArchive
	}
	c.Mating, c.Replacement, c.FlipRate = cmp.Or(c.Mating, mating), cmp.Or(c.Replacement, replacement), cmp.Or(c.FlipRate, "0.03")
	if !c.Algorithm.Weighted() {
		c.resolvePaper(nodes)
		return
	}
	// MOEA/D gives every subproblem an offspring in every generation, and has no main objective.
	membranes, _ := paperSizes(nodes)
	c.Membranes = cmp.Or(c.Membranes, max(membranes, c.Neighbours, c.PoolSize))
	c.PoolSize, c.PoolInterval = cmp.Or(c.PoolSize, c.Membranes), cmp.Or(c.PoolInterval, 1)
	c.resolvePaper(nodes)
	c.SwitchInterval = 0
}

func (c Config) validateRival() error {
	switch {
	case !c.Algorithm.Rival() && (c.Mating != "" || c.Replacement != "" || c.FlipRate != ""):
		return fmt.Errorf("mating, replacement and flip-rate belong to the algorithms %s, %s, %s and %s, not %s",
			MOEAD, DMOEAEC, IMOEAD, IDMOEAEC, c.Algorithm)
	case c.Algorithm.Weighted() && c.SwitchInterval != 0:
		return fmt.Errorf("switch-interval does not apply to %s, which has no main objective", c.Algorithm)
	case c.FlipRate != "" && math.IsNaN(c.FlipRate.Among(1)):
		return fmt.Errorf("flip-rate is %q; it must be from 0 to 1, or a multiple of 1/n such as 1/n or 2.5/n", c.FlipRate)
	}
	return cmp.Or(
		oneOf("mating", cmp.Or(c.Mating, AmongAll), AmongNeighbours, AmongAll, AmongEither, WithArchive),
		oneOf("replacement", cmp.Or(c.Replacement, Local), Local, Global))
}

// resolveDirect bounds the memory of the front's sets. That of exact is never thinned.
func (c *Config) resolveDirect(nodes int) {
	if c.Algorithm != Exact {
		c.ArchiveSize = cmp.Or(c.ArchiveSize, max(64, min(8192, 600_000_000/nodes)))
	}
}
