package study

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// StartSize is the population of the paper's Figure 11.
const StartSize = 50

// Starts scores the starting populations of MEA-CNDP and then of its rivals,
// from 20 seeds, or fewer on a graph of more than 10,000 nodes. Each run holds a
// whole population as its points, and only its [Area] is scored.
func (p Problem) Starts() []Cell {
	g := p.Graph()
	cells := make([]Cell, 2)
	var w membranes.Workspace
	for i, algorithm := range []config.Algorithm{config.MEA, config.IDMOEAEC} {
		for seed := range min(20, max(1, 200_000/g.Nodes())) {
			cfg := config.Default()
			cfg.Algorithm, cfg.Membranes, cfg.Seed = algorithm, StartSize, uint64(seed+1)
			cfg, _ = cfg.Resolve(g.Nodes(), g.Edges()) // these are valid for any graph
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
