package evaluator_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// countPlainly answers a question by one search from each node.
func countPlainly(p *evaluator.Problem, removed evaluator.Set) int64 {
	g, q := p.Graph(), p.Question()
	rows := make([][]evaluator.Node, g.Nodes())
	for i, link := range g.Links() {
		if q.Links && !removed.Has(evaluator.Node(i)) || !q.Links && !removed.Has(link[0]) && !removed.Has(link[1]) {
			rows[link[0]], rows[link[1]] = append(rows[link[0]], link[1]), append(rows[link[1]], link[0])
		}
	}
	ends, largest := 0, 0
	for source := range evaluator.Node(g.Nodes()) {
		distances := map[evaluator.Node]int{source: 0}
		for queue := []evaluator.Node{source}; len(queue) > 0; queue = queue[1:] {
			for _, u := range rows[queue[0]] {
				if _, seen := distances[u]; !seen && (q.Hops == 0 || distances[queue[0]] < q.Hops) {
					distances[u], queue = distances[queue[0]]+1, append(queue, u)
				}
			}
		}
		ends, largest = ends+len(distances)-1, max(largest, len(distances))
	}
	if q.Largest {
		return evaluator.PairsAmong(largest)
	}
	return int64(ends / 2)
}

func TestEachQuestionIsCountedAsByPlainSearches(t *testing.T) {
	for seed := range uint64(30) {
		rng := rand.New(rand.NewPCG(seed, 5))
		n := 2 + rng.IntN(150)
		g := numbered(t, n, append(randomEdges(rng, n, rng.IntN(2*n)), evaluator.Edge{0, 1})...)
		for _, q := range []evaluator.Question{{}, {Largest: true}, {Links: true}, {Hops: 1}, {Hops: 2 + rng.IntN(4)}, {Hops: n}} {
			p := must.Value(q.Problem(g, nil))(t)
			e := evaluator.New(p)
			for _, share := range []float64{0.3, 0, 0.1, 1} {
				set := randomSet(rng, p.Variables(), share)
				want := evaluator.Point{Cost: evaluator.Cost(set.Len()), Pairs: countPlainly(p, set)}
				if got := e.Evaluate(set); got != want || share == 0 && p.IntactPairs() != want.Pairs {
					t.Fatalf("seed %d, %+v: got %v and %d intact pairs, want %v", seed, q, got, p.IntactPairs(), want)
				}
			}
		}
	}
}

func TestLinksAreFoundByTheirEnds(t *testing.T) {
	g := numbered(t, 4, evaluator.Edge{3, 1}, evaluator.Edge{0, 1}, evaluator.Edge{1, 3}, evaluator.Edge{2, 1})
	p := must.Value(evaluator.Question{Links: true}.Problem(g, nil))(t)
	if v, found := p.LinkBetween(3, 1); !found || v != 2 || p.Link(v) != (evaluator.Edge{1, 3}) || p.Name(v) != "1 – 3" {
		t.Errorf("the link between 3 and 1 is %d, found: %v", v, found)
	}
	if _, found := p.LinkBetween(0, 2); found {
		t.Error("found a link between 0 and 2")
	}
}

func TestTheSizeOfTheLargestComponentFollowsFromItsPairs(t *testing.T) {
	for _, size := range []int{1, 2, 3, 1000, 94_906_267, 2_000_000_000} {
		if got := (evaluator.Question{Largest: true}).Value(evaluator.PairsAmong(size)); got != int64(size) {
			t.Errorf("size %d came back as %d", size, got)
		}
	}
}

func TestBadQuestionsAreRefused(t *testing.T) {
	g := numbered(t, 2)
	for q, want := range map[evaluator.Question]string{
		{Hops: -1}: "at least 1", {Hops: 2, Largest: true}: "one of them", {Hops: 2, Links: true}: "not offered",
		{Largest: true, Links: true}: "not offered", {Links: true}: "no links",
	} {
		if _, err := q.Problem(g, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", q, err, want)
		}
	}
}
