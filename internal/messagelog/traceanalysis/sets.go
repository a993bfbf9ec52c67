package traceanalysis

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// longestChain is how many differences may lie between an archived set and one that is stored whole.
const longestChain = 32

// archivedSet is the nodes of an archived membrane. A front's neighbours differ little, so
// most are kept as the log gives them: as a difference from another.
type archivedSet struct {
	whole []int32 // nil if base and difference stand for it

	base       *archivedSet
	difference trace.Difference
	message    int64
	chain      int
}

// archive returns the set that the Spawn of an archived membrane states, or nil if its base is unknown.
func (p *Population) archive(r *trace.Record) *archivedSet {
	base := &archivedSet{whole: []int32{}}
	if r.Set.Base != 0 {
		if base = p.archived[r.Set.Base]; base == nil {
			return nil
		}
	}
	set := &archivedSet{base: base, difference: trace.Difference{Add: slices.Clone(r.Set.Add), Drop: slices.Clone(r.Set.Drop)}, message: r.ID, chain: base.chain + 1}
	if set.chain < longestChain {
		return set
	}
	if whole := p.nodesOf(set); whole != nil {
		return &archivedSet{whole: whole}
	}
	return nil
}

// ArchivedNodes returns the rising node numbers of an archived membrane, or nil if the log does not tell them.
func (p *Population) ArchivedNodes(index int64) []int32 { return p.nodesOf(p.archived[index]) }

func (p *Population) nodesOf(set *archivedSet) []int32 {
	switch {
	case set == nil:
		return nil
	case set.whole != nil:
		return set.whole
	}
	if base := p.nodesOf(set.base); base != nil {
		return p.apply(base, &set.difference, set.message)
	}
	return nil
}

// apply returns a changed copy of a set. It returns nil, and notes the message, if the
// difference cannot be one from that set, as when lines were taken out of the log.
func (p *Population) apply(held []int32, d *trace.Difference, message int64) []int32 {
	nodes, add, drop := make([]int32, 0, len(held)+len(d.Add)), d.Add, d.Drop
	for _, v := range held {
		for ; len(add) > 0 && add[0] < v; add = add[1:] {
			nodes = append(nodes, add[0])
		}
		if len(drop) > 0 && drop[0] == v {
			drop = drop[1:]
		} else {
			nodes = append(nodes, v)
		}
	}
	nodes = append(nodes, add...)
	fits := len(drop) == 0
	for i := 1; i < len(nodes) && fits; i++ {
		fits = nodes[i-1] < nodes[i]
	}
	if !fits {
		p.misfit = cmp.Or(p.misfit, message)
		return nil
	}
	return nodes
}

// Removal is a set under the ids of the user's graph.
type Removal struct {
	IDs   []string    `json:"nodes"`          // nil if the log does not tell them; empty in a run that removes links
	Links [][2]string `json:"links,omitzero"` // nil unless the run removes links, and the log tells them
}

// Name returns a set under its ids. The set is nil if the log does not tell it.
func (p *Population) Name(set []int32) Removal {
	h := p.header
	if set == nil {
		return Removal{}
	}
	if !h.Question.Links {
		ids := make([]string, len(set))
		for i, v := range set {
			ids[i] = h.NodeID(int64(v))
		}
		return Removal{IDs: ids}
	}
	links := make([][2]string, len(set))
	for i, link := range set {
		var told bool
		if links[i], told = h.LinkIDs(link); !told {
			return Removal{}
		}
	}
	return Removal{IDs: []string{}, Links: links}
}

// names returns a name for each node or link, or nil if the log does not tell them.
func (r Removal) names() []string {
	names := r.IDs
	for _, ends := range r.Links {
		names = append(names, tracelog.LinkName(ends))
	}
	return names
}
