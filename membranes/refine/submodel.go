package refine

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// contraction is the scratch memory for making a smaller model of part of a refiner's own.
type contraction struct {
	members []node // of the submodel, in its order
	numbers []node // by node: its number in the submodel, plus 1; 0 between uses
	rims    []node // the members next to each contracted component, one list after another
	ends    []int32

	model   Model
	refiner *Refiner
}

func (c *contraction) begin(nodes node) {
	if c.members = c.members[:0]; len(c.numbers) < int(nodes) {
		c.numbers = make([]node, nodes)
	}
}

func (c *contraction) has(v node) bool { return c.numbers[v] != 0 }

func (c *contraction) add(v node) {
	if !c.has(v) {
		c.members = append(c.members, v)
		c.numbers[v] = node(len(c.members))
	}
}

func (c *contraction) forget() {
	for _, v := range c.members {
		c.numbers[v] = 0
	}
}

// Focus returns a refiner that goes on with r's task on a smaller model, or r if
// it would not be much smaller. It can remove the nodes in and near one set,
// and those in the others. The rest is contracted, so that a small cut does not
// pay for passes over the whole graph. All counts stay exact.
//
// The new refiner has its own harvest, and is valid until r is used again.
func (r *Refiner) Focus(near evaluator.Set, others ...evaluator.Set) *Refiner {
	all := slices.Clone(near)
	for _, set := range others {
		unite(all, set)
	}
	return r.focus(r.inward(near), r.inward(all))
}

func unite(set, other evaluator.Set) {
	for i, word := range other {
		set[i] |= word
	}
}

// focus keeps a band around near, which takes up to bandFactor times as long to pass over, and also all of the other set.
func (r *Refiner) focus(near, also evaluator.Set) *Refiner {
	c := &r.contraction
	c.begin(r.order())
	var size, most int64
	add := func(v node) {
		if !c.has(v) {
			size += 1 + int64(len(r.row(v)))
			c.add(v)
		}
	}
	for v := range near.All() {
		add(v)
	}
	if most = bandFactor * size; size == 0 || r.withoutFocus || most*leastShrinkage > r.Size() {
		c.forget()
		return r
	}
	for i := 0; i < len(c.members) && size < most; i++ {
		for _, u := range r.row(c.members[i]) {
			add(u)
		}
	}
	for v := range also.All() {
		add(v)
	}
	if size*leastShrinkage > r.Size() {
		c.forget()
		return r
	}
	inner := r.submodel()
	inner.scale, inner.focused = r.scale, true
	inner.harvest.reset(r.harvest.known, r.harvest.limit, r.harvest.capacity)
	inner.counted.reset(r.counted.known, r.counted.limit, r.counted.capacity)
	return inner
}

// submodel returns a refiner for the graph among the members. Each component of the other nodes becomes one protected node.
func (r *Refiner) submodel() *Refiner {
	c, g, weights := &r.contraction, &r.graph, r.contractRest()
	m := &c.model
	m.unit, m.free, m.links, m.origin, m.exact = r.unit, r.free, r.links, m.origin[:0], m.exact[:0]
	m.graph = multilevel.Graph{Offsets: append(m.graph.Offsets[:0], 0), Targets: m.graph.Targets[:0], Weights: m.graph.Weights[:0], Costs: m.graph.Costs[:0]}
	members := node(len(c.members))
	lastSeen := make([]node, len(weights)) // by contracted component: the latest member next to it, plus 1
	for i, v := range c.members {
		for _, u := range r.row(v) {
			if number := c.numbers[u]; number > members {
				if lastSeen[number-members-1] == node(i+1) {
					continue
				}
				lastSeen[number-members-1] = node(i + 1)
			}
			m.graph.Targets = append(m.graph.Targets, c.numbers[u]-1)
		}
		m.endNode(g.Weights[v], g.Costs[v], r.exact[v])
		m.origin = append(m.origin, r.origin[v])
	}
	for i, weight := range weights {
		m.graph.Targets = append(m.graph.Targets, c.rims[c.ends[i]:c.ends[i+1]]...)
		m.endNode(weight, protectedCost, 0)
	}
	clear(c.numbers[:r.order()])

	if c.refiner == nil {
		c.refiner = &Refiner{shared: r.shared}
	}
	inner := c.refiner
	inner.attach(m)
	inner.rng, inner.timeUsed = random.Source(r.rng.Next()), r.timeUsed
	inner.work, inner.moves, inner.copied = r.work+2*m.Size(), r.moves, 0
	return inner
}

// Resume takes over the work and moves of a refiner that [Refiner.Focus] returned.
func (r *Refiner) Resume(inner *Refiner) { r.work, r.moves = inner.work, inner.moves }

// contractRest numbers the components of the nodes that are not members, lists their rims, and returns their weights.
func (r *Refiner) contractRest() (weights []int32) {
	c, queue := &r.contraction, r.queue
	numbers, members := c.numbers, node(len(c.members))
	c.rims, c.ends = c.rims[:0], append(c.ends[:0], 0)
	lastSeen := make([]node, members+1) // by member's number: the latest component next to it
	for root := range r.order() {
		if numbers[root] != 0 {
			continue
		}
		number, weight, end := members+node(len(weights))+1, int32(0), 1
		queue[0], numbers[root] = root, number
		for head := 0; head < end; head++ {
			weight += r.graph.Weights[queue[head]]
			for _, u := range r.row(queue[head]) {
				if known := numbers[u]; known == 0 {
					numbers[u], queue[end] = number, u
					end++
				} else if known <= members && lastSeen[known] != number {
					lastSeen[known] = number
					c.rims = append(c.rims, known-1)
				}
			}
		}
		weights, c.ends = append(weights, weight), append(c.ends, int32(len(c.rims)))
	}
	r.work += r.Size()
	return weights
}
