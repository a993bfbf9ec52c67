package report

import (
	"io"
	"sync"

	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

// PageFile is the report's name in a run's folder.
const PageFile = "report.html"

// Views returns the files that show a run in its folder: the page and the plot.
func Views(format chart.Format) []folder.View {
	// Most of a large page is its graph. That is encoded during the search, so that saving stays quick.
	var whole func() *pageGraph
	prepare := func(in result.Input) {
		r := &Run{Problem: in.Problem, Labels: in.Labels, Coordinates: in.Coordinates}
		whole = sync.OnceValue(func() *pageGraph { return r.wholeGraph(pageLimits) })
		go whole()
	}
	writePage := func(w io.Writer, s *folder.Saved) error {
		r := savedRun(s)
		r.prepared = whole
		return r.WritePage(w)
	}
	return []folder.View{
		{Name: PageFile, Write: writePage, Prepare: prepare},
		{Name: "front." + format.String(), Write: func(w io.Writer, s *folder.Saved) error { return savedRun(s).WritePlot(w, format) }},
	}
}

func savedRun(s *folder.Saved) *Run {
	return &Run{
		Name: s.Name, Source: s.Source, Problem: s.Problem, Labels: s.Labels, Coordinates: s.Coordinates, Folder: s.Dir,
		Front: s.Search.Front, Pieces: s.Components, Search: s.Search, Trust: s.Trust(), Version: s.Version, Config: s.Config,
	}
}
