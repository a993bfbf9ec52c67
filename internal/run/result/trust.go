package result

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// storedConfig is the field "config" of result.json.
type storedConfig struct {
	Algorithm config.Algorithm
	all       json.RawMessage
}

// UnmarshalJSON keeps the whole object, from which a command for the same problem can be made.
func (c *storedConfig) UnmarshalJSON(text []byte) error {
	var known struct {
		Algorithm config.Algorithm `json:"algorithm"`
	}
	err := json.Unmarshal(text, &known)
	c.Algorithm, c.all = known.Algorithm, slices.Clone(text)
	return err
}

// Trust returns what says how far to trust the run's points.
func (r *Run) Trust() *trust.Run {
	return &trust.Run{
		Problem: r.Problem, Points: r.Points, Thinned: len(r.Points) < r.Found, Algorithm: r.Algorithm, Budget: r.Budget, Limit: r.Limit,
		Seconds: r.facts.Elapsed, Virtual: r.facts.Clock == string(config.VirtualClock), Config: r.config, Evidence: r.improvement,
	}
}

// Trust returns what says how far to trust the run's points.
func (r *Record) Trust() *trust.Run {
	cfg := r.Search.Config
	run := &trust.Run{
		Problem: r.Problem, Points: r.Search.Front.Points(), Algorithm: cfg.Algorithm, Budget: cfg.Budget,
		Seconds: r.Search.Elapsed.Seconds(), Virtual: cfg.Virtual(), Config: r.Config, Evidence: r.Improvement,
	}
	if cfg.Largest.IsSet() {
		run.Limit = cfg.Largest.Of(r.Problem.Graph().Nodes())
	}
	return run
}

// appendImprovement appends that field of result.json, if there is one, with a line for each stretch.
func appendImprovement(b []byte, e *trust.Evidence) ([]byte, error) {
	if e == nil {
		return b, nil
	}
	b = fmt.Appendf(b, ",\n  \"improvement\": {\"late_seconds\": %v, \"brief\": %v, \"stretches\": [", e.Late, e.Brief)
	for i, s := range e.Stretches {
		line, err := json.Marshal(s)
		if err != nil {
			return nil, err
		}
		b = append(nextLine(b, i), line...)
	}
	return append(b, "\n  ]}"...), nil
}
