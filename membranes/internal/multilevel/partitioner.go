package multilevel

import (
	"cmp"
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Partitioner is the scratch memory for one multilevel cycle at a time. Its
// results depend only on the arguments. The zero value is ready for use.
type Partitioner struct {
	annealer
	clustering
	finest   finest
	builder  builder
	quotient quotient
	levels   []*hypergraph
	top      int // the number of the coarsest level

	labels, coarseLabels []int32
}

// Plan describes one cycle down to the coarsest level and back.
type Plan struct {
	Seed   uint64
	Target float64 // the cost to aim at, in the units of [Graph.Costs]

	// Start, if not nil, is a solution to improve, which makes this a V-cycle.
	// Boundary holds its nodes and maybe more. Coarsening keeps the components
	// between them apart, so that every level can still cut there.
	Start, Boundary evaluator.Set

	// Without a start, the coarsest level begins as one group if Whole is set,
	// and otherwise by merging single vertices.
	Whole bool

	// Overshoot is the share by which the coarsest level's target is higher, since refining lowers the cost.
	Overshoot float64

	// Slack, if positive, is the share by which the finer levels may fall short of
	// the target. They then keep the multiplier that the coarse levels found, and
	// the finest is left to the caller's anneal if it can be.
	Slack float64

	Elasticity  float64 // the first multiplier is at least this times the pairs over the cost
	Choice      float64 // coarsening ends before all nets together cost less than this times the target
	Heat        float64 // each level's first temperature, as a share of the cost of a typical cut net
	SweepFactor float64 // the sweeps of a level that is as large as LevelWork
	LevelWork   int64   // sets the sweeps of each level: the smaller a level is beside this, the more it gets

	Limit Limit // for [Partitioner.Confine] alone

	// TimeUsed is asked now and then, with the work done. It returns the share of the time that is gone.
	TimeUsed func(work int64) float64
}

// sweeps returns the length of a level's anneal.
func (p *Plan) sweeps(h *hypergraph) int {
	work := float64(p.LevelWork) * math.Pow(float64(h.size())/float64(p.LevelWork), workGrowth)
	return int(max(fewestSweeps, min(mostSweeps, p.SweepFactor*work/float64(h.size()))))
}

func (p *Partitioner) level(i int) *hypergraph {
	if i == len(p.levels) {
		p.levels = append(p.levels, new(hypergraph))
	}
	return p.levels[i]
}

// Cut is the result of a cycle.
type Cut struct {
	Removed evaluator.Set // nil if time ran out
	Lambda  float64       // the multiplier at which the cycle ended
	Work    int64         // since the coarsening began, or since the last cut
}

// Separate returns nodes of g whose removal leaves few pairs, at a cost near the target.
func (p *Partitioner) Separate(g *Graph, plan Plan) Cut {
	if !p.Coarsen(g, plan) {
		return Cut{Work: p.work}
	}
	return p.Partition(plan)
}

// Coarsen is the first half of [Partitioner.Separate]. It reports whether it ended in time.
func (p *Partitioner) Coarsen(g *Graph, plan Plan) (ok bool) {
	p.rng, p.work, p.timeUsed = random.Source(plan.Seed), 0, plan.TimeUsed
	p.limit, p.mostMass = plan.Limit.Size, cmp.Or(plan.Limit.ClusterMass, math.MaxFloat32)
	p.buildFinest(g, plan)
	p.top, ok = p.coarsen(plan)
	return ok
}

// Partition is the second half. Without a start, it may be repeated on the same levels with other targets.
func (p *Partitioner) Partition(plan Plan) Cut {
	defer func() { p.work = 0 }()
	top, held, last := p.chooseLevels(plan)
	overshoot := max(0, min(plan.Overshoot, mostCutShare*p.levels[top].cost/plan.Target-1))
	goalAt := func(level int) goal {
		most := plan.Target * (1 + overshoot*min(1, math.Sqrt((finestOvershoot+float64(level))/float64(max(1, top)))))
		if level < held {
			return goal{least: most * (1 - plan.Slack), most: most}
		}
		return goal{least: most, most: most, strict: plan.Slack == 0 && (level == 0 || plan.Start != nil)}
	}
	p.begin(top, plan, goalAt(top).most)
	for level := top; level >= 0; level-- {
		h, used, goal := p.levels[level], plan.TimeUsed(p.work), goalAt(level)
		if used >= 1 {
			return Cut{Work: p.work}
		}
		if level < top {
			p.project(h)
		}
		if level < last || used >= hurriedShare {
			continue
		}
		heat, fall, rise := plan.Heat, float64(coarsestLambdaRange), float64(coarsestLambdaRise)
		if level < top {
			heat, fall, rise = heat*refineHeat, levelLambdaRange, levelLambdaRange
			if plan.Slack > 0 {
				fall, rise = slackLambdaRange, slackLambdaRange
			}
			p.load(h)
			p.work += 2 * h.size()
			if plan.Start == nil {
				p.mergeGroups(func(rate, cost float64) bool { return cost > goal.least && rate < p.baseLambda })
			}
		}
		if len(h.nets) > 0 {
			p.anneal(goal, heat, plan.sweeps(h), fall, rise)
		}
	}
	g := p.finest.graph
	return Cut{Removed: p.finest.separator(p.groups), Lambda: p.baseLambda, Work: p.work + int64(g.Nodes()+len(g.Targets))}
}

// chooseLevels returns the level to begin at, the last that is held to the target exactly, and the last to anneal.
func (p *Partitioner) chooseLevels(plan Plan) (top, held, last int) {
	if top = p.top; plan.Slack == 0 {
		return top, 0, 0
	}
	for top > 0 && p.levels[top].cost < plan.Target {
		top--
	}
	// A level tells the multiplier only if it has many ways to meet the target.
	held = top
	for held > 0 && (p.levels[held].cost < heldChoice*plan.Target || p.levels[held].vertices() < heldVertices) {
		held--
	}
	if top > 0 && p.levels[1].cost >= lastChoice*plan.Target {
		last = 1
	}
	return top, held, last
}

// coarsen builds the levels, and returns the number of the coarsest, unless time ran out.
func (p *Partitioner) coarsen(plan Plan) (top int, ok bool) {
	var labels []int32
	if plan.Start != nil {
		p.labels = p.finest.labelComponents(p.labels, p.levels[0].vertices(), plan.Boundary)
		labels = p.labels
		p.work += int64(len(p.finest.graph.Targets))
	}
	for ; plan.TimeUsed(p.work) < 1; top++ {
		fine := p.levels[top]
		// A V-cycle goes on until each component between the boundaries can move as one vertex.
		if connected := fine.vertices() - fine.isolated; connected == 0 || connected <= fewestVertices && labels == nil {
			return top, true
		}
		clusters := p.cluster(fine, labels, min(top+1, int(mostRounds)))
		if plan.TimeUsed(p.work) >= 1 {
			break
		}
		if float64(clusters-fine.isolated) > leastShrink*float64(fine.vertices()-fine.isolated) {
			return top, true
		}
		coarse := p.level(top + 1)
		p.builder.contract(coarse, fine, clusters)
		if coarse.cost < plan.Choice*plan.Target {
			return top, true
		}
		if labels != nil {
			p.coarseLabels = liftLabels(p.coarseLabels, labels, fine, clusters)
			p.labels, p.coarseLabels = p.coarseLabels, p.labels
			labels = p.labels
		}
	}
	return top, false
}

// liftLabels returns the labels of the next coarser level, in the memory of into.
func liftLabels(into, labels []int32, fine *hypergraph, clusters int) []int32 {
	into = Zeroed(into, clusters)
	for x, c := range fine.coarser {
		into[c] = labels[x]
	}
	return into
}

// begin partitions the coarsest level, and guesses the multiplier from the rate of the last merge.
func (p *Partitioner) begin(top int, plan Plan, target float64) {
	h := p.levels[top]
	p.firstGroups(top, plan.Start)
	p.load(h)
	rate := p.mergeGroups(func(_, cost float64) bool { return cost > target*(1+costTolerance) })
	p.baseLambda = max(mergeDiscount*rate, plan.Elasticity*p.pairs/target, minLambda)
	if plan.Start == nil && plan.Whole {
		clear(p.groups)
		p.load(h)
	}
}
