package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/plain"
)

// about is the text of the page that does not change with the slider.
type about struct {
	Name, Origin, Size string
	Notices            []string
	Facts, Settings    []fact
}

type fact struct{ Name, Value string }

var origins = map[string]string{"published": "published benchmark", "generated": "generated stand-in"}

func (r *Run) about(shown int) (*about, error) {
	g, search := r.Problem.Graph(), r.Search
	a := &about{
		Name:   plain.Short(r.Name, maxName),
		Origin: origins[r.Source],
		Size: fmt.Sprintf("%s · %s · %s · %s on the front", plain.Counted(g.Nodes(), "node"), plain.Counted(g.Edges(), "edge"),
			plain.Counted(r.Problem.IntactPairs(), "connected pair"), plain.Counted(len(r.Front), "solution")),
		Facts: []fact{
			{"Search time", search.Elapsed.Round(time.Millisecond).String()},
			{"Generations", plain.Count(search.Generations)},
			{"Divisions", plain.Count(search.Divisions)},
			{"Moves tried", plain.Count(search.Moves)},
			{"Divisions lost", plain.Count(search.Lost)},
			{"Crashes", plain.Count(search.Crashes)},
			{"Hypervolume", strconv.FormatFloat(r.Problem.HV(r.Front.Points()), 'f', 6, 64)},
			{"Version", r.Version},
		},
	}
	if search.Interrupted {
		a.Notices = append(a.Notices, "The run was interrupted. A longer one may find better solutions.")
	}
	if found := len(search.Front); len(r.Front) < found {
		a.Notices = append(a.Notices, fmt.Sprintf("The search found %s solutions; %s were saved, to keep the files small.",
			plain.Count(found), plain.Count(len(r.Front))))
	}
	if shown < len(r.Front) {
		a.Notices = append(a.Notices, fmt.Sprintf("This page shows %s of the %s saved solutions. cndp-actors pick chooses among them all.",
			plain.Count(shown), plain.Count(len(r.Front))))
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
			a.Settings = append(a.Settings, fact{name, plain.Short(text, maxName)})
		}
	}
	return a, nil
}
