// Package gridtest makes square grids for tests. Their components stay large, so
// that mea-ls uses its multilevel kinds of division.
package gridtest

import (
	"strconv"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// Problem returns a grid of side × side nodes, each of cost 1.
func Problem(t testing.TB, side evaluator.Node) *evaluator.Problem {
	var ids []string
	var edges []evaluator.Edge
	for v := range side * side {
		ids = append(ids, strconv.Itoa(int(v)))
		if v%side > 0 {
			edges = append(edges, evaluator.Edge{v - 1, v})
		}
		if v >= side {
			edges = append(edges, evaluator.Edge{v - side, v})
		}
	}
	return must.Value(evaluator.NewProblem(must.Value(evaluator.NewGraph(ids, edges))(t), nil))(t)
}
