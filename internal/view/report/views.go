package report

import (
	"io"

	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

// PageFile is the report's name in a run's folder.
const PageFile = "report.html"

// Views returns the files that show a run in its folder: the page and the plot.
func Views(format chart.Format) []folder.View {
	return []folder.View{
		{Name: PageFile, Write: func(w io.Writer, s *folder.Saved) error { return savedRun(s).WritePage(w) }},
		{Name: "front." + format.String(), Write: func(w io.Writer, s *folder.Saved) error { return savedRun(s).WritePlot(w, format) }},
	}
}

func savedRun(s *folder.Saved) *Run {
	return &Run{
		Name: s.Name, Source: s.Source, Problem: s.Problem, Labels: s.Labels, Coordinates: s.Coordinates, Folder: s.Dir,
		Front: s.Search.Front, Pieces: s.Components, Search: s.Search, Trust: s.Trust(), Version: s.Version, Config: s.Config,
	}
}
