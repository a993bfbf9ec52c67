package study

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// manifest is study.json: all that makes two studies the same. The counts of
// runs are not part of it, so that a study can be given more.
type manifest struct {
	Format     int               `json:"format"`
	Problems   []problemFacts    `json:"problems"`
	Algorithms []string          `json:"algorithms"`
	Settings   map[string]string `json:"settings"` // by flag
}

type problemFacts struct {
	Instance  string `json:"instance"`
	Weights   string `json:"weights"`
	GraphHash string `json:"graph_hash"`
	CostHash  string `json:"cost_hash"` // of the costs and the protected nodes
}

// Settings returns the flags that all runs have in common, where they are set.
func (p *Plan) Settings() map[string]string {
	c := p.Flags.Config
	settings := map[string]string{
		"schedule": string(c.Schedule), "seed": strconv.FormatUint(c.Seed, 10), "time": c.Time.String(),
		"generations": strconv.Itoa(c.Generations), "cores": strconv.Itoa(c.Cores), "membranes": strconv.Itoa(c.Membranes),
		"equal-offspring": strconv.FormatBool(p.Flags.EqualOffspring),
	}
	maps.DeleteFunc(settings, func(_, value string) bool { return value == "0" || value == "0s" || value == "false" })
	if c.Budget != nil {
		settings["budget"] = numfmt.Amount(*c.Budget)
	}
	return settings
}

func (p *Plan) manifest() manifest {
	m := manifest{Format: format, Settings: p.Settings()}
	for _, problem := range p.Problems {
		costs := sha256.New()
		for v := range evaluator.Node(problem.Graph().Nodes()) {
			_, _ = fmt.Fprintln(costs, numfmt.Amount(problem.Amount(problem.Cost(v))), problem.Protected(v)) // a hash never fails
		}
		m.Problems = append(m.Problems, problemFacts{
			strings.ToValidUTF8(problem.Instance, "?"), strings.ToValidUTF8(problem.Weights, "?"), // as JSON can hold them
			problem.Graph().Hash(), hex.EncodeToString(costs.Sum(nil)),
		})
	}
	for _, c := range p.Contenders {
		m.Algorithms = append(m.Algorithms, c.Name)
	}
	return m
}

// difference says how a saved study differs from this one, or returns "".
func (m manifest) difference(saved manifest) string {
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
			return "its " + saved.names()[i] + " has other costs or protected nodes"
		}
	}
	for _, name := range slices.Sorted(maps.Keys(saved.Settings)) {
		if saved.Settings[name] != m.Settings[name] {
			return fmt.Sprintf("it has -%s=%s", name, saved.Settings[name])
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.Settings)) {
		if saved.Settings[name] == "" {
			return fmt.Sprintf("it does not have -%s=%s", name, m.Settings[name])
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
