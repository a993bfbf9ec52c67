package refine

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// communities returns random graphs of equal size that are joined only through hubs, and the point of removing those hubs.
func communities(t *testing.T, seed uint64) (*evaluator.Problem, evaluator.Point) {
	const count, size, hubs, hubDegree = 12, 150, 60, 6
	rng := rand.New(rand.NewPCG(seed, 2))
	var edges []evaluator.Edge
	for first := node(0); first < count*size; first += size {
		edges = append(edges, path(first, first+size-1)...)
		for range 3 * size {
			edges = append(edges, evaluator.Edge{first + rng.Int32N(size), first + rng.Int32N(size)})
		}
	}
	for hub := range node(hubs) {
		for range hubDegree { // no more than an ordinary node has, so that degree does not give them away
			edges = append(edges, evaluator.Edge{count*size + hub, rng.Int32N(count * size)})
		}
	}
	return problemOf(t, count*size+hubs, edges, nil), evaluator.Point{Cost: hubs, Pairs: count * pairs(size)}
}

func TestASettledDraftFindsPlantedCommunities(t *testing.T) {
	const graphs, tries = 8, 5 // a draft is a random try, of which a run makes many
	for seed := range uint64(graphs) {
		p, planted := communities(t, seed)
		r, front := begin(NewModel(p, true), seed)
		if greedy := front[evaluator.Within(front.Points(), planted.Cost)]; !r.IsWide(planted.Cost) || greedy.Pairs < 2*planted.Pairs {
			t.Fatalf("seed %d: the cut is thin, or as easy as %v", seed, greedy.Point)
		}
		found := false
		for try := 0; try < tries && !found; try++ {
			s := r.Settle(r.Draft(planted.Cost, 2), planted.Cost, 60*r.Size())
			checkSolutions(t, p, s)
			found = s.Covers(planted)
		}
		if !found {
			t.Errorf("seed %d: %d drafts missed the planted cut", seed, tries)
		}
	}
}

func TestDraftsAreTrueAndIndependentOfEarlierWork(t *testing.T) {
	searched := 0
	for seed := range uint64(30) {
		p := randomProblem(t, seed)
		r, front := begin(NewModel(p, true), seed)
		bound := front[len(front)/3].Cost
		if bound == 0 {
			continue
		}
		searched++
		search := func(seed uint64) []evaluator.Solution {
			r.Begin(Task{Seed: seed, Known: front.Points(), Limit: p.TotalCost(), Room: 4, Hurry: noDeadline})
			draft := r.Draft(bound, 2)
			first := r.Settle(draft, bound, 30*r.Size())
			second := r.Settle(r.Redraft(bound, first.Removed, draft.Removed), bound, 30*r.Size())
			if max(first.Cost, second.Cost) > bound {
				t.Errorf("%v or %v is over the bound %d", first.Point, second.Point, bound)
			}
			return append(r.Harvest(), draft.Solution, first, second)
		}
		found := search(1)
		checkSolutions(t, p, found...)
		if search(2); !cmp.Equal(found, search(1)) {
			t.Errorf("seed %d: the same task gave another result", seed)
		}
	}
	if searched < 20 {
		t.Errorf("only %d problems were searched", searched)
	}
}

func TestCountedLeavesFollowEveryMove(t *testing.T) {
	shed := 0
	for seed := range uint64(20) {
		const core, rim = 30, 30
		rng := rand.New(rand.NewPCG(seed, 3))
		edges := randomEdges(rng, core, 20*core)
		for v := range node(2 * rim) {
			edges = append(edges, evaluator.Edge{core + v/2, rng.Int32N(core + rim)})
		}
		p := problemOf(t, core+rim, edges, nil)
		r, front := begin(NewModel(p, true), seed)
		start := front[len(front)/2]
		r.load(r.inward(start.Removed))
		r.initLambda()
		if r.planRemovals(Plan{}); !r.countsLeaves() {
			t.Fatalf("seed %d: the graph does not count as dense", seed)
		}
		for range 20 {
			r.followPlan(Plan{Bound: start.Cost, Heat: 0.5}, 0)
			r.sweep()
			checkGrouping(t, &r.grouping)
			followed := slices.Clone(r.supports)
			if r.countLeaves(); !slices.Equal(followed, r.supports) {
				t.Fatalf("seed %d: the counts are %v, want %v", seed, followed, r.supports)
			}
			for v, at := range r.nodes {
				if at.group != removedGroup && r.supports[v].count == 0 {
					if shed++; r.groups[at.group].size != at.weight {
						t.Fatalf("seed %d: the isolated node %d shares a group", seed, v)
					}
				}
			}
		}
	}
	if shed < 100 {
		t.Errorf("only %d isolated nodes were checked", shed)
	}
}
