package describe

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
)

// Write prints the figures for people, or as JSON.
func (i *Info) Write(w io.Writer, asJSON bool) error {
	if asJSON {
		return writeJSON(w, i)
	}
	var t text
	if i.ReadAs != "" {
		fmt.Fprintf(&t.Builder, "%s, read as %s\n", escape.Text(i.Name), i.ReadAs)
	} else {
		fmt.Fprintf(&t.Builder, "%s (%s)\n", escape.Text(i.Name), i.Source)
	}
	for _, note := range i.Notes {
		fmt.Fprintf(&t.Builder, "  note: %s\n", escape.Text(note))
	}
	t.WriteString("\n")
	t.row("Nodes", "%s: %s", numfmt.Count(i.Nodes), names(i.FirstNodes, i.Nodes))
	t.row("Edges", "%s", numfmt.Count(i.Edges))
	t.row("Connected pairs", "%s", numfmt.Count(i.Pairs))
	if i.NearPairs != nil {
		t.row(texttable.Heading(i.Question.Counted()), "%s", numfmt.Count(*i.NearPairs))
	}
	t.components(i.Connectedness)
	t.row("Isolated nodes", "%s", numfmt.Count(i.Isolated))
	t.row("Degree", "mean %.2f, highest %s", i.MeanDegree, numfmt.Count(i.MaxDegree))
	t.row("Articulation points", "%s", numfmt.Count(i.ArticulationPoints))
	t.row("Clustering", "%.3f%s", i.Clustering, sampledFrom(i.ClusteringSamples, "pair"))
	t.row("Mean path length", "%.2f%s", i.MeanPathLength, sampledFrom(i.PathSamples, "node"))
	t.row("Leaves", "%s, with %s", numfmt.Count(i.Leaves), numfmt.Counted(i.LeafNeighbours, "neighbour"))
	if i.Labelled > 0 {
		t.row("Labels", "on %s", numfmt.Counted(i.Labelled, "node"))
	}
	if len(i.Attributes) > 0 {
		t.row("Attributes", "%s", names(i.Attributes, len(i.Attributes)))
	}
	if len(i.EdgeAttributes) > 0 {
		t.row("Edge attributes", "%s", names(i.EdgeAttributes, len(i.EdgeAttributes)))
	}
	t.row("Costs", "%s", escape.Text(i.Costs))
	t.row("Total cost", "%s, each from %s to %s", numfmt.Amount(i.TotalCost), numfmt.Amount(i.MinCost), numfmt.Amount(i.MaxCost))
	if i.Protected > 0 {
		t.row("Protected", "%s", numfmt.Counted(i.Protected, i.Question.Element()))
	}
	_, err := io.WriteString(w, t.String())
	return err
}

func writeJSON[T Info | Outcome](w io.Writer, figures *T) error {
	data, err := json.MarshalIndent(figures, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s\n", escape.JSON(data))
	}
	return err
}

type text struct{ strings.Builder }

func (t *text) row(title, format string, args ...any) {
	fmt.Fprintf(&t.Builder, "  %-23s %s\n", title, fmt.Sprintf(format, args...))
}

func (t *text) components(p Connectedness) {
	t.row("Components", "%s, the largest of %s", numfmt.Count(p.Components), numfmt.Counted(p.Largest, "node"))
}

func sampledFrom(samples int, noun string) string {
	if samples == 0 {
		return ""
	}
	return " (sampled from " + numfmt.Counted(samples, noun) + ")"
}

// names lists the first few names, and marks that there are more if the total says so.
func names(first []string, total int) string {
	const maxNames, maxLength = 20, 30
	var shown []string
	for _, name := range first[:min(len(first), maxNames)] {
		shown = append(shown, escape.Short(name, maxLength))
	}
	if total > len(shown) {
		shown = append(shown, "…")
	}
	return strings.Join(shown, ", ")
}
