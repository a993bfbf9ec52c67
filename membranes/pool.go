package membranes

import (
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Pool is the membrane inherited pool. The zero value is ready for its first renewal.
type Pool struct {
	Members []int // the membranes that divide in each generation; one may stand twice

	utility []float64
	last    []evaluator.Point // where each membrane stood at the last renewal

	yields   []Yields  // by zone
	outcomes []Outcome // since the last renewal
}

// Renew is Algorithm 5.
func (r *paper) Renew(pool *Pool, c Census) {
	pool.update(c, paperGainThreshold, func(p evaluator.Point) float64 { return r.value(c.Matching.Main, p) })
	holders := c.Matching.Holders
	pool.Members = []int{holders[0], holders[len(holders)-1]}
	pool.fill(r.cfg.PoolSize, stream(r.cfg.Seed, renewing, c.Generation, 0, 0))
}

// update restores the utility of each membrane whose value fell by more than
// the threshold, a share, and lets the others' fade.
func (p *Pool) update(c Census, threshold float64, value func(evaluator.Point) float64) {
	if p.utility == nil {
		p.utility, p.last = slices.Repeat([]float64{1}, len(c.Points)), c.Points
	}
	for i, at := range c.Points {
		var gain float64
		if old := value(p.last[i]); old > 0 {
			gain = max(0, (old-value(at))/old)
		}
		if gain > threshold {
			p.utility[i] = 1
		} else {
			p.utility[i] *= utilityDecay + utilityRecovery*gain/threshold
		}
	}
	p.last = c.Points
}

// fill adds the winners of binary tournaments on utility.
func (p *Pool) fill(size int, rng *rand.Rand) {
	for len(p.Members) < size {
		a, b := rng.IntN(len(p.utility)), rng.IntN(len(p.utility))
		if p.utility[b] > p.utility[a] {
			a = b
		}
		p.Members = append(p.Members, a)
	}
}
