package refine

import "github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"

// Reduction lends the model's graph to the searches for other questions, which must not change it.
func (m *Model) Reduction() *multilevel.Reduction {
	return &multilevel.Reduction{Graph: m.graph, Exact: m.exact, Origin: m.origin, Free: m.free}
}
