package membranes

import (
	"fmt"
	"os"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

var K = refine.K

// refined is mea-ls: the paper's frame, with a greedy start and with local
// search in the offspring. Its main objective is always pairs.
type refined struct {
	frame
	model *refine.Model
}

func newRefined(p *evaluator.Problem, cfg config.Config) *refined {
	r := &refined{frame: newFrame(p, cfg)}
	r.model = refine.NewModel(p, r.uses(config.Folding))
	return r
}

func (r *refined) uses(part config.Part) bool { return !slices.Contains(r.cfg.Without, part) }

func (r *refined) NewArchive() *Archive {
	return &Archive{size: r.cfg.ArchiveSize, budget: r.budget, thin: evaluator.ThinByRegret}
}

// Start gives each membrane the point of the greedy front at its bound.
func (r *refined) Start(w *Workspace) (population, candidates []Individual) {
	front := r.model.Greedy(r.cfg.ArchiveSize, r.budget, w.hurry)
	points := front.Points()
	for bound := range r.cfg.Membranes {
		population = append(population, Individual{Solution: front[evaluator.Within(points, r.costAt(r.epsilon(bound), points))]})
	}
	for _, s := range front {
		candidates = append(candidates, Individual{Solution: s})
	}
	return population, candidates
}

// costAt returns the cost that an upper bound stands for.
func (r *refined) costAt(epsilon float64, front []evaluator.Point) evaluator.Cost {
	if r.budgeted() {
		return r.budget
	}
	return evaluator.Cost(epsilon * float64(front[len(front)-1].Cost))
}

func (r *refined) Renew(pool *Pool, c Census) {
	pool.update(c, K("enough", 0.001), func(p evaluator.Point) float64 { return r.value(Pairs, p) })
	rng := stream(r.cfg.Seed, renewing, c.Generation, 0, 0)
	n := len(c.Points)
	height := func(i int) float64 { return math.Log(float64(c.Points[max(0, min(n-1, i))].Pairs) + 10) }
	sums, sum := make([]float64, n), 0.0
	for i := range sums {
		weight := 1.0
		if !r.budgeted() && r.uses(config.Steering) {
			slope := max(0, height(i-1)-height(i+1)) / 2 * float64(n) / (1 + height(0) - height(n))
			weight = (K("flat", 0.3) + slope) * math.Max(K("ufloor", 0.1), math.Pow(pool.utility[i], K("upow", 2)))
		}
		sum += weight
		sums[i] = sum
	}
	pool.Members = make([]int, r.cfg.PoolSize)
	offset := rng.Float64()
	for i, place := range rng.Perm(r.cfg.PoolSize) {
		m, _ := slices.BinarySearch(sums, (float64(i)+offset)/float64(r.cfg.PoolSize)*sum)
		pool.Members[place] = m
	}
}

func (r *refined) aim(d *Division, rng *rand.Rand) float64 {
	if r.budgeted() {
		return 1
	}
	return min(1, math.Abs(r.epsilon(d.Subproblem.Bound)-(rng.Float64()-0.5)*r.epsilon(1)))
}

func (r *refined) Invite(d *Division) Invitation {
	rng := d.stream(r.cfg.Seed, inviting)
	pick := Pick{Share: r.aim(d, rng) + K("off", 1)*(rng.Float64()-0.5)*r.epsilon(1), ByCost: true}
	if r.budgeted() {
		return Invitation{Archived: Pick{Share: 1}, Mate: rng.IntN(r.cfg.Membranes)}
	}
	return Invitation{Archived: pick, Mate: r.mate(d.Subproblem.Bound, rng)}
}

func (r *refined) Grow(d *Division, w *Workspace) Offspring {
	if w.refiner == nil {
		w.refiner = refine.New(r.model)
	}
	x := w.refiner
	rng := d.stream(r.cfg.Seed, growing)
	target := r.costAt(r.aim(d, d.stream(r.cfg.Seed, inviting)), d.Front)
	bound := r.costAt(r.epsilon(d.Subproblem.Bound), d.Front)
	room := int(min(1024, 4+r.cfg.Effort/r.model.Size()/16))
	if r.budgeted() {
		room = 4
	}
	x.Begin(refine.Task{Seed: rng.Uint64(), Known: d.Front, Limit: r.budget, Room: room, Hurry: w.hurry})
	plan := refine.Plan{Bound: target, Work: r.cfg.Effort}
	if !r.budgeted() {
		plan.Sway = r.costAt(r.epsilon(1)*K("amp", 0.5), d.Front)
	}
	var start evaluator.Set
	op, u := "", rng.Float64()
	between := func(lo, hi float64) float64 { return lo * math.Pow(hi/lo, rng.Float64()) }
	base := d.Own.Solution
	if !r.budgeted() && rng.Float64() < K("arch", 0.5) {
		base = d.Archived.Solution
	}
	plan.Work = int64(float64(plan.Work) * between(K("short", 0.125), 1))
	plan.Heat = between(K("hlo", 0.08), K("hhi", 0.2))
	switch {
	case u < K("fresh", 0.2) || d.Own.Origin == 0 && r.budgeted():
		op, start, plan.Work = "F", r.model.Everything(), int64(float64(r.cfg.Effort)*K("long", 1))
		plan.Heat, plan.Lead = between(K("flo", 0.18), K("fhi", 0.35)), rng.Float64()*K("lead", 0.15)
		if !r.budgeted() && rng.Float64() < K("below", 0.3) || r.budgeted() && (d.Own.Origin == 0 && d.Draw%2 == 1 || d.Own.Origin != 0 && rng.Float64() < K("below", 0.3)) {
			op, start, plan.Lead = "FB", r.model.Nothing(), 0
		}
	case u > 1-K("union", 0.3):
		op, start = "X", slices.Clone(base.Removed)
		for i, w := range d.Mate.Removed {
			start[i] |= w
		}
	case u > 1-K("union", 0.3)-K("dip", 0.2):
		op, start, plan.Lead = "D", base.Removed, between(0.02, 0.2)
	default:
		op, start = "R", base.Removed
	}
	child := x.Anneal(start, plan)
	mine := x.Mix(child, d.Own.Solution, bound)
	m1 := mine
	if K("mate", 1) > 0 {
		mine = x.Mix(mine, d.Mate.Solution, bound)
	}
	found := []evaluator.Solution{child, mine, x.Mix(m1, d.Archived.Solution, target)}
	if K("log", 0) > 0 {
		fmt.Fprintf(os.Stderr, "OP %s m %d heat %.2f lead %.2f work %.2f own %d arch %d child %d mixown %d mixmate %d mixarch %d cost %d target %d\n", op, d.Membrane, plan.Heat, plan.Lead, float64(plan.Work)/float64(r.cfg.Effort), d.Own.Pairs, d.Archived.Pairs, child.Pairs, m1.Pairs, mine.Pairs, found[2].Pairs, child.Cost, target)
	}
	o := Offspring{Individual: Individual{Solution: mine, Origin: d.Number}, Scale: ScaleOf(d.Front), Neighbours: r.neighbours(d.Subproblem.Bound)}
	for _, s := range evaluator.NewFront(append(found, x.Harvest()...)) {
		o.Candidates = append(o.Candidates, Individual{Solution: s, Origin: d.Number})
	}
	o.Work, o.Moves = x.Spent()
	return o
}
