package describe

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func randomGraph(t *testing.T, rng *rand.Rand, nodes, edges int) *evaluator.Graph {
	t.Helper()
	ids, list := make([]string, nodes), make([]evaluator.Edge, edges)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	for i := range list {
		list[i] = evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	g, err := evaluator.NewGraph(ids, list)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// distances is Floyd and Warshall's table, with +Inf between components.
func distances(g *evaluator.Graph) [][]float64 {
	d := make([][]float64, g.Nodes())
	for v := range d {
		d[v] = make([]float64, len(d))
		for u := range d {
			d[v][u] = math.Inf(1)
		}
		for _, u := range g.Neighbours(evaluator.Node(v)) {
			d[v][u] = 1
		}
		d[v][v] = 0
	}
	for k := range d {
		for v := range d {
			for u := range d {
				d[v][u] = min(d[v][u], d[v][k]+d[k][u])
			}
		}
	}
	return d
}

func TestMeasuresMatchTheirDefinitions(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for round := range 200 {
		nodes := 1 + rng.IntN(20)
		g := randomGraph(t, rng, nodes, rng.IntN(2*nodes))
		p, err := evaluator.NewProblem(g, nil)
		if err != nil {
			t.Fatal(err)
		}
		d, whole := distances(g), Removal(p, nil)
		var cuts int
		var local, length float64
		for v := range evaluator.Node(nodes) {
			if Removal(p, []evaluator.Node{v}).Components > whole.Components {
				cuts++
			}
			for _, a := range g.Neighbours(v) {
				for _, b := range g.Neighbours(v) {
					if d[a][b] == 1 {
						local += 1 / float64(g.Degree(v)*(g.Degree(v)-1)*nodes)
					}
				}
			}
			for _, distance := range d[v][:v] {
				if !math.IsInf(distance, 0) {
					length += distance / float64(whole.Pairs)
				}
			}
		}
		gotLocal, _ := clustering(g, exactClusteringWork)
		gotLength, samples := meanPathLength(g, false, 0)
		if got := articulationPoints(g); got != cuts || math.Abs(gotLocal-local) > 1e-9 || math.Abs(gotLength-length) > 1e-9 || samples != 0 {
			t.Fatalf("round %d: got %d, %v, %v; want %d, %v, %v", round, got, gotLocal, gotLength, cuts, local, length)
		}
	}
}

func TestSamplesAreCloseAndMarked(t *testing.T) {
	g := randomGraph(t, rand.New(rand.NewPCG(3, 4)), 300, 4000)
	exact, _ := clustering(g, exactClusteringWork)
	if got, samples := clustering(g, 0); samples == 0 || math.Abs(got-exact) > 0.003 {
		t.Errorf("clustering is %v from %d samples, and exactly %v", got, samples, exact)
	}
	exact, _ = meanPathLength(g, false, 0)
	if got, samples := meanPathLength(g, true, 200_000); samples == 0 || samples > 30 || math.Abs(got/exact-1) > 0.02 {
		t.Errorf("the mean path length is %v from %d samples, and exactly %v", got, samples, exact)
	}
}
