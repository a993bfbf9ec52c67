package membranes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/spread"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// refined is mea-ls: the paper's frame, with a greedy start and with local
// search in the offspring. Its main objective is always pairs.
type refined struct {
	subproblems
	model *refine.Model
}

func newRefined(p *evaluator.Problem, cfg config.Config) *refined {
	r := &refined{subproblems: newSubproblems(p, cfg)}
	r.model = refine.NewModel(p, r.uses(config.Folding))
	return r
}

func (r *refined) uses(part config.Part) bool { return !slices.Contains(r.cfg.Without, part) }

func (r *refined) NewArchive() *Archive {
	return &Archive{size: r.cfg.ArchiveSize, budget: r.budget, thin: spread.Thin}
}

// Start gives each membrane the point of the greedy front at its bound.
func (r *refined) Start(w *Workspace) (population, candidates []Individual) {
	front := r.model.Greedy(r.cfg.ArchiveSize, r.budget, w.timeUsed)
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
	return spread.CostAt(front, epsilon)
}

// Renew keeps the utilities of Algorithm 5, but draws the members in proportion
// to a weight, since a tournament can at most double a membrane's share. The
// weight favours a membrane that still improves. When divisions are few and
// short, it also passes over those whose components are tiny, since the greedy front is good there.
func (r *refined) Renew(pool *Pool, c Census) {
	pool.update(c, gainThreshold, func(p evaluator.Point) float64 { return r.value(Pairs, p) })
	if r.budgeted() {
		pool.learn(1)
	} else {
		pool.learn(min(len(c.Points), frontZones))
	}
	running, total := make([]float64, len(c.Points)), 0.0
	for i, at := range c.Points {
		weight := 1.0
		if !r.budgeted() && r.uses(config.Steering) {
			weight = max(leastUtilityWeight, pool.utility[i]*pool.utility[i])
			size := r.typicalComponent(at)
			weight *= min(1, max(leastTailWeight, r.passes()/tailPasses, size/(size+tailComponent)))
		}
		total += weight
		running[i] = total
	}

	// Steps of the golden ratio give each membrane its share, as stochastic universal
	// sampling does, and also spread any first few draws along the whole front.
	offset := firstPosition
	if c.Generation > 0 {
		offset = stream(r.cfg.Seed, renewing, c.Generation, 0, 0).Float64()
	}
	pool.Members = make([]int, r.cfg.PoolSize)
	for i := range pool.Members {
		share := math.Mod(offset+float64(i)*math.Phi, 1)
		if r.budgeted() {
			share = math.Mod(offset+float64(i)/float64(r.cfg.PoolSize), 1)
		}
		pool.Members[i], _ = slices.BinarySearch(running, share*total)
	}
}

// typicalComponent returns the size of the component that a random node is in.
func (r *refined) typicalComponent(at evaluator.Point) float64 {
	return 2 * float64(at.Pairs) / float64(r.problem.Graph().Nodes())
}

// target returns the position along the front that a division works at: near its
// membrane's bound, so that the divisions cover the costs between the bounds too.
func (r *refined) target(d *Division) (share float64, rest *rand.Rand) {
	rng := d.stream(r.cfg.Seed, inviting)
	return min(1, math.Abs(r.epsilon(d.Subproblem.Bound)+(rng.Float64()-0.5)*r.epsilon(1))), rng
}

// Invite asks for an archived parent from either side of the target, so that a
// good solution spreads along the front in both directions.
func (r *refined) Invite(d *Division) Invitation {
	share, rng := r.target(d)
	if r.budgeted() {
		return Invitation{Archived: Pick{Share: 1}, Mate: rng.IntN(r.cfg.Membranes)}
	}
	return Invitation{
		Archived: Pick{Share: share + (rng.Float64()-0.5)*r.epsilon(1), BySpread: true},
		Mate:     r.mate(d.Subproblem.Bound, rng),
	}
}

// Adopts is the paper's fusion, with the bounds as the costs that the offspring
// brings. It also accepts an equal offspring, which lets a membrane drift across a plateau.
func (r *refined) Adopts(sub Subproblem, own Individual, o *Offspring) bool {
	i := sub.Bound - o.Neighbours.First
	if i < 0 || i >= len(o.MaxCosts) {
		return false
	}
	if mine, theirs := max(0, own.Cost-o.MaxCosts[i]), max(0, o.Cost-o.MaxCosts[i]); mine != theirs {
		return theirs < mine
	}
	return r.value(Pairs, o.Point) <= r.value(Pairs, own.Point)
}
