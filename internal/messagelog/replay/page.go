package replay

import (
	"embed"
	"io"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
	"github.com/cndp-actors/cndp-actors/internal/view/bundle"
)

// Signature is how every page begins.
const Signature = "<!doctype html>\n<html lang=\"en\" data-page=\"cndp-actors replay\">"

//go:embed page
var pageFiles embed.FS

var page = bundle.Page{
	Files: pageFiles, Template: "replay.html", Style: "replay.css",
	Modules: []string{
		"model.js", "times.js", "colours.js", "layout.js", "stage.js", "plots.js",
		"lines.js", "filters.js", "inspector.js", "controls.js", "main.js",
	},
}

// pageData is what main.js reads.
type pageData struct {
	Run   runData  `json:"run"`
	Rows  rows     `json:"rows"`
	Notes []string `json:"notes,omitempty"`
	Live  bool     `json:"live"`
}

// runData is what model.js calls Run.
type runData struct {
	Membranes int64              `json:"membranes"`
	Types     []trace.Type       `json:"types"`
	Clock     string             `json:"clock"`
	Topology  string             `json:"topology"`
	Peers     [][]int            `json:"peers"`
	Sets      bool               `json:"sets"`
	Labels    []string           `json:"labels"`
	Question  evaluator.Question `json:"question"`
}

func writePage(w io.Writer, h *tracelog.Header, data pageData) error {
	data.Run = runData{
		Membranes: int64(h.Membranes), Types: trace.Types(), Clock: h.ClockName(), Topology: h.Topology,
		Peers: append([][]int{}, h.Links...), Sets: h.Sets, Labels: labelsOf(h), Question: h.Question,
	}
	return page.Write(w, struct {
		Run      string
		Question evaluator.Question
		Live     bool
	}{escape.Text(h.String()), h.Question, data.Live}, data)
}

// labelsOf returns the names of the nodes or links, by their numbers.
func labelsOf(h *tracelog.Header) []string {
	if !h.Question.Links {
		return append([]string{}, h.IDs...)
	}
	labels := make([]string, len(h.LinkEnds))
	for link := range labels {
		ids, _ := h.LinkIDs(int32(link))
		labels[link] = tracelog.LinkName(ids)
	}
	return labels
}
