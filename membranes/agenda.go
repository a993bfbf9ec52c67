package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Agenda is what is due before a generation. All is decided on one [Census],
// the renewal first.
type Agenda struct {
	Renew bool // update the inherited pool
	Match bool // switch the main objective and rematch
	Hear  bool // share the standings: tell the divisions the point of each bound's holder
}

// AgendaAt returns lines 12 to 16 of Algorithm 2 for a generation, from 0.
func AgendaAt(generation int, cfg config.Config) Agenda {
	return Agenda{
		Renew: generation%cfg.PoolInterval == 0,
		Match: !cfg.Focused() && cfg.SwitchInterval > 0 && generation%cfg.SwitchInterval == 0,
		Hear:  cfg.Algorithm.Rival(),
	}
}

// Census is a snapshot of the population: each membrane's point at one generation.
type Census struct {
	Generation int
	Points     []evaluator.Point // by membrane
	Scale      Scale
	Matching   Matching
}

// Standings returns the points by bound, under a matching that may be newer than the census.
func (c Census) Standings(m Matching) []evaluator.Point {
	standings := make([]evaluator.Point, len(c.Points))
	for bound, membrane := range m.Holders {
		standings[bound] = c.Points[membrane]
	}
	return standings
}
