package study

import (
	"crypto/sha256"
	"encoding/hex"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input"
)

// manifest is study.json: all that makes two studies the same. The counts of
// runs are not part of it, so that a study can be given more.
type manifest struct {
	Format     int                `json:"format"`
	Question   evaluator.Question `json:"question,omitzero"`
	Problems   []problemFacts     `json:"problems"`
	Algorithms []string           `json:"algorithms"`
	Settings   map[string]string  `json:"settings"` // by flag

	// Contents holds the topology and the scenario of each algorithm whose own
	// differ from the settings', since its name may give only their files.
	Contents map[string]contents `json:"contents,omitempty"`
}

type contents struct {
	Topology string `json:"topology"`
	Scenario string `json:"scenario"`
}

func contentsOf(c config.Config) contents {
	return contents{c.Topology.String(), c.Scenario.String()}
}

type problemFacts struct {
	Instance  string `json:"instance"`
	Weights   string `json:"weights"`
	GraphHash string `json:"graph_hash"`
	CostHash  string `json:"cost_hash"` // of the costs and the protected nodes
}

// Settings returns the flags that all runs have in common, where they are set.
func (p *Plan) Settings() map[string]string {
	c, usual := p.Flags.Config, config.Default()
	settings := map[string]string{"schedule": string(c.Schedule)}
	defaults := searchFlags(&usual)
	searchFlags(&c).VisitAll(func(f *flag.Flag) {
		if value := f.Value.String(); value != defaults.Lookup(f.Name).DefValue {
			settings[f.Name] = value
		}
	})
	if settings["seed"] = strconv.FormatUint(c.Seed, 10); c.Seed == 0 { // Stored studies leave this seed out, and no other.
		delete(settings, "seed")
	}
	if q := p.Question(); q != (evaluator.Question{}) {
		name, value, _ := strings.Cut(strings.TrimPrefix(input.Asking(q), "-"), " ")
		settings[name] = value
	}
	if p.Flags.EqualOffspring {
		settings["equal-offspring"] = "true"
	}
	if c.Budget != nil {
		settings["budget"] = numfmt.Amount(*c.Budget)
	}
	if p.Flags.Vary.Flag != "" {
		settings["vary"] = strings.ToValidUTF8(p.Flags.Vary.String(), "?")
	}
	return settings
}

func (p *Plan) manifest() manifest {
	m := manifest{Format: formatFor(p.Question()), Question: p.Question(), Settings: p.Settings(), Contents: map[string]contents{}}
	for _, problem := range p.Problems {
		costs := sha256.New()
		for v := range evaluator.Node(problem.Variables()) {
			_, _ = fmt.Fprintln(costs, numfmt.Amount(problem.Amount(problem.Cost(v))), problem.Protected(v)) // a hash never fails
		}
		m.Problems = append(m.Problems, problemFacts{
			strings.ToValidUTF8(problem.Instance, "?"), strings.ToValidUTF8(problem.Weights, "?"), // as JSON can hold them
			problem.Graph().Hash(), hex.EncodeToString(costs.Sum(nil)),
		})
	}
	for _, c := range p.Contenders {
		m.Algorithms = append(m.Algorithms, c.Name)
		if own := contentsOf(c.Config); own != contentsOf(p.Flags.Config) {
			m.Contents[c.Name] = own
		}
	}
	return m
}

// difference says how a saved study differs from this one, or returns "".
func (m manifest) difference(saved manifest) string {
	if m.Question != saved.Question {
		return "its question is " + saved.Question.Phrase()
	}
	if !slices.Equal(m.Algorithms, saved.Algorithms) {
		return "its algorithms are " + strings.Join(saved.Algorithms, ",")
	}
	if !slices.Equal(m.names(), saved.names()) {
		return "its problems are " + escape.Short(strings.Join(saved.names(), ", "), 200)
	}
	for i, was := range saved.Problems {
		switch is := m.Problems[i]; {
		case is.GraphHash != was.GraphHash:
			return "its " + was.Instance + " is another graph"
		case is.CostHash != was.CostHash:
			return "its " + saved.names()[i] + " has other costs or protected " + m.Question.Element() + "s"
		}
	}
	for _, name := range slices.Sorted(maps.Keys(saved.Settings)) {
		if saved.Settings[name] != m.Settings[name] {
			return fmt.Sprintf("it has -%s=%s", name, escape.Short(saved.Settings[name], 200))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.Settings)) {
		if saved.Settings[name] == "" {
			return fmt.Sprintf("it does not have -%s=%s", name, escape.Short(m.Settings[name], 200))
		}
	}
	for _, name := range m.Algorithms {
		if m.Contents[name] != saved.Contents[name] {
			return "its " + name + " has another topology or scenario"
		}
	}
	return ""
}

func (m manifest) names() []string {
	names := make([]string, len(m.Problems))
	for i, p := range m.Problems {
		names[i] = p.Instance + " (" + p.Weights + ")"
	}
	return names
}
