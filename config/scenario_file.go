package config

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
)

const noScenario = "none"

// The keys of an event: those of every event, and those of each effect beside its own name.
var (
	timeKeys   = []string{"from", "to"}
	effectKeys = map[Effect][]string{Slow: {"factor"}, Delayed: {"law", "tail", "membranes"}}
)

// Set reads a scenario from the YAML file that text names. Text that begins
// with "[" or "{" is the YAML itself, and "none" is the empty scenario. An
// error names the file and the line.
func (s *Scenario) Set(text string) error {
	var (
		root *yaml.Node
		err  error
		name = text
	)
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "" || strings.EqualFold(trimmed, noScenario):
		*s = nil
		return nil
	case trimmed[0] == '[' || trimmed[0] == '{':
		name = "as given"
		root, err = parseYAML(name, []byte(text))
	default:
		root, err = loadYAML(text)
	}
	if err != nil {
		return fmt.Errorf("scenario %w", err)
	}
	read, err := scenarioReader{name}.events(root)
	if err != nil {
		return err
	}
	if err = read.validate(0); err == nil {
		*s = read
	}
	return err
}

// String returns the whole scenario as one line of YAML, which [Scenario.Set] reads.
func (s Scenario) String() string {
	if len(s) == 0 {
		return noScenario
	}
	events := make([]string, len(s))
	for i := range s {
		events[i] = s[i].String()
	}
	return "[" + strings.Join(events, ", ") + "]"
}

// String returns the event as one line of YAML.
func (e *Event) String() string {
	var entries []string
	add := func(key, value string, wanted bool) {
		if wanted {
			entries = append(entries, key+": "+value)
		}
	}
	quoted := func(g Group) string { return "'" + g.String() + "'" }
	add("from", e.From.String(), e.From != Moment{})
	add("to", e.To.String(), e.To != Moment{})
	switch e.Effect {
	case Cut:
		groups := make([]string, len(e.Groups))
		for i, g := range e.Groups {
			groups[i] = quoted(g)
		}
		add("cut", "["+strings.Join(groups, ", ")+"]", true)
	case Delayed:
		add("delay", e.Delays.Mean.String(), true)
		add("law", string(e.Delays.Law), true)
		add("tail", formatNumber(e.Delays.Tail), e.Delays.Tail != 0)
		add("membranes", quoted(e.Membranes), e.Membranes != nil)
	default:
		add(string(e.Effect), quoted(e.Membranes), true)
		add("factor", formatNumber(e.Factor), e.Effect == Slow)
	}
	return "{" + strings.Join(entries, ", ") + "}"
}

// scenarioReader turns the YAML of a file into events.
type scenarioReader struct{ file string }

func (r scenarioReader) source(n *yaml.Node) string {
	return fmt.Sprintf("%s: line %d", r.file, n.Line)
}

func (r scenarioReader) errorAt(n *yaml.Node, err error) error {
	return fmt.Errorf("scenario %s: %w", r.source(n), err)
}

// events takes a list of events, such a list under the key "events", or one event.
func (r scenarioReader) events(root *yaml.Node) (Scenario, error) {
	if root.Kind == yaml.MappingNode && len(root.Content) == 2 && keyName(root.Content[0]) == "events" {
		root = root.Content[1]
	}
	items := []*yaml.Node{root}
	if root.Kind == yaml.SequenceNode {
		items = root.Content
	}
	if root.Kind == 0 || isNull(root) || len(items) == 0 {
		return nil, fmt.Errorf("scenario %s: line %d: it holds no events; for a run without any, give -scenario %s", r.file, max(1, root.Line), noScenario)
	}
	s := make(Scenario, len(items))
	for i, item := range items {
		if err := r.event(&s[i], unaliased(item)); err != nil {
			return nil, err
		}
	}
	return s, nil
}

func (r scenarioReader) event(e *Event, n *yaml.Node) error {
	if n.Kind != yaml.MappingNode {
		return r.errorAt(n, errors.New(`expected an event, such as "- {from: 25%, to: 75%, down: 3}", with a space after each colon`))
	}
	keys, err := r.keys(e, n)
	if err != nil {
		return err
	}
	for entry := range slices.Chunk(n.Content, 2) {
		name := keyName(entry[0])
		if name != string(e.Effect) && !slices.Contains(timeKeys, name) && !slices.Contains(effectKeys[e.Effect], name) {
			return r.errorAt(entry[0], fmt.Errorf("%s does not go with %s", name, e.Effect))
		}
		if err := e.set(name, unaliased(entry[1])); err != nil {
			return r.errorAt(entry[0], err)
		}
	}
	if e.Effect == Slow && keys["factor"] == nil {
		return r.errorAt(keys["slow"], errors.New(`slow needs a factor, such as "factor: 10"`))
	}
	if err := e.validateTimes(); err != nil {
		return r.errorAt(keys["to"], err) // each moment is right by itself, so there are two
	}
	if e.Effect == Delayed && e.Delays.Law == "" {
		e.Delays.Law = Fixed
	}
	// What is left to check needs the size of the population, and is about the membranes named.
	if e.Source = r.source(keys[string(e.Effect)]); keys["membranes"] != nil {
		e.Source = r.source(keys["membranes"])
	}
	if keys["tail"] != nil {
		if err := e.Delays.validate(); err != nil {
			return r.errorAt(keys["tail"], err)
		}
	}
	return nil
}

// keys checks an event's keys, sets its effect, and returns the keys by name.
func (r scenarioReader) keys(e *Event, n *yaml.Node) (map[string]*yaml.Node, error) {
	known := slices.Clone(timeKeys)
	for _, effect := range effects {
		known = append(append(known, string(effect)), effectKeys[effect]...)
	}
	keys := map[string]*yaml.Node{}
	for entry := range slices.Chunk(n.Content, 2) {
		key, name := entry[0], keyName(entry[0])
		isEffect := slices.Contains(effects, Effect(name))
		switch {
		case !slices.Contains(known, name):
			return nil, r.errorAt(key, fmt.Errorf("unknown key %q%s; an event's keys are %s",
				key.Value, suggest.Hint(name, known), strings.Join(known, ", ")))
		case keys[name] != nil:
			return nil, r.errorAt(key, fmt.Errorf(`%s is repeated from line %d; begin each event with "- "`, name, keys[name].Line))
		case isEffect && e.Effect != "":
			return nil, r.errorAt(key, fmt.Errorf(`%s and %s are in one event; give each its own, beginning with "- "`, e.Effect, name))
		case isEffect:
			e.Effect = Effect(name)
		}
		keys[name] = key
	}
	if e.Effect == "" {
		return nil, r.errorAt(n, fmt.Errorf("the event does nothing; give it one of the keys %q", effects))
	}
	return keys, nil
}

// set reads the value of one key, and checks what can be checked of it alone.
func (e *Event) set(name string, value *yaml.Node) (err error) {
	if isNull(value) {
		return fmt.Errorf("%s has no value", name)
	}
	switch name {
	case "slow", "down", "membranes":
		e.Membranes, err = readGroup(value)
		return err
	case "cut":
		return e.setGroups(value)
	}
	if value.Kind != yaml.ScalarNode {
		return fmt.Errorf("%s takes a plain value, and this is a list or a mapping", name)
	}
	switch text := strings.ToLower(strings.TrimSpace(value.Value)); name {
	case "from":
		if e.From, err = parseMoment(name, text); err == nil && e.From.Percent == 100 {
			return e.validateTimes()
		}
	case "to":
		if text == "end" {
			return nil
		}
		if e.To, err = parseMoment(name, text); err == nil && e.To == (Moment{}) {
			return errors.New("to is 0, so the event would never begin; leave it out for the end of the run")
		}
	case "factor":
		if e.Factor, err = strconv.ParseFloat(text, 64); err != nil {
			return fmt.Errorf("factor is %q; it must be a number, such as 10", text)
		}
		return between(name, e.Factor, 1, maxSlowdown)
	case "tail":
		if e.Delays.Tail, err = strconv.ParseFloat(text, 64); err != nil || e.Delays.Tail == 0 {
			return fmt.Errorf("tail is %q; it must be a number above 1, such as 1.5", text)
		}
	case "delay":
		if e.Delays.Mean, err = time.ParseDuration(text); err != nil {
			return fmt.Errorf("delay is %q; it must be a duration with its unit, such as 2ms", text)
		}
		return between(name, e.Delays.Mean, time.Nanosecond, maxDelay)
	case "law":
		if e.Delays.Law = Law(text); text == "heavy-tailed" {
			e.Delays.Law = Pareto
		}
		return oneOf(name, e.Delays.Law, Fixed, Uniform, Exponential, Pareto)
	}
	return err
}

func (e *Event) setGroups(value *yaml.Node) error {
	items := []*yaml.Node{value}
	if value.Kind == yaml.SequenceNode {
		items = value.Content
	}
	for _, item := range items {
		g, err := readGroup(unaliased(item))
		if err != nil {
			return err
		}
		e.Groups = append(e.Groups, g)
	}
	return nil
}

// readGroup takes a group as text, or its parts as a list.
func readGroup(value *yaml.Node) (Group, error) {
	items := []*yaml.Node{value}
	if value.Kind == yaml.SequenceNode {
		items = value.Content
	}
	parts := make([]string, len(items))
	for i, item := range items {
		if item = unaliased(item); item.Kind != yaml.ScalarNode {
			return nil, errors.New("expected membranes, such as 3,7-9 or 0%-25%")
		}
		parts[i] = item.Value
	}
	return ParseGroup(strings.Join(parts, ","))
}

func parseMoment(name, text string) (m Moment, err error) {
	if strings.HasSuffix(text, "%") {
		m.Percent, err = parsePercent(text)
	} else {
		m.Time, err = time.ParseDuration(text)
	}
	if err != nil || m.Time < 0 || m.Time > maxTime || !(m.Percent >= 0 && m.Percent <= 100) {
		return m, fmt.Errorf("%s is %q; it must be a time with its unit, such as 20ms, or a share of the run from 0%% to 100%%", name, text)
	}
	return m, nil
}
