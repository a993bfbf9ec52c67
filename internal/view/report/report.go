// Package report shows a run: as one interactive page that needs no network,
// and as a plot of the front.
package report

import (
	"encoding/json"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// Run is what a report shows.
type Run struct {
	Name, Source string
	Problem      *evaluator.Problem
	Labels       []string             // one for each node, or nil
	Coordinates  *network.Coordinates // or nil

	Front  evaluator.Front      // the whole front; not empty
	Pieces []components.Summary // one for each point of Front
	Search *actors.Result
	Trust  *trust.Run

	Folder  string
	Version string
	Config  json.RawMessage

	prepared func() *pageGraph // waits for [Run.wholeGraph], if that was started early
}
