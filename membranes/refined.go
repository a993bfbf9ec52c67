package membranes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/spread"
)

// refined is mea-ls: the paper's frame, with a greedy start and with local
// search in the offspring. Its main objective is pairs, or cost under a limit.
type refined struct {
	subproblems
	search search
}

func newRefined(p *evaluator.Problem, cfg config.Config) *refined {
	r := &refined{subproblems: newSubproblems(p, cfg)}
	r.search = newSearch(r)
	return r
}

func (r *refined) uses(part config.Part) bool { return !slices.Contains(r.cfg.Without, part) }

func (r *refined) NewArchive() *Archive {
	return r.newArchive(spread.Thin)
}

// Start gives each membrane the point of the greedy front at its bound.
func (r *refined) Start(w *Workspace) (population, candidates []Individual) {
	front := r.upToLimit(r.search.firstFront(w))
	points := front.Points()
	for bound := range r.cfg.Membranes {
		population = append(population, Individual{Solution: front[evaluator.Within(points, r.costAt(r.epsilon(bound), points))]})
	}
	for _, s := range front {
		candidates = append(candidates, Individual{Solution: s})
	}
	return population, candidates
}

// upToLimit drops the points of a front that come after the first to meet the limit.
func (f *subproblems) upToLimit(front evaluator.Front) evaluator.Front {
	if i := slices.IndexFunc(front, func(s evaluator.Solution) bool { return s.Pairs <= f.ceiling }); f.limited() && i >= 0 {
		return front[:i+1]
	}
	return front
}

// costAt returns the cost that an upper bound stands for. Under a limit, that is the cost to beat.
func (r *refined) costAt(epsilon float64, front []evaluator.Point) evaluator.Cost {
	switch {
	case r.budgeted():
		return r.budget
	case r.limited():
		return front[len(front)-1].Cost
	}
	return spread.CostAt(front, epsilon)
}

// Renew keeps the utilities of Algorithm 5, but draws the members in proportion
// to a weight, since a tournament can at most double a membrane's share. The
// weight favours a membrane that still improves. When divisions are few and
// short, it also passes over those whose components are tiny, since the greedy front is good there.
func (r *refined) Renew(pool *Pool, c Census) {
	pool.update(c, gainThreshold, func(p evaluator.Point) float64 { return r.value(c.Matching.Main, p) })
	if r.focused() {
		pool.learn(1)
	} else {
		pool.learn(min(len(c.Points), frontZones))
	}
	running, total := make([]float64, len(c.Points)), 0.0
	for i, at := range c.Points {
		weight := 1.0
		if !r.focused() && r.uses(config.Steering) {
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
		if r.focused() {
			share = math.Mod(offset+float64(i)/float64(r.cfg.PoolSize), 1)
		}
		pool.Members[i], _ = slices.BinarySearch(running, share*total)
	}
}

// typicalComponent returns the size of the component that a random node is in, or of the largest if only that counts.
func (r *refined) typicalComponent(at evaluator.Point) float64 {
	if q := r.problem.Question(); q.Largest {
		return float64(q.Value(at.Pairs))
	}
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
	if r.focused() {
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
	if r.limited() { // Sets of one cost count as equal, however far below the limit their largest component is.
		mine, theirs := r.violation(sub, o.Scale, own.Point), r.violation(sub, o.Scale, o.Point)
		return theirs < mine || theirs == mine && o.Cost <= own.Cost
	}
	i := sub.Bound - o.Neighbours.First
	if i < 0 || i >= len(o.MaxCosts) {
		return false
	}
	if mine, theirs := max(0, own.Cost-o.MaxCosts[i]), max(0, o.Cost-o.MaxCosts[i]); mine != theirs {
		return theirs < mine
	}
	return r.value(Pairs, o.Point) <= r.value(Pairs, own.Point)
}
