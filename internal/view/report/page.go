package report

import (
	"embed"
	"fmt"
	"io"

	"github.com/cndp-actors/cndp-actors/internal/view/bundle"
)

//go:embed page
var assets embed.FS

var reportPage = bundle.Page{
	Files: assets, Template: "index.html", Style: "style.css",
	Modules: []string{
		"colours.js", "scratch.js", "decode.js", "graph.js", "network.js", "pieces.js", "model.js", "places.js", "forces.js", "layout.js",
		"raster.js", "labels.js", "map.js", "bubbles.js", "stage.js", "chart.js", "budget.js", "tables.js", "main.js",
	},
}

// WritePage writes the interactive report.
func (r *Run) WritePage(w io.Writer) error { return r.writePage(w, pageLimits) }

func (r *Run) writePage(w io.Writer, within limits) error {
	data := r.pageData(within)
	text, err := r.about(data)
	if err != nil {
		return fmt.Errorf("describing the run: %w", err)
	}
	return reportPage.Write(w, text, data)
}
