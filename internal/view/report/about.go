package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// about is the text of the page that does not change with the slider.
type about struct {
	Name, Origin, Size string
	Element            string // node or link
	Counted            string // what the question minimises, with a capital
	Largest            bool   // that is the largest component
	Progress           string // the name of the measure in pageData.Progress
	MapNote            string
	Notices            []string
	Facts, Settings    []fact
}

type fact struct{ Name, Value string }

var origins = map[string]string{"published": "published benchmark", "generated": "generated stand-in"}

func (r *Run) about(data *pageData) (*about, error) {
	g, q, search := r.Problem.Graph(), r.Problem.Question(), r.Search
	a := &about{
		Name:    escape.Short(r.Name, maxName),
		Origin:  origins[r.Source],
		Element: q.Element(), Counted: capitalised(q.Counted()), Largest: q.Largest, MapNote: r.mapNote(data),
		Size: fmt.Sprintf("%s · %s · %s · %s on the front", numfmt.Counted(g.Nodes(), "node"), numfmt.Counted(g.Edges(), "edge"),
			r.counted(r.Problem.IntactPairs()), numfmt.Counted(len(r.Front), "solution")),
		Facts: []fact{
			{"Search time", search.Elapsed.Round(time.Millisecond).String()},
			{"Generations", numfmt.Count(search.Generations)},
			{"Divisions", numfmt.Count(search.Divisions)},
			{"Moves tried", numfmt.Count(search.Moves)},
			{"Failed attempts at a division", numfmt.Count(search.Lost)},
			{"Crashes", numfmt.Count(search.Crashes)},
			{"Hypervolume", strconv.FormatFloat(r.Problem.HV(r.Front.Points()), 'f', 6, 64)},
			{"Version", r.Version},
		},
	}
	if search.Config.Virtual() {
		a.Facts[0] = fact{"Search time, virtual", search.Elapsed.Round(time.Microsecond).String()}
	}
	a.Progress, _ = r.progress()
	if search.BreakupCost > 0 {
		a.Facts = slices.Insert(a.Facts, len(a.Facts)-1, fact{"Breakup cost", numfmt.Rounded(search.BreakupCost)})
	}
	if search.Interrupted {
		a.Notices = append(a.Notices, "The run was interrupted. A longer one may find better solutions.")
	}
	if shown := len(data.Points); shown < len(r.Front) {
		a.Notices = append(a.Notices, fmt.Sprintf("This page shows %s of the %s saved solutions. cndp-actors pick chooses among them all.",
			numfmt.Count(shown), numfmt.Count(len(r.Front))))
	}
	var settings map[string]json.RawMessage
	if len(r.Config) > 0 {
		if err := json.Unmarshal(r.Config, &settings); err != nil {
			return nil, err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		var text string
		if json.Unmarshal(settings[name], &text) != nil {
			text = string(bytes.TrimSpace(settings[name]))
		}
		if text != "" {
			a.Settings = append(a.Settings, fact{name, escape.Short(text, maxName)})
		}
	}
	return a, nil
}

// counted writes a point's pairs as what the question counts.
func (r *Run) counted(pairs int64) string {
	q := r.Problem.Question()
	switch {
	case q.Largest:
		return "a largest component of " + numfmt.Counted(q.Value(pairs), "node")
	case pairs == 1:
		return "1 " + strings.Replace(q.Counted(), "pairs", "pair", 1)
	}
	return numfmt.Count(pairs) + " " + q.Counted()
}

func capitalised(words string) string { return strings.ToUpper(words[:1]) + words[1:] }

// mapNote says what the drawing does about coordinates that are missing or not used.
func (r *Run) mapNote(data *pageData) string {
	known := placed(r.Coordinates)
	switch missing := data.Nodes - known; {
	case data.graph.mapped && missing > 0:
		return fmt.Sprintf("No coordinates for %s of the %s nodes. Those are drawn among their neighbours, or under the map if their piece has none.",
			numfmt.Count(missing), numfmt.Count(data.Nodes))
	case data.graph.mapped:
		return ""
	case float64(known) >= leastPlacedShare*float64(data.Nodes):
		return "The network is too large for a map in this page."
	case known > 0:
		return fmt.Sprintf("Only %s of the %s nodes have coordinates, which is too few for a map.", numfmt.Count(known), numfmt.Count(data.Nodes))
	case !data.graph.laidOut:
		return "The network is too large to lay out. With -coordinates FILE, the run draws a map."
	}
	return ""
}
