package membranes

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Contacts decides which membranes a division reaches. The rules name them by their
// bounds, and a [config.Topology] puts its links in the place of that choice.
type Contacts struct {
	bounds *UpperBounds
	peers  [][]int // by membrane; nil without a topology
}

// NewContacts returns the contacts of a resolved configuration.
func NewContacts(p *evaluator.Problem, cfg config.Config) *Contacts {
	return &Contacts{bounds: NewUpperBounds(p, cfg), peers: cfg.Topology.Peers(cfg.Membranes)}
}

// Mate returns the membrane that a division asks for its variables, or false if there is
// none to ask. Holders gives the membrane of each bound.
//
// The paper's neighbourhood of a membrane includes the membrane itself, so in mea and its
// rivals that may be the mate. In mea-ls its own solution is a parent anyway, so another is drawn.
func (c *Contacts) Mate(d *Division, invited Invitation, holders []int) (membrane int, ok bool) {
	f := &c.bounds.subproblems
	if c.peers != nil {
		peers := c.peers[d.Membrane]
		if len(peers) == 0 {
			return 0, false
		}
		return peers[d.stream(f.cfg.Seed, contacting).IntN(len(peers))], true
	}
	own := d.Subproblem.Bound
	if f.cfg.Algorithm != config.MEALS || invited.Mate != own {
		return holders[invited.Mate], true
	}
	among := f.neighbours(own)
	if f.focused() || f.cfg.Neighbours == 1 {
		among = Span{0, f.cfg.Membranes}
	}
	bound := among.First + d.stream(f.cfg.Seed, contacting).IntN(among.End-among.First-1)
	if bound >= own {
		bound++
	}
	return holders[bound], true
}

// Offer returns an offspring as it is offered for fusion under a topology, and to whom: to
// the dividing membrane and its peers. Without a topology the list is nil, and the offspring
// goes to the holders of its Neighbours and Chosen bounds.
func (c *Contacts) Offer(d *Division, o *Offspring) (offered *Offspring, to []int) {
	if c.peers == nil {
		return o, nil
	}
	to = append([]int{d.Membrane}, c.peers[d.Membrane]...)
	if o.MaxCosts == nil {
		return o, to
	}
	// Only mea-ls sends the bounds along as costs. It never rematches, so membrane i holds bound i.
	widened := *o
	widened.Neighbours = Span{slices.Min(to), slices.Max(to) + 1}
	widened.MaxCosts = make([]evaluator.Cost, widened.Neighbours.End-widened.Neighbours.First)
	for _, bound := range to {
		widened.MaxCosts[bound-widened.Neighbours.First] = c.bounds.maxCost(bound, d.Front)
	}
	return &widened, to
}
