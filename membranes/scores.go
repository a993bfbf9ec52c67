package membranes

import (
	"math"
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// scores holds a score for each decision variable. Smaller is better.
type scores []float64

func (s scores) better(a, b evaluator.Node) evaluator.Node {
	if s[a] < s[b] {
		return a
	}
	return b
}

func (s scores) worse(a, b evaluator.Node) evaluator.Node { return a + b - s.better(a, b) }

// scoreVariables is Algorithm 3. A node of degree above 1 scores the number of
// the nondominated front that its lone removal lies on, over its cost.
func scoreVariables(p *evaluator.Problem) scores {
	g := p.Graph()
	left := pairsWithoutEach(p)
	alone := func(v evaluator.Node) evaluator.Point { return evaluator.Point{Cost: p.Cost(v), Pairs: left[v]} }
	s := make(scores, g.Nodes())
	var scored []evaluator.Node
	for v := range evaluator.Node(g.Nodes()) {
		s[v] = math.Inf(1)
		if g.Degree(v) > 1 && !p.Protected(v) {
			scored = append(scored, v)
		}
	}
	slices.SortFunc(scored, func(a, b evaluator.Node) int { return alone(a).Compare(alone(b)) })

	// In this order a front dominates a point exactly if its latest member does.
	var latest []evaluator.Point
	for _, v := range scored {
		at := alone(v)
		front := sort.Search(len(latest), func(i int) bool { return latest[i] == at || !latest[i].Covers(at) })
		if front == len(latest) {
			latest = append(latest, at)
		}
		latest[front] = at
		s[v] = float64(front+1) / p.Amount(at.Cost)
	}
	return s
}

// pairsWithoutEach returns the pairs left when each node is removed alone, by
// one search for articulation points.
func pairsWithoutEach(p *evaluator.Problem) []int64 {
	g := p.Graph()
	type visit struct {
		order, low, next int32
		below            int32 // nodes in its subtree
		cutOff           int32 // those of them that hang on it alone
	}
	visits := make([]visit, g.Nodes())
	left := make([]int64, g.Nodes())
	var path, component []evaluator.Node
	enter := func(v evaluator.Node) {
		path, component = append(path, v), append(component, v)
		visits[v] = visit{order: int32(len(component)), low: int32(len(component)), below: 1}
	}
	for root := range evaluator.Node(g.Nodes()) {
		if visits[root].order != 0 {
			continue
		}
		component = component[:0]
		for enter(root); len(path) > 0; {
			v := path[len(path)-1]
			at := &visits[v]
			if row := g.Neighbours(v); int(at.next) < len(row) {
				u := row[at.next]
				at.next++
				if visits[u].order == 0 {
					enter(u)
				} else {
					at.low = min(at.low, visits[u].order)
				}
				continue
			}
			if path = path[:len(path)-1]; len(path) > 0 {
				parent := path[len(path)-1]
				above := &visits[parent]
				above.low, above.below = min(above.low, at.low), above.below+at.below
				if at.low >= above.order {
					above.cutOff += at.below
					left[parent] += evaluator.PairsAmong(int(at.below))
				}
			}
		}
		elsewhere := p.IntactPairs() - evaluator.PairsAmong(len(component))
		for _, v := range component {
			left[v] += elsewhere + evaluator.PairsAmong(len(component)-1-int(visits[v].cutOff))
		}
	}
	return left
}
