package replay

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// maxRanges is the most ranges by which a group is named. A more scattered one is only counted.
const maxRanges = 4

// effect is an event of the scenario that has come into force.
type effect struct {
	Kind   string  `json:"kind"`
	From   int64   `json:"from"`
	Until  int64   `json:"until"`
	Groups [][]int `json:"groups"`
	Text   string  `json:"text"`
}

func effectsOf(scenario []tracelog.Episode, spans map[int]span) []effect {
	effects := []effect{}
	for i, event := range scenario {
		s, begun := spans[i+1]
		if !begun {
			continue
		}
		groups := append([][]int{}, event.Groups...)
		if event.Membranes != nil {
			groups = append(groups, event.Membranes)
		}
		effects = append(effects, effect{event.Kind, int64(s.from), int64(s.until), groups, describeEvent(&event)})
	}
	return effects
}

func describeEvent(event *tracelog.Episode) string {
	who := describeGroup(event.Membranes)
	switch config.Effect(event.Kind) {
	case config.Slow:
		return fmt.Sprintf("%s slowed %g times", who, event.Factor)
	case config.Down:
		return who + " down"
	case config.Delayed:
		return fmt.Sprintf("%s delays of %v for %s", event.Law, event.Mean, who)
	case config.Cut:
		sides := make([]string, len(event.Groups))
		for i, group := range event.Groups {
			sides[i] = describeGroup(group)
		}
		return strings.Join(sides, " and ") + " cut off"
	}
	return event.Text
}

// describeGroup names rising membrane numbers by their ranges. Nil stands for all actors.
func describeGroup(membranes []int) string {
	var ranges []string
	for i, m := range membranes {
		switch {
		case i == 0 || membranes[i-1] != m-1:
			ranges = append(ranges, strconv.Itoa(m))
		case i+1 == len(membranes) || membranes[i+1] != m+1:
			ranges[len(ranges)-1] += "-" + strconv.Itoa(m)
		}
	}
	switch {
	case membranes == nil:
		return "all"
	case len(membranes) == 1:
		return "membrane " + ranges[0]
	case len(ranges) == 0 || len(ranges) > maxRanges:
		return numfmt.Counted(len(membranes), "membrane")
	}
	return "membranes " + strings.Join(ranges, ", ")
}
