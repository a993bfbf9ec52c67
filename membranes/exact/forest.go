package exact

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// The limits keep a run within a few minutes and about a gigabyte.
const (
	maxNodes     = 1 << 20 // the hull multiplies pairs by sizes in 64 bits
	maxStates    = 2_000_000
	maxWork      = 40_000_000_000 // combinations of two states
	survivorWork = 100            // what one costs that is not dismissed at a glance
	maxFrontBits = 8 << 30

	stride    = 16 // states that one row advances in a round of a merge
	workCheck = 1 << 20
)

// state is one way to treat a subtree. Its size is that of the component of
// the subtree's root, which is still open to the nodes above; 0 if the root is removed.
type state struct {
	cost evaluator.Cost
	corner
	removes *removal
}

// removal is a set of nodes that shares its parts with others: one node, or the union of two sets. Nil is empty.
type removal struct {
	left, right *removal
	node        evaluator.Node
}

func union(a, b *removal) *removal {
	if a == nil || b == nil {
		return cmp.Or(a, b)
	}
	return &removal{left: a, right: b}
}

func (r *removal) addTo(s evaluator.Set) {
	for ; r != nil && r.left != nil; r = r.left {
		r.right.addTo(s)
	}
	if r != nil {
		s.Add(r.node)
	}
}

// part is a node with some of its children's subtrees, and their useful states in rising cost.
type part struct {
	nodes  int64
	states []state
}

// forest is the dynamic programme.
type forest struct {
	problem *evaluator.Problem
	budget  evaluator.Cost
	proceed func(done float64) bool

	work, checked int64
	joined        int64   // pairs of nodes that are in one part; the work grows with them
	limits        []int64 // by size, the hull's limit as last computed; it can only have fallen since
}

func newForest(p *evaluator.Problem, budget evaluator.Cost, proceed func(float64) bool) *forest {
	return &forest{problem: p, budget: budget, proceed: proceed, limits: make([]int64, p.Graph().Nodes()+1)}
}

func (f *forest) front() (evaluator.Front, error) {
	n := f.problem.Graph().Nodes()
	if n > maxNodes {
		return nil, tooLarge()
	}
	whole := part{states: []state{{}}} // a removed root above all trees
	parts := make([]part, n)
	var err error
	evaluator.New(f.problem).Components(evaluator.NewSet(n), func(tree []evaluator.Node) {
		if err == nil {
			err = f.solveTree(tree, parts)
		}
		if err == nil {
			whole, err = f.merge(whole, parts[tree[0]], 0)
			parts[tree[0]] = part{}
		}
	})
	if err != nil {
		return nil, err
	}
	if int64(len(whole.states))*int64(n) > maxFrontBits {
		return nil, tooLarge()
	}
	front := make(evaluator.Front, len(whole.states))
	for i, s := range whole.states {
		front[i] = evaluator.Solution{Point: evaluator.Point{Cost: s.cost, Pairs: s.pairs}, Removed: evaluator.NewSet(n)}
		s.removes.addTo(front[i].Removed)
	}
	return front, nil
}

func tooLarge() error {
	return fmt.Errorf("%w: the forest is too large; give a -budget, or a smaller one, or use mea-ls", ErrTooHard)
}

// solveTree leaves the whole tree's part with its root. The tree is in
// breadth-first order, so in reverse a node's solved neighbours are its children.
func (f *forest) solveTree(tree []evaluator.Node, parts []part) (err error) {
	for _, v := range slices.Backward(tree) {
		own := part{nodes: 1, states: []state{{corner: corner{size: 1}}}}
		if cost := f.problem.Cost(v); !f.problem.Protected(v) && cost <= f.budget && len(tree) > 1 {
			own.states = append(own.states, state{cost: cost, removes: &removal{node: v}})
		}
		var children []part
		for _, u := range f.problem.Graph().Neighbours(v) {
			if parts[u].nodes > 0 {
				children, parts[u] = append(children, parts[u]), part{}
			}
		}
		slices.SortStableFunc(children, func(a, b part) int { return cmp.Compare(a.nodes, b.nodes) })
		for _, child := range children {
			if own, err = f.merge(own, child, int64(len(tree))-own.nodes-child.nodes); err != nil {
				return err
			}
		}
		parts[v] = own
	}
	return nil
}

// join returns the corner of a parent's state with a child's.
func join(parent, child corner) corner {
	if parent.size == 0 {
		return corner{pairs: parent.pairs + child.pairs}
	}
	return corner{parent.size + child.size, parent.pairs + child.pairs + parent.size*child.size}
}

// candidate is a combination of two states, by their indices.
type candidate struct {
	cost evaluator.Cost
	corner
	parent, child int
}

// merge hangs a child under a parent, outside which that many nodes can still
// join. It goes through all combinations of their states in rounds of rising
// cost, and keeps those that lie below the hull of the cheaper ones.
func (f *forest) merge(parent, child part, outside int64) (part, error) {
	merged := part{nodes: parent.nodes + child.nodes}
	h := hull{outside: outside}
	for size := range largest(parent.states) + largest(child.states) + 1 {
		f.limits[size] = math.MaxInt64
	}
	next := make([]int, len(child.states)) // for each of them, the first of the parent's that it has not met
	var round []candidate
	for ceiling, last := evaluator.Cost(0), false; !last; {
		last = ceiling == f.budget
		round, ceiling = f.gather(round[:0], parent.states, child.states, next, ceiling, &h)
		slices.SortFunc(round, func(a, b candidate) int {
			return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(a.pairs, b.pairs), cmp.Compare(a.size, b.size), a.child-b.child, a.parent-b.parent)
		})
		for _, c := range round {
			if c.pairs < h.limit(c.size) {
				h.add(c.corner)
				merged.states = append(merged.states, state{c.cost, c.corner, union(parent.states[c.parent].removes, child.states[c.child].removes)})
			}
		}
		if err := f.spend(int64(len(round))*survivorWork, len(merged.states)); err != nil {
			return part{}, err
		}
	}
	f.joined += parent.nodes * child.nodes
	return merged, nil
}

// gather appends the combinations that cost at most the ceiling and are below
// the hull, and returns the next round's ceiling.
func (f *forest) gather(round []candidate, parents, children []state, next []int, ceiling evaluator.Cost, h *hull) ([]candidate, evaluator.Cost) {
	following := f.budget
	for j := range children {
		child, i := &children[j], next[j]
		for ; i < len(parents) && parents[i].cost+child.cost <= ceiling; i++ {
			c := join(parents[i].corner, child.corner)
			if c.pairs >= f.limits[c.size] {
				continue
			}
			if f.limits[c.size] = h.limit(c.size); c.pairs < f.limits[c.size] {
				round = append(round, candidate{parents[i].cost + child.cost, c, i, j})
			}
		}
		f.work += int64(i-next[j]) + 1
		if next[j] = i; i < len(parents) {
			following = min(following, parents[min(i+stride, len(parents)-1)].cost+child.cost)
		}
	}
	return round, following
}

func largest(states []state) (size int64) {
	for i := range states {
		size = max(size, states[i].size)
	}
	return size
}

func (f *forest) spend(work int64, states int) error {
	if f.work += work; f.work > maxWork || states > maxStates {
		return tooLarge()
	}
	if f.work-f.checked >= workCheck {
		f.checked = f.work
		if !f.proceed(float64(f.joined) / float64(evaluator.PairsAmong(f.problem.Graph().Nodes()))) {
			return errStopped
		}
	}
	return nil
}
