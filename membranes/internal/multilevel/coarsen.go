package multilevel

import (
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// clustering is the scratch memory of coarsening.
type clustering struct {
	clusters []cluster // each vertex starts in the cluster of its own number
	touched  []int32
	mostMass float32 // of any cluster
}

type cluster struct {
	label   int32 // only vertices of one label may join
	members int32
	mass    float32
	rating  float32 // its connection to the vertex that is looking for a cluster
}

// cluster fills h.coarser, and returns the number of clusters. Labels may be nil.
//
// It is size-constrained label propagation. In the first round, each vertex that
// is still alone joins the cluster to which it has the strongest connection for
// that cluster's mass. In later rounds any vertex may move on, which mends most
// of the clusters that straddle a narrow place.
func (p *Partitioner) cluster(h *hypergraph, labels []int32, rounds int) int {
	n := h.vertices()
	p.clusters, h.coarser = Zeroed(p.clusters, n), Zeroed(h.coarser, n)
	clusters := p.clusters
	var total float32
	for x := range int32(n) {
		clusters[x], h.coarser[x] = cluster{members: 1, mass: h.masses[x] + massOffset}, x
		if len(h.netsOf(x)) > 0 {
			total += clusters[x].mass
		}
		if labels != nil {
			clusters[x].label = labels[x]
		}
	}
	heaviest := clusterMassFactor * total / float32(n-h.isolated)

	// The order is random within blocks, which keeps memory accesses local.
	var order [clusterBlock]int32
	for i := range order {
		j := random.Below(p.rng.Next(), i+1)
		order[i], order[j] = order[j], int32(i)
	}
	for round := range rounds {
		if h.size() > clockedSize && p.timeUsed(p.work) >= 1 {
			break
		}
		for block := int32(0); int(block) < n; block += clusterBlock {
			for _, i := range order {
				if x := block + i; int(x) < n && (round > 0 || clusters[h.coarser[x]].members == 1) {
					p.moveToBestCluster(h, x, heaviest)
				}
			}
		}
	}

	count := int32(0)
	for i := range clusters {
		if c := &clusters[i]; c.members > 0 {
			c.label = count
			count++
		}
	}
	for x, c := range h.coarser {
		h.coarser[x] = clusters[c].label
	}
	p.work += (clusterWork + roundWork*int64(rounds-1)) * h.size()
	return int(count)
}

func (p *Partitioner) moveToBestCluster(h *hypergraph, x int32, heaviest float32) {
	clusters, touched := p.clusters, p.touched[:0]
	for _, i := range h.netsOf(x) {
		e := &h.nets[i]
		pins := h.pinsOf(e)
		if len(pins) > ratedPins {
			pins = pins[random.Below(p.rng.Next(), len(pins)-ratedPins+1):][:ratedPins]
		}
		share := e.cost / float32(e.size-1)
		for _, y := range pins {
			if c := h.coarser[y]; y != x {
				if clusters[c].rating == 0 {
					touched = append(touched, c)
				}
				clusters[c].rating += share
			}
		}
	}
	best, mass := h.coarser[x], h.masses[x]+massOffset
	own := &clusters[best]
	own.members--
	own.mass = max(0, own.mass-mass)
	var most float32
	for _, i := range touched {
		c := &clusters[i]
		score := c.rating * c.rating / (c.mass + mass)
		fits := c == own || c.mass+mass <= heaviest || mass*lightFactor <= c.mass && mass*clusterMassFactor <= heaviest
		if c.rating = 0; score > most && fits && c.label == own.label && (c == own || c.mass+mass <= p.mostMass) {
			best, most = i, score
		}
	}
	h.coarser[x], p.touched = best, touched
	clusters[best].members++
	clusters[best].mass += mass
}
