package report

import (
	"embed"
	"encoding/json"
	"fmt"
	"html/template"
	"io"

	"github.com/cndp-actors/cndp-actors/internal/view/bundle"
)

//go:embed page
var assets embed.FS

// scripts are the page's modules, each after those that it imports.
var scripts = []string{"dom.js", "model.js", "chart.js", "layout.js", "drawing.js", "tables.js", "main.js"}

// WritePage writes the interactive report.
func (r *Run) WritePage(w io.Writer) error { return r.writePage(w, pageLimits) }

func (r *Run) writePage(w io.Writer, within limits) error {
	data := r.pageData(within)
	// Marshal escapes <, > and &, so no name can close the element that holds it.
	encoded, err := json.Marshal(data)
	if err != nil {
		return err
	}
	style, err := assets.ReadFile("page/style.css")
	if err != nil {
		return err
	}
	script, err := bundle.Modules(assets, "page", scripts...)
	if err != nil {
		return err
	}
	page, err := template.ParseFS(assets, "page/index.html")
	if err != nil {
		return err
	}
	text, err := r.about(len(data.Points))
	if err != nil {
		return fmt.Errorf("describing the run: %w", err)
	}
	return page.Execute(w, struct {
		About        *about
		Style        template.CSS
		Data, Script template.JS
	}{text, template.CSS(style), template.JS(encoded), template.JS(script)})
}
