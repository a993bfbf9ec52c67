package multilevel

import (
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// clustering is the scratch memory of coarsening.
type clustering struct {
	clusters []cluster // by vertex; a cluster goes by the vertex that the others joined
	touched  []int32
}

type cluster struct {
	leader int32
	label  int32 // only vertices of one label may join
	mass   float32
	rating float32 // its connection to the vertex that is looking for a cluster
}

// cluster fills h.coarser by first-choice clustering, and returns the number of
// clusters. Each vertex that is still alone joins the cluster to which it has
// the strongest connection for that cluster's mass, so that narrow places last
// until the coarse levels. Labels may be nil.
func (p *Partitioner) cluster(h *hypergraph, labels []int32) int {
	n := h.vertices()
	p.clusters = Zeroed(p.clusters, n)
	clusters := p.clusters
	var total float32
	for x := range clusters {
		clusters[x] = cluster{leader: int32(x), mass: h.masses[x] + massOffset}
		if total += clusters[x].mass; labels != nil {
			clusters[x].label = labels[x]
		}
	}
	heaviest := clusterMassFactor * total / float32(n)

	// The order is random within blocks, which keeps memory accesses local.
	var order [clusterBlock]int32
	for i := range order {
		j := random.Below(p.rng.Next(), i+1)
		order[i], order[j] = order[j], int32(i)
	}
	h.coarser = Zeroed(h.coarser, n)
	joined := h.coarser // until the clusters are numbered: 1 for a vertex that is not alone
	for block := int32(0); int(block) < n; block += clusterBlock {
		for _, i := range order {
			x := block + i
			if int(x) >= n || joined[x] != 0 {
				continue
			}
			if best := p.bestCluster(h, x, heaviest); best != none {
				clusters[x].leader = best
				clusters[best].mass += clusters[x].mass
				joined[x], joined[best] = 1, 1
			}
		}
	}

	count := int32(0)
	for x := range clusters {
		if clusters[x].leader == int32(x) {
			h.coarser[x] = count
			count++
		}
	}
	for x := range clusters {
		h.coarser[x] = h.coarser[clusters[x].leader]
	}
	p.work += clusterWork * h.size()
	return int(count)
}

// bestCluster returns the cluster that x should join, or none.
func (p *Partitioner) bestCluster(h *hypergraph, x int32, heaviest float32) int32 {
	clusters, touched := p.clusters, p.touched[:0]
	for _, i := range h.netsOf(x) {
		e := &h.nets[i]
		pins := h.pinsOf(e)
		if len(pins) > ratedPins {
			pins = pins[random.Below(p.rng.Next(), len(pins)-ratedPins+1):][:ratedPins]
		}
		share := e.cost / float32(e.size-1)
		for _, y := range pins {
			leader := clusters[y].leader
			if clusters[leader].rating == 0 {
				touched = append(touched, leader)
			}
			clusters[leader].rating += share
		}
	}
	own := clusters[x]
	best, most := int32(none), float32(0)
	var strongest float32
	for _, y := range touched {
		if y != x && clusters[y].label == own.label {
			strongest = max(strongest, clusters[y].rating)
		}
	}
	for _, y := range touched {
		c := &clusters[y]
		score := c.rating * c.rating / c.mass
		strong := c.rating >= weakestShare*strongest
		c.rating = 0
		if y != x && strong && score > most && c.label == own.label && (c.mass+own.mass <= heaviest || own.mass*lightFactor <= c.mass && own.mass*clusterMassFactor <= heaviest) {
			best, most = y, score
		}
	}
	p.touched = touched
	return best
}
