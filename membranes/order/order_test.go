package order

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

var questions = []evaluator.Question{{}, {Largest: true}, {Links: true}}

// randomProblem has unit costs for every third seed, and otherwise costs from 0 to 5 and some protection.
func randomProblem(t *testing.T, q evaluator.Question, seed uint64, nodes, edges int) *evaluator.Problem {
	rng := rand.New(rand.NewPCG(seed, 7))
	ids, list := make([]string, nodes), []evaluator.Edge{{0, 1}}
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	for len(list) < edges {
		list = append(list, evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))})
	}
	g := must.Value(evaluator.NewGraph(ids, list))(t)
	p := must.Value(q.Problem(g, nil))(t)
	if seed%3 == 0 {
		return p
	}
	costs := make([]float64, p.Variables())
	var protected []node
	for v := range costs {
		if costs[v] = float64(rng.IntN(6)); rng.IntN(4) == 0 {
			protected = append(protected, node(v))
		}
	}
	return must.Value(q.Problem(g, costs, protected...))(t)
}

func removable(p *evaluator.Problem) []node {
	return slices.DeleteFunc(identity(p.Variables()), p.Protected)
}

// trueArea evaluates every start of an order from scratch.
func trueArea(p *evaluator.Problem, order []node) (area int64) {
	e, removed := evaluator.New(p), evaluator.NewSet(p.Variables())
	for _, v := range order {
		area += int64(p.Cost(v)) * p.Question().Value(e.Evaluate(removed).Pairs)
		removed.Add(v)
	}
	return area
}

// eachOrder calls visit with every permutation of the nodes from a place on.
func eachOrder(nodes []node, from int, visit func()) {
	if from == len(nodes) {
		visit()
	}
	for i := from; i < len(nodes); i++ {
		nodes[from], nodes[i] = nodes[i], nodes[from]
		eachOrder(nodes, from+1, visit)
		nodes[from], nodes[i] = nodes[i], nodes[from]
	}
}

func forEachProblem(t *testing.T, seeds uint64, nodes, edges int, test func(*testing.T, *evaluator.Problem, uint64)) {
	for _, q := range questions {
		for seed := range seeds {
			t.Run(fmt.Sprintf("%s of %ss/%d", q.Counted(), q.Element(), seed), func(t *testing.T) {
				count := edges
				if q.Links {
					count = nodes
				}
				test(t, randomProblem(t, q, seed, nodes, count), seed)
			})
		}
	}
}

func TestFindsTheBestOfAllOrders(t *testing.T) {
	forEachProblem(t, 12, 7, 12, func(t *testing.T, p *evaluator.Problem, seed uint64) {
		all, least := removable(p), int64(math.MaxInt64)
		eachOrder(all, 0, func() { least = min(least, trueArea(p, all)) })
		order := must.Value(Find(p, nil, Options{Seed: seed}))(t)
		if !slices.Equal(slices.Sorted(slices.Values(order)), all) {
			t.Fatalf("%v is no order of %v", order, all)
		}
		if area := trueArea(p, order); area != least {
			t.Errorf("the area of %v is %d, and the least is %d", order, area, least)
		}
	})
}

// areaOf returns the true area of a sequence of a whole problem's graph.
func areaOf(p *evaluator.Problem, g *graph, free, sequence []node) int64 {
	order := slices.Clone(free)
	for _, v := range slices.Backward(sequence) {
		order = append(order, g.origin[v])
	}
	return trueArea(p, order)
}

func TestScheduleIsTheBestSequenceOfItsForest(t *testing.T) {
	forEachProblem(t, 12, 6, 6, func(t *testing.T, p *evaluator.Problem, seed uint64) {
		g, free := newGraph(p)
		sequence := identity(g.nodes())
		rand.New(rand.NewPCG(seed, 0)).Shuffle(len(sequence), func(i, j int) { sequence[i], sequence[j] = sequence[j], sequence[i] })
		f, least := g.schedule(sequence), int64(math.MaxInt64)
		eachOrder(sequence, 0, func() {
			for i, v := range sequence {
				if slices.Contains(sequence[:i], f.parents[v]) {
					return
				}
			}
			least = min(least, areaOf(p, g, free, sequence))
		})
		if area := areaOf(p, g, free, f.sequence); area != least {
			t.Errorf("the area is %d, and the least is %d", area, least)
		}
	})
}

// The anneal sees only a window, so each of its moves must change the whole area by just what it reckons.
func TestAMoveInAWindowChangesTheWholeAreaAsReckoned(t *testing.T) {
	forEachProblem(t, 9, 40, 70, func(t *testing.T, p *evaluator.Problem, seed uint64) {
		g, free := newGraph(p)
		rng := random.Source(seed)
		sequence := g.schedule(identity(g.nodes())).depthFirst(0.5, &rng)
		window, c := sequence[g.nodes()/3:g.nodes()-2], newComponents(g)
		for _, v := range sequence[:g.nodes()/3] {
			c.restore(v)
		}
		inner := c.part(window)
		v, others := inner.sequence[0], inner.sequence[1:]
		var offsets []int64
		for place, reckoned := range newInserter(inner.graph).try(v, others) {
			inner.outward(window, slices.Insert(slices.Clone(others), place, v))
			whole := sequence
			if g.largest {
				whole = g.schedule(sequence).sequence
			}
			offsets = append(offsets, areaOf(p, g, free, whole)-int64(reckoned))
		}
		if len(slices.Compact(slices.Clone(offsets))) != 1 {
			t.Errorf("the true areas exceed the reckoned ones by %v", offsets)
		}
	})
}

// stopAfter returns a clock whose time is up once it has been read so often.
func stopAfter(readings float64) func() float64 {
	var count float64
	return func() float64 { count++; return count / readings }
}

// No node of a grid's separator parts anything alone, so a greedy order does not find it.
func TestBeatsStraightCutsOfAGridWithoutAFront(t *testing.T) {
	const side = 15
	p := gridtest.Problem(t, side)
	var straight []node // the middle row, the middle column, then those of each quarter, and so on
	for gap := node(side+1) / 2; gap > 0; gap /= 2 {
		for _, place := range []func(node) node{func(v node) node { return v / side }, func(v node) node { return v % side }} {
			for v := range node(side * side) {
				if (place(v)+1)%gap == 0 && !slices.Contains(straight, v) {
					straight = append(straight, v)
				}
			}
		}
	}
	order := must.Value(Find(p, nil, Options{TimeUsed: stopAfter(2000)}))(t)
	if ours, theirs := trueArea(p, order), trueArea(p, straight); ours > theirs {
		t.Errorf("the area is %d, and that of straight cuts is %d", ours, theirs)
	}
}

func TestAnyStopLeavesAWholeOrder(t *testing.T) {
	forEachProblem(t, 3, 150, 260, func(t *testing.T, p *evaluator.Problem, seed uint64) {
		some := evaluator.NewSet(p.Variables(), removable(p)[:40]...)
		front := evaluator.Front{{Point: evaluator.New(p).Evaluate(some), Removed: some}}
		for _, readings := range []float64{1, 4, 30, 300} {
			order := must.Value(Find(p, front, Options{Seed: seed, TimeUsed: stopAfter(readings)}))(t)
			if !slices.Equal(slices.Sorted(slices.Values(order)), removable(p)) {
				t.Errorf("after %v readings of the clock, %v is no order", readings, order)
			}
		}
	})
}

func TestTheOrderOfTasksChangesNothing(t *testing.T) {
	backwards := func(n int, do func(int)) {
		for i := n - 1; i >= 0; i-- {
			do(i)
		}
	}
	forEachProblem(t, 1, 30, 60, func(t *testing.T, p *evaluator.Problem, _ uint64) {
		a, b := must.Value(Find(p, nil, Options{}))(t), must.Value(Find(p, nil, Options{Each: backwards}))(t)
		if !slices.Equal(a, b) {
			t.Errorf("one seed gave %v and %v", a, b)
		}
	})
}

func TestRefusesHops(t *testing.T) {
	if _, err := Find(randomProblem(t, evaluator.Question{Hops: 2}, 0, 5, 6), nil, Options{}); !errors.Is(err, ErrHops) {
		t.Errorf("got %v", err)
	}
}
