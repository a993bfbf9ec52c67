package study

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// StartSize is the population of the paper's Figure 11.
const StartSize = 50

const (
	startSeeds = 20
	startNodes = 200_000 // bounds the seeds times the nodes, and so the time that the report takes
)

// Starts scores the starting populations of MEA-CNDP and then of its rivals,
// from several seeds, and from fewer on a large graph. Each run holds a
// whole population as its points, and only its [Area] is scored.
func (p Problem) Starts() []Cell {
	size := p.Variables()
	if p.Question().Hops > 0 { // An evaluation then makes a search for each word of a set.
		size *= len(evaluator.NewSet(size))
	}
	cells := make([]Cell, 2)
	var w membranes.Workspace
	for i, algorithm := range []config.Algorithm{config.MEA, config.IDMOEAEC} {
		for seed := range min(startSeeds, max(1, startNodes/max(1, size))) {
			cfg := config.Default()
			cfg.Algorithm, cfg.Membranes, cfg.Seed = algorithm, StartSize, uint64(seed+1)
			cfg, _ = membranes.Resolve(p.Problem, cfg) // these are valid for any graph
			population, _ := membranes.New(p.Problem, cfg).Start(&w)
			run := Scored{Points: make([]evaluator.Point, len(population))}
			for k, member := range population {
				run.Points[k] = member.Point
			}
			run.Scores[Area] = 1 - p.HV(run.Points)
			cells[i].Runs = append(cells[i].Runs, run)
		}
	}
	summarise(cells, Area)
	return cells
}
