package report

import (
	"encoding/json"
	"sync"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// pageGraph is the part of the page's data that describes the graph.
type pageGraph struct {
	mapped, laidOut bool
	encoded         []byte // a JSON object
	err             error
}

func newPageGraph(network *pageNetwork, places numbers, layOut bool) *pageGraph {
	encoded, err := json.Marshal(struct {
		Network *pageNetwork `json:"network"`
		Places  numbers      `json:"places"` // null unless there is a map
		LayOut  bool         `json:"layOut"` // the page should find places itself
	}{network, places, layOut})
	return &pageGraph{mapped: places != nil, laidOut: layOut, encoded: encoded, err: err}
}

// wholeGraph returns nil if the page cannot hold the whole graph. It does not look at the front.
func (r *Run) wholeGraph(within limits) *pageGraph {
	g, known := r.Problem.Graph(), placed(r.Coordinates)
	switch {
	case known > 0 && float64(known) >= leastPlacedShare*float64(g.Nodes()) && within.mapped.fits(g):
		return newPageGraph(r.wholeNetwork(), pagePlaces(r.Coordinates), false)
	case within.whole.fits(g):
		return newPageGraph(r.wholeNetwork(), nil, within.laidOut.fits(g))
	}
	return nil
}

// graphAndSets returns the page's graph, and the sets of the front by the page's numbers for their members.
func (r *Run) graphAndSets(within limits) (graph *pageGraph, sets []evaluator.Set) {
	if r.prepared != nil {
		graph = r.prepared()
	} else {
		graph = r.wholeGraph(within)
	}
	if graph != nil {
		for _, s := range r.Front {
			sets = append(sets, s.Removed)
		}
		return graph, sets
	}
	listed := chooseListed(r.Front, r.advised(), r.Problem.Variables(), within.listed)
	var contracting sync.WaitGroup
	contracting.Go(func() { graph = newPageGraph(r.contractedNetwork(listed, within.whole), nil, false) })
	sets = listedSets(r.Front, listed)
	contracting.Wait()
	return graph, sets
}
