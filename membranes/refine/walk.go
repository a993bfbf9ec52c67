package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// walk is the state of an anneal.
type walk struct {
	grouping
	weight int32 // of the whole model
	hubs   bool  // some of its nodes have far more neighbours than in a mesh

	rng         random.Source
	temperature float32 // in pairs
	cursor      int     // restorations go round the removed nodes

	// lambda is the Lagrange multiplier: the pairs that a unit of cost is worth.
	// A proportional-integral controller sets it. The proportional term follows
	// the cost at once, and so holds the walk at its target even where the front
	// is concave. The integral term is baseLambda.
	lambda                     float32
	baseLambda, proportional   float64
	least, target, controlGain float64
	lambdaHint                 float64 // if positive, the next anneal starts from it

	// barriers holds, for each removed node, an estimate from below of what its
	// restoration costs. Most trials end there, without a look at the node's edges.
	barriers []float32

	removals    int       // offered in each round
	regroupWork int64     // between two searches for the true components
	isolated    []node    // by the move under way
	supports    []support // by node, while leaves are counted

	borders  []border
	path     []step
	branches []branch
}

// attach makes the scratch memory fit a model.
func (w *walk) attach(m *Model) {
	w.grouping.attach(m)
	widest, squares := 0, 0.0
	w.weight = 0
	for v := range m.order() {
		degree := len(m.row(v))
		widest, squares = max(widest, degree), squares+float64(degree)*float64(degree)
		w.weight += m.graph.Weights[v]
	}
	w.hubs = squares*float64(m.order()) > hubSkew*math.Pow(float64(len(m.graph.Targets)), 2)
	w.barriers, w.borders = multilevel.Zeroed(w.barriers, int(m.order())), slices.Grow(w.borders[:0], widest)
	w.cursor, w.lambdaHint = 0, 0
}

// initLambda prepares a walk from the loaded state. It guesses the multiplier at
// which that state is in equilibrium, from the removed nodes that would be least missed.
func (w *walk) initLambda() {
	w.dropBarriers()
	if w.lambdaHint > 0 {
		w.baseLambda, w.lambdaHint = w.lambdaHint, 0
		return
	}
	var rates []float64
	for i := 0; i < len(w.removed); i += 1 + len(w.removed)/lambdaSamples {
		v := w.removed[i]
		size := float64(w.nodes[v].weight)
		added := size * (size - 1) / 2
		for _, b := range w.adjacentGroups(v) {
			added += size * float64(b.size)
			size += float64(b.size)
		}
		rates = append(rates, (added+0.5)/float64(w.nodes[v].cost)) // half a pair keeps the multiplier positive
	}
	if len(rates) == 0 {
		w.baseLambda = float64(w.at.Pairs)/float64(w.order()) + 1
		return
	}
	slices.Sort(rates)
	w.baseLambda = lambdaDiscount * rates[len(rates)/lambdaQuantile]
}

// followPlan sets the target and the temperature for the next sweep.
func (w *walk) followPlan(plan Plan, done float64) {
	typical := w.unit
	if len(w.removed) > 0 {
		typical = float64(w.at.Cost) / float64(len(w.removed))
	}
	w.target, w.controlGain = plan.target(done), proportionalGain/math.Sqrt(float64(len(w.removed)+fewRemoved))/typical
	w.least = w.target
	if plan.Loose {
		w.least = min(w.target, float64(plan.Bound)+looseFloorShare*(w.target-float64(plan.Bound)))
	}
	if plan.Free {
		w.controlGain = 0
	}
	w.temperature = float32(plan.temperature(w.baseLambda*typical/w.unit, done))
	w.setLambda()
}

func (w *walk) setLambda() {
	cost := float64(w.at.Cost)
	if w.proportional = w.controlGain * (cost - max(w.least, min(w.target, cost))); w.proportional > maxProportional {
		w.proportional = maxProportional
	} else if w.proportional < minProportional {
		w.proportional = minProportional
	}
	w.lambda = float32(w.baseLambda * (1 + w.proportional))
}

// updateBaseLambda moves the integral term towards the mean multiplier of a sweep.
func (w *walk) updateBaseLambda(proportional float64) {
	step := max(-maxIntegralStep, min(maxIntegralStep, integralGain*proportional))
	if proportional >= maxProportional && float64(w.at.Cost) > farExcess*w.target {
		step = farIntegralStep
	}
	w.baseLambda *= math.Exp(step)
	w.baseLambda = max(minLambda, min(maxLambda, w.baseLambda))
}

// remove takes a kept node out.
func (w *walk) remove(v node) {
	w.drop(v)
	if w.countsLeaves() {
		w.recountLeaves(v, -1)
	}
	w.relaxBarriers(v)
	w.barriers[v] = -math.MaxFloat32
}

// split moves v, and all that it reaches within its group, to the group g.
func (w *walk) split(v node, g int32) {
	for _, moved := range w.flood(v, g) {
		w.relaxBarriers(moved)
	}
}

// relaxBarriers lowers the barriers around a node that has changed, by the most that it can matter to them.
func (w *walk) relaxBarriers(v node) {
	row, barriers, by := w.row(v), w.barriers, w.lambda*w.nodes[v].cost
	w.work += int64(len(row))
	for _, u := range row {
		barriers[u] -= by
	}
}

func (w *walk) dropBarriers() {
	if w.links {
		w.dropEndBarriers()
		return
	}
	for _, v := range w.removed {
		w.barriers[v] = -math.MaxFloat32
	}
}

// lowerBarriers lets every barrier decay. A restoration also gets cheaper when a
// bordering group shrinks far from the node, which relaxBarriers does not see.
func (w *walk) lowerBarriers() {
	if w.links {
		w.dropEndBarriers()
		return
	}
	for _, v := range w.removed {
		w.barriers[v] = least(barrierDecay*(w.barriers[v]-w.lambda*w.nodes[v].cost), w.barriers[v])
	}
}
