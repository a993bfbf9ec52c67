package membranes

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// These tests follow the paper algorithm by algorithm, on cases that can be checked by eye.

func problemOf(t *testing.T, costs []float64, edges ...evaluator.Edge) *evaluator.Problem {
	t.Helper()
	ids := make([]string, len(costs))
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	g, err := evaluator.NewGraph(ids, edges)
	if err != nil {
		t.Fatal(err)
	}
	p, err := evaluator.NewProblem(g, costs)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// paperOnPath returns the rules with five membranes, so with the bounds 0, ¼, ½, ¾ and 1, on this path:
//
//	node  0 — 1 — 2 — 3 — 4 — 5 — 6
//	cost  1   1   2   2   1   4   1
func paperOnPath(t *testing.T, change ...func(*config.Config)) *paper {
	t.Helper()
	p := problemOf(t, []float64{1, 1, 2, 2, 1, 4, 1}, []evaluator.Edge{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}}...)
	cfg := config.Default()
	cfg.Algorithm, cfg.Membranes, cfg.Neighbours, cfg.PoolSize = config.MEA, 5, 3, 3
	for _, f := range change {
		f(&cfg)
	}
	cfg, err := cfg.Resolve(7, 6)
	if err != nil {
		t.Fatal(err)
	}
	return newPaper(p, cfg)
}

func point(cost evaluator.Cost, pairs int64) evaluator.Point {
	return evaluator.Point{Cost: cost, Pairs: pairs}
}

func holding(p evaluator.Point) Individual { return Individual{Solution: evaluator.Solution{Point: p}} }

// box makes a cost of c the share c/8, and p pairs the share p/20.
var box = Scale{Nadir: point(8, 20)}

func TestAlgorithm2Frame(t *testing.T) {
	cfg := paperOnPath(t, func(c *config.Config) { c.Generations, c.PoolInterval = 10, 3 }).cfg
	var renewals, switches []int
	for generation := range cfg.Generations {
		agenda := AgendaAt(generation, cfg)
		if agenda.Renew {
			renewals = append(renewals, generation)
		}
		if agenda.Match {
			switches = append(switches, generation)
		}
	}
	if !slices.Equal(renewals, []int{0, 3, 6, 9}) || !slices.Equal(switches, []int{0, 2, 4, 6, 8}) {
		t.Errorf("renewals at %v, switches at %v", renewals, switches)
	}
	if cfg.Budget = new(3.0); AgendaAt(0, cfg).Match {
		t.Error("the objective switches although a budget fixes it")
	}

	r := paperOnPath(t)
	for bound, want := range []Span{{0, 3}, {0, 3}, {1, 4}, {2, 5}, {2, 5}} {
		if got := r.neighbours(bound); got != want {
			t.Errorf("the neighbours of bound %d are %v, want %v", bound, got, want)
		}
	}
}

func TestAlgorithm3Scores(t *testing.T) {
	// Removed alone, the inner nodes give (cost, pairs):
	//	1: (1, 10)   2: (2, 7)   3: (2, 6)   4: (1, 7)   5: (4, 10)
	// The first front is 3 and 4, the second 1 and 2, the third 5.
	inf := math.Inf(1)
	if diff := cmp.Diff(scores{inf, 2. / 1, 2. / 2, 1. / 2, 1. / 1, 3. / 4, inf}, paperOnPath(t).scores); diff != "" {
		t.Error(diff)
	}
	triangle := problemOf(t, []float64{1, 1, 1}, []evaluator.Edge{{0, 1}, {1, 2}, {2, 0}}...)
	if got := scoreVariables(triangle); !slices.Equal(got, scores{1, 1, 1}) {
		t.Errorf("equal nodes must share a front, but score %v", got)
	}
}

func TestOneSearchFindsEveryLoneRemoval(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		n := 1 + rng.IntN(30)
		edges := make([]evaluator.Edge, rng.IntN(2*n))
		for i := range edges {
			edges[i] = evaluator.Edge{rng.Int32N(int32(n)), rng.Int32N(int32(n))}
		}
		p := problemOf(t, make([]float64, n), edges...)
		for v, got := range pairsWithoutEach(p) {
			if want := evaluator.New(p).Evaluate(evaluator.NewSet(n, evaluator.Node(v))).Pairs; got != want {
				t.Fatalf("%v without %d: %d pairs, want %d", edges, v, got, want)
			}
		}
	}
}

func TestAlgorithm4Start(t *testing.T) {
	r := paperOnPath(t, func(c *config.Config) { c.Membranes = 4000 })
	population, candidates := r.Start(new(Workspace))
	held, empty := make([]int, 7), 0
	for _, m := range population {
		if truth := evaluator.New(r.problem).Evaluate(m.Removed); truth != m.Point {
			t.Fatalf("a membrane claims %v and is %v", m.Point, truth)
		}
		for v := range m.Removed.All() {
			held[v]++
		}
		if m.Cost == 0 {
			empty++
		}
	}
	// In the order of their scores: 3, 5, then 2 and 4, then 1, then the leaves.
	if held[3] <= held[5] || held[5] <= max(held[2], held[4]) || min(held[2], held[4]) <= held[1] || held[1] <= max(held[0], held[6]) {
		t.Errorf("the nodes are held by %v membranes", held)
	}
	if empty < 420 || empty > 580 || len(candidates) != 4000 {
		t.Errorf("%d of %d membranes are empty; one size in eight is 0", empty, len(candidates))
	}
}

func TestAlgorithm5Pool(t *testing.T) {
	r := paperOnPath(t, func(c *config.Config) { c.Rho = 0 })
	census := Census{Matching: Matching{Main: Pairs, Holders: []int{3, 0, 1, 4, 2}}}
	var pool Pool
	census.Points = []evaluator.Point{point(1, 1000), point(1, 1000), point(1, 1000), point(1, 1000), point(1, 0)}
	r.Renew(&pool, census)
	// Better by 2%, better by 0.5%, the same, worse, and 0/0.
	census.Points = []evaluator.Point{point(1, 980), point(1, 995), point(1, 1000), point(1, 1100), point(1, 0)}
	r.Renew(&pool, census)
	want := []float64{1, 0.95 * 0.975, 0.95 * 0.95, 0.95 * 0.95, 0.95 * 0.95}
	if diff := cmp.Diff(want, pool.utility, cmpopts.EquateApprox(1e-9, 0)); diff != "" {
		t.Error(diff)
	}
	if len(pool.Members) != 3 || pool.Members[0] != 3 || pool.Members[1] != 2 {
		t.Errorf("the pool is %v; the holders of the end bounds, 3 and 2, must lead three members", pool.Members)
	}

	// The best of five wins a binary tournament 9 times in 25.
	pool.fill(10003, rand.New(rand.NewPCG(1, 1)))
	if wins := len(slices.DeleteFunc(pool.Members[3:], func(m int) bool { return m != 0 })); wins < 3450 || wins > 3750 {
		t.Errorf("the most useful membrane won %d of 10000 tournaments", wins)
	}
}

func TestAlgorithm6Matching(t *testing.T) {
	r := paperOnPath(t)
	census := Census{
		Scale:    box,
		Matching: FirstMatching(5),
		Points:   []evaluator.Point{point(4, 9), point(8, 1), point(0, 20), point(6, 6), point(2, 14)},
	}
	for _, want := range []Matching{
		{Main: Cost, Holders: []int{1, 3, 0, 4, 2}},  // by rising pairs
		{Main: Pairs, Holders: []int{2, 4, 0, 3, 1}}, // by rising cost
	} {
		census.Matching = r.Match(census)
		if diff := cmp.Diff(want, census.Matching); diff != "" {
			t.Error(diff)
		}
	}
}

func TestAlgorithm7Division(t *testing.T) {
	r := paperOnPath(t)
	rng := rand.New(rand.NewPCG(1, 1))
	const draws = 20000
	shares := func(archived, mate evaluator.Set) []float64 {
		held := make([]float64, 7)
		for range draws {
			o := r.vary(archived, mate, rng)
			if changed := (evaluator.Set{o[0] ^ archived[0]}).Len(); changed > 2 {
				t.Fatalf("%d variables changed", changed)
			}
			for v := range o.All() {
				held[v] += 1. / draws
			}
		}
		return held
	}
	near := cmpopts.EquateApprox(0, 0.012)

	// With equal parents only the second step acts. Half of the time it releases
	// the worse of two draws from {1, 3}: node 1 three times in four.
	parent := evaluator.NewSet(7, 1, 3)
	got := shares(parent, parent)
	// Otherwise it adds the better of two draws from the other five: node 5 nine times in 25.
	if diff := cmp.Diff([]float64{1 - 3./8, 1 - 1./8, 9. / 50}, []float64{got[1], got[3], got[5]}, near); diff != "" {
		t.Error(diff)
	}

	// From an empty parent, the first step takes the mate's node 3 half of the time. Then
	// the second releases it again (½), or where it is absent adds it (½ · 13/49).
	if got := shares(evaluator.NewSet(7), evaluator.NewSet(7, 3))[3]; !cmp.Equal(got, 0.25+0.25*13/49, near) {
		t.Errorf("the mate's node came over in %.3f of the divisions", got)
	}
	// Towards an empty mate, the first step drops node 3 half of the time.
	if got := shares(evaluator.NewSet(7, 3), evaluator.NewSet(7))[3]; !cmp.Equal(got, 0.25+0.25*13/49, near) {
		t.Errorf("the parent's own node stayed in %.3f of the divisions", got)
	}

	// The mate of bound 0 is one of the two non-neighbours in (1 − δ) · 2/5 of the divisions.
	far := 0.0
	for draw := range draws {
		if r.Invite(&Division{Draw: draw}).Mate >= 3 {
			far += 1. / draws
		}
	}
	if math.Abs(far-0.04) > 0.005 {
		t.Errorf("%.3f of the mates are no neighbours", far)
	}
}

func TestAlgorithm8Fusion(t *testing.T) {
	r := paperOnPath(t)
	for cost, want := range []int{0, 1, 1, 2, 2, 3, 3, 4, 4, 4} { // 9 is past the nadir
		if got := r.fit(Subproblem{Main: Pairs}, box, point(evaluator.Cost(cost), 5)); got != want {
			t.Errorf("cost %d takes bound %d, want %d", cost, got, want)
		}
	}
	if got := r.fit(Subproblem{Main: Cost}, box, point(1, 11)); got != 3 {
		t.Errorf("with cost as the main objective, 11 pairs take bound %d, want 3", got)
	}

	half := Subproblem{Main: Pairs, Bound: 2} // cost 4 at most
	for _, c := range []struct {
		name           string
		own, offspring evaluator.Point
		want           bool
	}{
		{"both within, fewer pairs", point(2, 9), point(4, 8), true},
		{"both within, more pairs", point(4, 8), point(2, 9), false},
		{"same pairs, cheaper", point(4, 8), point(3, 8), true},
		{"equal", point(4, 8), point(4, 8), false},
		{"only the offspring within", point(5, 1), point(4, 20), true},
		{"only the membrane within", point(4, 20), point(5, 1), false},
		{"both past, the offspring less", point(7, 1), point(6, 9), true},
		{"both equally past", point(6, 9), point(6, 1), false},
	} {
		if got := r.Adopts(half, holding(c.own), &Offspring{Individual: holding(c.offspring), Scale: box}); got != c.want {
			t.Errorf("%s: adopted is %v", c.name, got)
		}
	}
}

func TestAlgorithm9CytolysisAndSelection(t *testing.T) {
	archive := paperOnPath(t, func(c *config.Config) { c.ArchiveSize = 4 }).NewArchive()
	type points = []evaluator.Point
	archive.Select([]Individual{holding(point(4, 8)), holding(point(0, 21)), holding(point(5, 9)), holding(point(9, 0)), holding(point(5, 6))})
	for _, c := range []struct {
		name      string
		offspring evaluator.Point
		change    Selection
		after     points
	}{
		{"dominated", point(5, 7), Selection{}, points{point(0, 21), point(4, 8), point(5, 6), point(9, 0)}},
		{"equalled", point(4, 8), Selection{}, points{point(0, 21), point(4, 8), point(5, 6), point(9, 0)}},
		{
			"dominates two", point(3, 6),
			Selection{Admitted: []Individual{holding(point(3, 6))}, Dissolved: points{point(4, 8), point(5, 6)}},
			points{point(0, 21), point(3, 6), point(9, 0)},
		},
		{
			"fills a gap", point(2, 7),
			Selection{Admitted: []Individual{holding(point(2, 7))}},
			points{point(0, 21), point(2, 7), point(3, 6), point(9, 0)},
		},
		{
			"crowds out a member", point(1, 9),
			Selection{Admitted: []Individual{holding(point(1, 9))}, Thinned: points{point(2, 7)}},
			points{point(0, 21), point(1, 9), point(3, 6), point(9, 0)},
		},
		{"is crowded out", point(2, 8), Selection{}, points{point(0, 21), point(1, 9), point(3, 6), point(9, 0)}},
	} {
		before := archive.Points()
		copied := slices.Clone(before)
		if diff := cmp.Diff(c.change, archive.Select([]Individual{holding(c.offspring)})); diff != "" {
			t.Errorf("%s: %s", c.name, diff)
		}
		if !slices.Equal(archive.Points(), c.after) || !slices.Equal(before, copied) {
			t.Errorf("%s: the archive is %v, and its earlier points are now %v", c.name, archive.Points(), before)
		}
	}
}
