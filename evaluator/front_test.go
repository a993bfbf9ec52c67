package evaluator_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// points pairs up cost, pairs, cost, pairs and so on.
func points(coordinates ...int64) []evaluator.Point {
	var list []evaluator.Point
	for pair := range slices.Chunk(coordinates, 2) {
		list = append(list, evaluator.Point{Cost: evaluator.Cost(pair[0]), Pairs: pair[1]})
	}
	return list
}

// objectives pairs up f1, f2, f1, f2 and so on.
func objectives(coordinates ...float64) []evaluator.Objectives {
	var list []evaluator.Objectives
	for pair := range slices.Chunk(coordinates, 2) {
		list = append(list, evaluator.Objectives{F1: pair[0], F2: pair[1]})
	}
	return list
}

func TestNewFrontKeepsTheFirstOfTheNondominated(t *testing.T) {
	var solutions []evaluator.Solution
	for i, at := range points(2, 5, 0, 9, 2, 4, 3, 4, 2, 4, 5, 0, 1, 9) {
		solutions = append(solutions, evaluator.Solution{Point: at, Removed: evaluator.NewSet(7, evaluator.Node(i))})
	}
	front := evaluator.NewFront(solutions)
	if !slices.Equal(front.Points(), points(0, 9, 2, 4, 5, 0)) || !front[1].Removed.Has(2) {
		t.Errorf("got %v", front)
	}
	if solutions[0].Pairs != 5 {
		t.Error("the argument was changed")
	}
}

func TestCovers(t *testing.T) {
	at := evaluator.Point{Cost: 2, Pairs: 4}
	for i, other := range points(2, 4, 3, 4, 2, 5, 1, 9, 9, 3) {
		if want := i < 3; at.Covers(other) != want {
			t.Errorf("%v covers %v: want %v", at, other, want)
		}
	}
}

func TestWithin(t *testing.T) {
	for budget, want := range map[evaluator.Cost]int{0: -1, 1: 0, 3: 0, 4: 1, 99: 2} {
		if got := evaluator.Within(points(1, 9, 4, 5, 6, 0), budget); got != want {
			t.Errorf("budget %d: point %d, want %d", budget, got, want)
		}
	}
}

func TestKnee(t *testing.T) {
	for name, c := range map[string]struct {
		front []evaluator.Point
		want  int
	}{
		"40, 55 and 35 below the line": {points(0, 100, 1, 50, 2, 25, 6, 5, 10, 0), 2},
		"straight":                     {points(0, 10, 1, 5, 2, 0), 2},
		"above the line":               {points(0, 10, 1, 9, 2, 0), 2},
		"one point":                    {points(0, 0), 0},
		"products beyond 64 bits":      {points(0, 1e12, 1e13, 1e10, 1e14, 1e9, 1e15, 0), 1},
	} {
		if got := evaluator.Knee(c.front); got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}

func TestHV(t *testing.T) {
	// Three steps of 1, 2 and 3 squares; then a dominated point, a repeat, and two beyond the reference.
	set := objectives(2, 2, 1, 3, 3, 1, 3, 3, 2, 2, 0, 5, 5, 0)
	if got := evaluator.HV(set, evaluator.Objectives{F1: 4, F2: 4}); got != 6 {
		t.Errorf("got %v, want 6", got)
	}
	// A path of three: without its middle, no pair is left at a quarter of the cost.
	p := must.Value(evaluator.NewProblem(numbered(t, 3, edges{{0, 1}, {1, 2}}...), []float64{1, 1, 2}))(t)
	if got := p.HV(points(0, 3, 1, 0)); got != 0.75 {
		t.Errorf("got %v, want 0.75", got)
	}
}

func TestIGD(t *testing.T) {
	found := objectives(0, 0, 10, 0)
	reference := objectives(3, 4, 10, 1, 0, 0)
	if got := evaluator.IGD(found, reference); math.Abs(got-2) > 1e-12 {
		t.Errorf("got %v, want (5 + 1 + 0) / 3", got)
	}
}

func TestThinning(t *testing.T) {
	front := points(0, 100, 1, 50, 2, 45, 8, 4, 9, 1, 10, 0)
	// Crowding, inner points: 0.75, 1.16, 1.14, 0.24; then 0.75, 1.16, 1.25; then 1.76, 1.25.
	// Regret: ln(101/51), 6 ln(51/46), ln(46/5), ln(5/2) = 0.68, 0.62, 2.22, 0.92;
	// then 4.78, 2.32, 0.92; then 4.78, 4.64.
	for _, c := range []struct {
		size             int
		crowding, regret []int
	}{
		{9, []int{0, 1, 2, 3, 4, 5}, []int{0, 1, 2, 3, 4, 5}},
		{5, []int{0, 1, 2, 3, 5}, []int{0, 1, 3, 4, 5}},
		{4, []int{0, 2, 3, 5}, []int{0, 1, 3, 5}},
		{3, []int{0, 2, 5}, []int{0, 1, 5}},
		{0, []int{0, 5}, []int{0, 5}},
	} {
		if got := evaluator.ThinByCrowding(front, c.size); !slices.Equal(got, c.crowding) {
			t.Errorf("by crowding to %d: %v, want %v", c.size, got, c.crowding)
		}
		if got := evaluator.ThinByRegret(front, c.size); !slices.Equal(got, c.regret) {
			t.Errorf("by regret to %d: %v, want %v", c.size, got, c.regret)
		}
	}
}

// Thinning by one point at a time computes every worth anew, so it checks the heap's updates.
func TestThinningAtOnceEqualsThinningByOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var front []evaluator.Point
		at := evaluator.Point{Pairs: 2000}
		for range rapid.IntRange(0, 60).Draw(t, "points") {
			at.Cost += evaluator.Cost(rapid.IntRange(1, 30).Draw(t, "cost"))
			at.Pairs -= rapid.Int64Range(1, 30).Draw(t, "pairs")
			front = append(front, at)
		}
		size := rapid.IntRange(2, 20).Draw(t, "size")
		for _, thin := range []func([]evaluator.Point, int) []int{evaluator.ThinByCrowding, evaluator.ThinByRegret} {
			thinned := func(front []evaluator.Point, size int) (kept []evaluator.Point) {
				for _, i := range thin(front, size) {
					kept = append(kept, front[i])
				}
				return kept
			}
			want := front
			for left := len(front) - 1; left >= size; left-- {
				want = thinned(want, left)
			}
			if got := thinned(front, size); !slices.Equal(got, want) || len(got) != min(size, len(front)) {
				t.Fatalf("got %v, want %v", got, want)
			}
		}
	})
}
