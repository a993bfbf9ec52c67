package membranes

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
)

// Matching says which membrane holds which bound. It is never changed once made.
type Matching struct {
	Main    Objective
	Holders []int // by bound
}

// FirstMatching gives bound i to membrane i, with pairs as the main objective.
func FirstMatching(membranes int) Matching {
	m := Matching{Main: Pairs, Holders: make([]int, membranes)}
	for i := range m.Holders {
		m.Holders[i] = i
	}
	return m
}

// FirstMatchingOf is [FirstMatching] for a configuration. Under a limit, the main objective is cost.
func FirstMatchingOf(cfg config.Config) Matching {
	m := FirstMatching(cfg.Membranes)
	if cfg.Largest.IsSet() {
		m.Main = Cost
	}
	return m
}

// Match switches the main objective and applies Algorithm 6: in random order,
// each bound goes to the nearest membrane that has none yet.
func (f *subproblems) Match(c Census) Matching {
	bounded := c.Matching.Main
	shares := make([]float64, len(c.Points))
	for i, p := range c.Points {
		shares[i] = c.Scale.share(bounded, p)
	}
	m := Matching{Main: bounded.other(), Holders: make([]int, len(c.Points))}
	unmatched := FirstMatching(len(c.Points)).Holders
	for _, bound := range stream(f.cfg.Seed, matching, c.Generation, 0, 0).Perm(len(c.Points)) {
		nearest, least, epsilon := 0, math.Inf(1), f.epsilon(bound)
		for i, membrane := range unmatched {
			if distance := math.Abs(shares[membrane] - epsilon); distance < least {
				nearest, least = i, distance
			}
		}
		m.Holders[bound] = unmatched[nearest]
		unmatched = slices.Delete(unmatched, nearest, nearest+1)
	}
	return m
}
