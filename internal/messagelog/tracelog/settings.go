package tracelog

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// Mismatch is a field in which two lines differ. A value is empty where its line has none.
type Mismatch struct {
	Name   string    `json:"name"`
	Values [2]string `json:"values"`
}

// CompareSettings lists the fields in which the first lines of two logs differ, except for
// the time at which the runs started. The names and values are text from the files.
func CompareSettings(a, b *Reader) []Mismatch {
	values := map[string][2]string{}
	for i, r := range []*Reader{a, b} {
		flatten("", r.first, func(name, value string) {
			pair := values[name]
			if pair[i] = value; name == "scenario" {
				pair[i] = r.Header.scenarioText()
			}
			values[name] = pair
		})
	}
	delete(values, "started")
	// These lists are too long to show, and follow from the graph and the topology.
	delete(values, "ids")
	delete(values, "link_ends")
	if topology := values["topology"]; topology[0] != topology[1] {
		delete(values, "links")
	}
	mismatches := []Mismatch{}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if pair := values[name]; pair[0] != pair[1] {
			mismatches = append(mismatches, Mismatch{name, pair})
		}
	}
	return mismatches
}

func (h *Header) scenarioText() string {
	texts := make([]string, len(h.Scenario))
	for i, e := range h.Scenario {
		texts[i] = e.Text
	}
	return strings.Join(texts, "; ")
}

// flatten visits the values of an object, and of the objects in it under names such as graph.nodes.
func flatten(prefix string, object []byte, visit func(name, value string)) {
	var members map[string]json.RawMessage
	_ = json.Unmarshal(object, &members) // NewReader has accepted the line.
	for name, value := range members {
		var text string
		switch {
		case bytes.HasPrefix(value, []byte("{")) && prefix == "":
			flatten(name+".", value, visit)
		case json.Unmarshal(value, &text) == nil:
			visit(prefix+name, text)
		default:
			visit(prefix+name, string(value))
		}
	}
}
