package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// about is the text of the page that does not change with the slider.
type about struct {
	Name, Origin, Size string
	Progress           string // the name of the measure in pageData.Progress
	Notices            []string
	Facts, Settings    []fact
}

type fact struct{ Name, Value string }

var origins = map[string]string{"published": "published benchmark", "generated": "generated stand-in"}

func (r *Run) about(shown int) (*about, error) {
	g, search := r.Problem.Graph(), r.Search
	a := &about{
		Name:   escape.Short(r.Name, maxName),
		Origin: origins[r.Source],
		Size: fmt.Sprintf("%s · %s · %s · %s on the front", numfmt.Counted(g.Nodes(), "node"), numfmt.Counted(g.Edges(), "edge"),
			numfmt.Counted(r.Problem.IntactPairs(), "connected pair"), numfmt.Counted(len(r.Front), "solution")),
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
	a.Progress = "Fewest pairs"
	if search.BreakupCost > 0 {
		a.Progress = "Breakup cost"
		a.Facts = slices.Insert(a.Facts, len(a.Facts)-1, fact{a.Progress, numfmt.Rounded(search.BreakupCost)})
	}
	if search.Interrupted {
		a.Notices = append(a.Notices, "The run was interrupted. A longer one may find better solutions.")
	}
	if shown < len(r.Front) {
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
