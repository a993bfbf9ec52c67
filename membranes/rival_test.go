package membranes

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// rivalOnPath returns a rival's rules on a path of unit costs.
func rivalOnPath(t *testing.T, nodes int, cfg config.Config, protected ...evaluator.Node) *rival {
	t.Helper()
	ids, edges := make([]string, nodes), make([]evaluator.Edge, nodes)
	for v := range ids {
		ids[v], edges[v] = strconv.Itoa(v), evaluator.Edge{int32(max(0, v-1)), int32(v)}
	}
	g, err := evaluator.NewGraph(ids, edges)
	if err != nil {
		t.Fatal(err)
	}
	p, err := evaluator.NewProblem(g, nil, protected...)
	if err != nil {
		t.Fatal(err)
	}
	cfg.Schedule, cfg.Delta, cfg.Rho = config.Lockstep, 0.9, 1e-6
	if cfg, err = cfg.Resolve(nodes, nodes-1); err != nil {
		t.Fatal(err)
	}
	return New(p, cfg).(*rival)
}

// expectBinomial fails if a count lies more than 4.5 deviations from its mean.
func expectBinomial(t *testing.T, what string, count, trials int, p float64) {
	t.Helper()
	if mean := float64(trials) * p; math.Abs(float64(count)-mean) > 4.5*math.Sqrt(mean*(1-p)) {
		t.Errorf("%s: %d of %d, want about %v", what, count, trials, mean)
	}
}

func TestCrossoverFavoursTheFirstParent(t *testing.T) {
	first, second := evaluator.NewSet(130, 0, 1, 63, 129), evaluator.NewSet(130, 0, 64, 100)
	const trials = 40_000
	rng := rand.New(rand.NewPCG(1, 1))
	counts, together := make([]int, 130), 0
	for range trials {
		child := cross(first, second, rng)
		for v := range child.All() {
			counts[v]++
		}
		if child.Has(1) && child.Has(63) {
			together++
		}
	}
	for v, count := range counts {
		expectBinomial(t, "node "+strconv.Itoa(v), count, trials, map[int]float64{0: 1, 1: 0.65, 63: 0.65, 129: 0.65, 64: 0.35, 100: 0.35}[v])
	}
	expectBinomial(t, "two nodes of one word", together, trials, 0.65*0.65)
}

func TestMutationFlipsEachVariableAtTheRate(t *testing.T) {
	const trials = 20_000
	for rate, want := range map[config.Rate]float64{"": 0.03, "0.5": 0.5, "1/n": 1.0 / 69, "3/n": 3.0 / 69, "0": 0, "1": 1} {
		r := rivalOnPath(t, 70, config.Config{Algorithm: config.MOEAD, FlipRate: rate}, 5)
		rng := rand.New(rand.NewPCG(2, 2))
		flips, start := make([]int, 70), evaluator.NewSet(70, 0, 69)
		for range trials {
			s := slices.Clone(start)
			r.variation.mutate(s, rng)
			for v := range (evaluator.Set{s[0] ^ start[0], s[1] ^ start[1]}).All() {
				flips[v]++
			}
		}
		if flips[5] > 0 {
			t.Errorf("rate %q flips the protected node", rate)
		}
		for _, count := range slices.Delete(flips, 5, 6) {
			expectBinomial(t, "rate "+string(rate), count, trials, want)
		}
	}
}

func TestRivalsStartFromUniformBits(t *testing.T) {
	population, _ := rivalOnPath(t, 70, config.Config{Algorithm: config.DMOEAEC, Membranes: 1000}, 5).Start(new(Workspace))
	counts := make([]int, 70)
	for _, member := range population {
		for v := range member.Removed.All() {
			counts[v]++
		}
	}
	expectBinomial(t, "the protected node", counts[5], 1000, 0)
	for _, count := range slices.Delete(counts, 5, 6) {
		expectBinomial(t, "a free node", count, 1000, 0.5)
	}
}

func TestMatingPools(t *testing.T) {
	const trials = 5000
	for mating, nearShare := range map[config.Mating]float64{"n": 1, "p": 0.1, "np": 0.91, "np-ep": 0.91} {
		r := rivalOnPath(t, 64, config.Config{Algorithm: config.MOEAD, Membranes: 100, Mating: mating, FlipRate: "0"})
		holding := func(v evaluator.Node) Individual {
			return Individual{Solution: evaluator.Solution{Removed: evaluator.NewSet(64, v)}}
		}
		d := Division{
			Subproblem: Subproblem{Bound: 50}, Own: holding(0), Mate: holding(1), Archived: holding(2),
			Front: []evaluator.Point{{}}, Standings: make([]evaluator.Point, 100),
		}
		near, inherited := 0, [3]int{}
		var w Workspace
		for d.Draw = range trials {
			if mate := r.Invite(&d).Mate; 45 <= mate && mate < 55 {
				near++
			}
			for v := range r.Grow(&d, &w).Removed.All() {
				inherited[v]++
			}
		}
		expectBinomial(t, string(mating)+": neighbours", near, trials, nearShare)
		shares := [3]float64{0.65, 0.35, 0}
		if mating == config.WithArchive {
			shares = [3]float64{0, 0.65, 0.35}
		}
		for parent, name := range []string{"own", "mate", "archived"} {
			expectBinomial(t, string(mating)+": "+name, inherited[parent], trials, shares[parent])
		}
	}
}

// On a path of 9, removing the middle leaves 12 of 36 pairs for 1 of at most 4:
// shares of 1/3 and 1/4. Of 301 subproblems, the bound 75/300 is the tightest
// for its cost, and the weight 129/300 is nearest to the balance at 3/7.
func TestReplacementIsCappedAndStaysInItsPool(t *testing.T) {
	for _, c := range []struct {
		algorithm   config.Algorithm
		replacement config.Replacement
		centre      int
	}{{config.MOEAD, "", 200}, {config.IMOEAD, "", 129}, {config.DMOEAEC, "", 75}, {config.IDMOEAEC, "", 75}, {config.DMOEAEC, config.Local, 200}} {
		r := rivalOnPath(t, 9, config.Config{Algorithm: c.algorithm, Replacement: c.replacement, Membranes: 301, FlipRate: "0"})
		parent := Individual{Solution: evaluator.Solution{Removed: evaluator.NewSet(9, 4)}}
		d := Division{
			Subproblem: Subproblem{Main: Pairs, Bound: 200}, Own: parent, Mate: parent, Archived: parent,
			Front: []evaluator.Point{{Cost: 0, Pairs: 36}, {Cost: 4, Pairs: 0}},
		}
		for bound := range 301 { // the even ones are beaten, and the odd ones equalled
			d.Standings = append(d.Standings, []evaluator.Point{{Cost: 4, Pairs: 36}, {Cost: 1, Pairs: 12}}[bound%2])
		}
		const trials = 3000
		offers := make([]int, 301)
		var w Workspace
		for d.Draw = range trials {
			o := r.Grow(&d, &w)
			if len(slices.Compact(slices.Sorted(slices.Values(o.Chosen)))) != 3 || o.Neighbours != (Span{}) {
				t.Fatalf("%v: offered to %v and %v, want three membranes", c, o.Chosen, o.Neighbours)
			}
			for _, bound := range o.Chosen {
				offers[bound]++
			}
		}
		for bound, count := range offers {
			share := 0.0
			if bound%2 == 0 && c.centre-15 <= bound && bound < c.centre+15 {
				share = 3.0 / 15
			}
			expectBinomial(t, string(c.algorithm)+", subproblem "+strconv.Itoa(bound), count, trials, share)
		}
	}
}

func TestTchebycheff(t *testing.T) {
	weights := rivalOnPath(t, 9, config.Config{Algorithm: config.MOEAD, Membranes: 5}).decomposition.(tchebycheff)
	scale := Scale{Ideal: evaluator.Point{Cost: 10, Pairs: 100}, Nadir: evaluator.Point{Cost: 20, Pairs: 300}}
	for subproblem, want := range []float64{0.2, 0.15, 0.25, 0.375, 0.5} { // shares of 0.5 in pairs and 0.2 in cost
		if got := weights.aggregate(subproblem, scale, evaluator.Point{Cost: 12, Pairs: 200}); math.Abs(got-want) > 1e-12 {
			t.Errorf("subproblem %d: %v, want %v", subproblem, got, want)
		}
	}
	for cost := range evaluator.Cost(15) {
		for pairs := range int64(15) {
			p := evaluator.Point{Cost: 10 + cost, Pairs: 100 + 20*pairs}
			least := weights.aggregate(weights.fit(Subproblem{}, scale, p), scale, p)
			for subproblem := range 5 {
				if weights.aggregate(subproblem, scale, p) < least {
					t.Errorf("%v fits %d better than the subproblem that it took", p, subproblem)
				}
			}
		}
	}
}

func TestMOEADGivesEverySubproblemItsTurn(t *testing.T) {
	for size, generations := range map[int]int{0: 1, 4: 5} {
		r := rivalOnPath(t, 9, config.Config{Algorithm: config.IMOEAD, Membranes: 20, PoolSize: size})
		var divided []int
		for generation := range generations {
			agenda := AgendaAt(generation, r.subproblems.cfg)
			if agenda != (Agenda{Renew: true, Hear: true}) {
				t.Fatalf("generation %d has the agenda %+v", generation, agenda)
			}
			var pool Pool
			r.Renew(&pool, Census{Generation: generation})
			divided = append(divided, pool.Members...)
		}
		if slices.Sort(divided); !slices.Equal(divided, FirstMatching(20).Holders) {
			t.Errorf("pool size %d: %v divided in %d generations", size, divided, generations)
		}
	}
}
