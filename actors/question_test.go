package actors

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// asking returns a problem on nodes with another question.
func asking(t *testing.T, p *evaluator.Problem, q evaluator.Question) *evaluator.Problem {
	var costs []float64
	var protected []evaluator.Node
	for v := range evaluator.Node(p.Variables()) {
		if costs = append(costs, p.Amount(p.Cost(v))); p.Protected(v) {
			protected = append(protected, v)
		}
	}
	return must.Value(q.Problem(p.Graph(), costs, protected...))(t)
}

// tinyLinkProblem has up to 14 links, and by turns unit, zero, fractional and protected costs.
func tinyLinkProblem(t *testing.T, seed uint64) *evaluator.Problem {
	rng := rand.New(rand.NewPCG(seed, 3))
	g := randomGraph(t, rng, 5+rng.IntN(7), 8+rng.IntN(7))
	costs := make([]float64, g.Edges())
	for v := range costs {
		costs[v] = [...]float64{1, float64(rng.IntN(4)), float64(20+rng.IntN(280)) / 100, float64(rng.IntN(5))}[seed%4]
	}
	var protected []evaluator.Node
	for seed%4 == 3 && len(protected) < 3 {
		protected = append(protected, rng.Int32N(int32(g.Edges())))
	}
	return must.Value(evaluator.Question{Links: true}.Problem(g, costs, protected...))(t)
}

func TestTheFrontOfLinksEqualsBruteForce(t *testing.T) {
	long.Skip(t)
	for seed := range uint64(32) {
		p := tinyLinkProblem(t, seed)
		cfg := config.Default()
		cfg.Schedule, cfg.Seed, cfg.Effort, cfg.Generations = config.Lockstep, seed, 20_000, 10
		checkAgainstBruteForce(t, p, cfg, 3)
	}
}

func TestEveryAlgorithmCountsWhatTheQuestionAsks(t *testing.T) {
	nodes := randomProblem(t, 1, 40)
	links := must.Value(evaluator.Question{Links: true}.Problem(nodes.Graph(), nil, 0, 1))(t)
	for _, p := range []*evaluator.Problem{links, asking(t, nodes, evaluator.Question{Largest: true}), asking(t, nodes, evaluator.Question{Hops: 2})} {
		for _, algorithm := range []config.Algorithm{config.MEALS, config.MEA, config.MOEAD, config.IDMOEAEC, config.Degree, config.Betweenness} {
			cfg := small(algorithm, config.Lockstep)
			if algorithm.Direct() && p == links {
				if _, err := Run(t.Context(), p, cfg); err == nil || !strings.Contains(err.Error(), "not offered") {
					t.Errorf("%s on links: got %v", algorithm, err)
				}
				continue
			}
			front := must.Value(Run(t.Context(), p, cfg))(t).Front
			checkFront(t, p, front)
			if len(front) < 3 {
				t.Errorf("%s, %+v: the front has %d points", algorithm, p.Question(), len(front))
			}
			if !p.Question().Largest {
				continue
			}
			cfg.Largest = config.Limit{Share: 0.1}
			front = must.Value(Run(t.Context(), p, cfg))(t).Front
			checkFront(t, p, front)
			if last, ceiling := len(front)-1, evaluator.PairsAmong(4); front[last].Pairs > ceiling || last > 0 && front[last-1].Pairs <= ceiling {
				t.Errorf("%s: the front %v does not end where it meets the limit", algorithm, front.Points())
			}
		}
	}
}

func TestExactAnswersTheQuestion(t *testing.T) {
	for seed := uint64(3); seed < 56; seed += 7 {
		for _, q := range []evaluator.Question{{Largest: true}, {Hops: 2}} {
			p, cfg := asking(t, tinyProblem(t, seed), q), config.Default()
			cfg.Algorithm = config.Exact
			if diff := cmp.Diff(bruteForce(p), must.Value(Run(t.Context(), p, cfg))(t).Front.Points()); diff != "" {
				t.Errorf("seed %d, %+v (-brute force +exact)\n%s", seed, q, diff)
			}
		}
	}
}

func TestALimitThatCannotBeMetIsRefused(t *testing.T) {
	g := must.Value(evaluator.NewGraph([]string{"a", "b", "c", "d"}, []evaluator.Edge{{0, 1}, {1, 2}, {2, 3}}))(t)
	cfg := config.Default()
	cfg.Largest = config.Limit{Nodes: 2}
	for q, want := range map[evaluator.Question]string{{}: "needs -objective largest", {Largest: true}: "at least 3"} {
		if _, err := Run(t.Context(), must.Value(q.Problem(g, nil, 0, 1, 2))(t), cfg); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", q, err, want)
		}
	}
}
