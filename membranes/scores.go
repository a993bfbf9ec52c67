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
// That is judged by connected pairs, whichever pairs the question counts.
func scoreVariables(p *evaluator.Problem) scores {
	g := p.Graph()
	left := pairsWithoutEach(p)
	alone := func(v evaluator.Node) evaluator.Point { return evaluator.Point{Cost: p.Cost(v), Pairs: left[v]} }
	s := make(scores, p.Variables())
	var scored []evaluator.Node
	for v := range evaluator.Node(p.Variables()) {
		s[v] = math.Inf(1)
		if (p.Question().Links || g.Degree(v) > 1) && !p.Protected(v) {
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

// pairsWithoutEach returns the connected pairs left when each variable is removed
// alone, by one search for articulation points and bridges.
func pairsWithoutEach(p *evaluator.Problem) []int64 {
	g := p.Graph()
	type visit struct {
		order, low, next int32
		below            int32 // nodes in its subtree
		cutOff           int32 // those of them that hang on it alone
	}
	visits := make([]visit, g.Nodes())
	left := make([]int64, g.Nodes())
	var intact int64
	var bridges []bridge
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
				} else if len(path) < 2 || u != path[len(path)-2] {
					at.low = min(at.low, visits[u].order)
				}
				continue
			}
			if path = path[:len(path)-1]; len(path) > 0 {
				parent := path[len(path)-1]
				above := &visits[parent]
				above.low, above.below = min(above.low, at.low), above.below+at.below
				if at.low > above.order && p.Question().Links {
					link, _ := p.LinkBetween(v, parent)
					bridges = append(bridges, bridge{link: link, side: int64(at.below), root: root})
				}
				if at.low >= above.order {
					above.cutOff += at.below
					left[parent] += evaluator.PairsAmong(int(at.below))
				}
			}
		}
		within := evaluator.PairsAmong(len(component))
		intact += within
		for _, v := range component {
			left[v] += evaluator.PairsAmong(len(component)-1-int(visits[v].cutOff)) - within
		}
	}
	if p.Question().Links {
		left = make([]int64, p.Variables())
		for _, b := range bridges {
			left[b.link] = -b.side * (int64(visits[b.root].below) - b.side)
		}
	}
	for v := range left {
		left[v] += intact
	}
	return left
}

// bridge is a link that alone holds so many nodes to the root of their component.
type bridge struct {
	link, root evaluator.Node
	side       int64
}
