package tracelog

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

var errNoLog = errors.New(`is not a message log: its first line does not describe a run; write a log with -trace FILE`)

// Header is a log's first line.
type Header struct {
	Question evaluator.Question `json:"question,omitzero"`
	Graph    struct {
		Name    string       `json:"name"`
		Nodes   wholeNumber  `json:"nodes"`
		Edges   wholeNumber  `json:"edges"`
		Pairs   *wholeNumber `json:"pairs,omitempty"`
		Largest wholeNumber  `json:"largest,omitempty"` // in place of Pairs
	} `json:"graph"`
	Algorithm string      `json:"algorithm"`
	Schedule  string      `json:"schedule"`
	Seed      json.Number `json:"seed"`
	Membranes wholeNumber `json:"membranes"`
	Cores     wholeNumber `json:"cores"`
	InFlight  wholeNumber `json:"in_flight"`
	Delay     wholeNumber `json:"delay"`
	Drop      float64     `json:"drop"`
	Crash     float64     `json:"crash"`
	Filter    Filter      `json:"filter"`

	// The logs of the first release lack the rest.
	Clock    string    `json:"clock"`
	Budget   *float64  `json:"budget,omitempty"`
	Dispatch string    `json:"dispatch"`
	Topology string    `json:"topology"`
	Links    [][]int   `json:"links,omitempty"` // by membrane; nil if there is no topology, or a complete one
	Amnesia  bool      `json:"amnesia"`
	Scenario []Episode `json:"scenario"`
	Sets     bool      `json:"sets"`
	IDs      []string  `json:"ids,omitempty"` // by node number; only with Sets

	Largest  wholeNumber      `json:"largest,omitempty"`   // the run's limit, in nodes
	LinkEnds [][2]wholeNumber `json:"link_ends,omitempty"` // node numbers, by link number; only with Sets
}

// Intact returns the [trace.Value.Count] of the graph before any removal, or 0 if the log does not tell it.
func (h *Header) Intact() int64 {
	if h.Graph.Pairs == nil {
		return int64(h.Graph.Largest)
	}
	return int64(*h.Graph.Pairs)
}

// NodeID returns the id that the user's graph gives a node. One that the log does not name goes by its number.
func (h *Header) NodeID(node int64) string {
	if node < int64(len(h.IDs)) {
		return h.IDs[node]
	}
	return strconv.FormatInt(node, 10)
}

// LinkIDs returns the ids of a link's ends, and whether the log tells them.
func (h *Header) LinkIDs(link int32) (ids [2]string, told bool) {
	if int(link) >= len(h.LinkEnds) {
		return ids, false
	}
	return [2]string{h.NodeID(int64(h.LinkEnds[link][0])), h.NodeID(int64(h.LinkEnds[link][1]))}, true
}

// LinkName returns a link's name for people.
func LinkName(ids [2]string) string { return ids[0] + " – " + ids[1] }

// Episode is one event of a scenario. The log's Onset and Relief say when it was in force.
type Episode struct {
	Kind      string        `json:"kind"` // slow, cut, down or delay
	Text      string        `json:"text"` // as a scenario spells it
	Membranes []int         `json:"membranes,omitempty"`
	Groups    [][]int       `json:"groups,omitempty"`
	Factor    float64       `json:"factor,omitempty"`
	Law       string        `json:"law,omitempty"`
	Mean      time.Duration `json:"mean,omitempty"`
}

// HeaderOf returns the header that a log of the run would have.
func HeaderOf(run trace.Run, o trace.Options) (Header, error) { return parseHeader(run.Header(o)) }

// Filter is the filter under which a log was written, as its flags spelled it.
type Filter struct {
	Types       string `json:"types,omitempty"`
	Membranes   string `json:"membranes,omitempty"`
	Generations string `json:"generations,omitempty"`
}

func parseHeader(line []byte) (Header, error) {
	var signature struct {
		Log    string      `json:"log"`
		Format wholeNumber `json:"format"`
	}
	var h Header
	err := json.Unmarshal(line, &signature)
	if bytes.Contains(line, []byte(`"cndp-actors"`)) {
		if !utf8.Valid(line) {
			return h, errors.New("has a first line that is not UTF-8; save the log as UTF-8")
		}
		if err != nil {
			return h, fmt.Errorf("has a damaged first line: %w", withoutGoTypes(err))
		}
	}
	if err != nil || signature.Log != "cndp-actors" || signature.Format < 1 {
		if _, err := new(parser).parse(line); err == nil {
			return h, errors.New("is not a whole message log: the first line, which describes the run, is missing")
		}
		return h, errNoLog
	}
	if err := files.CheckFormat(int(signature.Format), trace.QuestionFormat); err != nil {
		return h, err
	}
	if err := h.unmarshal(line); err != nil {
		return h, fmt.Errorf("has a damaged first line: %w", withoutGoTypes(err))
	}
	return h, nil
}

// unmarshal reads the numbers of the topology and the scenario in any spelling, like all others.
func (h *Header) unmarshal(line []byte) error {
	spelt := struct {
		*Header
		Links    [][]wholeNumber `json:"links"`
		Scenario []struct {
			Episode
			Membranes []wholeNumber   `json:"membranes"`
			Groups    [][]wholeNumber `json:"groups"`
			Mean      wholeNumber     `json:"mean"`
		} `json:"scenario"`
	}{Header: h}
	if err := json.Unmarshal(line, &spelt); err != nil {
		return err
	}
	h.Links = intLists(spelt.Links)
	for _, e := range spelt.Scenario {
		e.Episode.Membranes, e.Episode.Groups, e.Episode.Mean = ints(e.Membranes), intLists(e.Groups), time.Duration(e.Mean)
		h.Scenario = append(h.Scenario, e.Episode)
	}
	return nil
}

func ints(numbers []wholeNumber) []int {
	if numbers == nil {
		return nil
	}
	list := make([]int, len(numbers))
	for i, n := range numbers {
		list[i] = int(n)
	}
	return list
}

func intLists(lists [][]wholeNumber) (converted [][]int) {
	for _, numbers := range lists {
		converted = append(converted, ints(numbers))
	}
	return converted
}

// String describes the run in a line. It holds text from the file.
func (h *Header) String() string {
	text := fmt.Sprintf("%s, %s, %s, %s clock, seed %s, %d membranes, %s",
		h.Graph.Name, h.Algorithm, h.Schedule, h.ClockName(), h.Seed, h.Membranes, numfmt.Counted(h.Cores, "core"))
	if h.Question != (evaluator.Question{}) {
		text += ", " + h.Question.Phrase()
	}
	if h.Largest != 0 {
		text += " at most " + numfmt.Count(int64(h.Largest))
	}
	if h.Budget != nil {
		text += ", budget " + numfmt.Amount(*h.Budget)
	}
	if h.Dispatch != "" {
		text += ", " + h.Dispatch + " dispatch"
	}
	if h.Topology != "" {
		text += ", topology " + h.Topology
	}
	if h.Delay != 0 {
		text += fmt.Sprintf(", delay %v", time.Duration(h.Delay))
	}
	if h.Drop != 0 {
		text += fmt.Sprintf(", drop %g", h.Drop)
	}
	if h.Crash != 0 {
		text += fmt.Sprintf(", crash %g", h.Crash)
	}
	if h.Amnesia {
		text += ", amnesia"
	}
	if len(h.Scenario) > 0 {
		text += ", a scenario of " + numfmt.Counted(len(h.Scenario), "event")
	}
	return text
}

// Brief returns the header without its lists of node ids and links, which can be very long.
func (h *Header) Brief() Header {
	brief := *h
	brief.IDs, brief.Links, brief.LinkEnds = nil, nil, nil
	return brief
}

// String describes the filter, and is empty for none.
func (f Filter) String() string {
	var parts []string
	for _, part := range [][2]string{{"types ", f.Types}, {"membranes ", f.Membranes}, {"generations ", f.Generations}} {
		if part[1] != "" {
			parts = append(parts, part[0]+part[1])
		}
	}
	return strings.Join(parts, " and ")
}

// HoldsAll reports whether the log has every message of these types.
func (f Filter) HoldsAll(types ...trace.Type) bool {
	kept := strings.Split(f.Types, ",")
	lacks := func(t trace.Type) bool { return f.Types != "" && !slices.Contains(kept, string(t)) }
	return f.Membranes == "" && f.Generations == "" && !slices.ContainsFunc(types, lacks)
}
