package multilevel

import (
	"math/bits"
	"slices"
)

// hypergraph is one level of the hierarchy. A net stands for the nodes whose
// edges lie in just its pins. A node whose edges all lie in one vertex can no
// longer be removed, and is only part of that vertex's weight.
type hypergraph struct {
	weights []int32   // by vertex
	masses  []float32 // by vertex: its weight and about its share of its nets', for coarsening
	nets    []net
	pins    []int32

	offsets  []int32 // the nets of x are incident[offsets[x]:offsets[x+1]]
	incident []int32

	coarser  []int32 // by vertex: the vertex of the next level that holds it
	cost     float64 // of all nets
	isolated int     // vertices without a net
}

// net holds what a move reads of it in one place.
type net struct {
	sum           uint64 // of the hashes of its pins' groups
	first, second int32  // two of its pins
	start, size   int32  // its stretch of pins
	weight        int32
	cost          float32
}

func (h *hypergraph) vertices() int          { return len(h.weights) }
func (h *hypergraph) size() int64            { return int64(len(h.weights) + len(h.pins)) }
func (h *hypergraph) netsOf(x int32) []int32 { return h.incident[h.offsets[x]:h.offsets[x+1]] }
func (h *hypergraph) pinsOf(e *net) []int32  { return h.pins[e.start : e.start+e.size] }

// builder makes a hypergraph net by net. It drops repeated pins and nets of one
// pin, and merges the nets that have the same pins.
type builder struct {
	h      *hypergraph
	lastIn []int32 // by vertex: the number of the latest net offered that has it as a pin
	number int32
	start  int
	key    uint64  // the sum of the hashes of the current net's pins
	table  []int32 // open addressing: the index of a net, plus 1
	stride uint64  // the table's slots for each vertex, in units of 2^-32
}

// begin empties h for the given vertices, and for at most so many nets. It reserves room for a share of these nets and of the pins.
func (b *builder) begin(h *hypergraph, vertices, nets, pins int, share float64) {
	h.weights, h.masses = Zeroed(h.weights, vertices), Zeroed(h.masses, vertices)
	h.nets, h.pins, h.cost = slices.Grow(h.nets[:0], int(share*float64(nets))), slices.Grow(h.pins[:0], int(share*float64(pins))), 0
	b.h, b.lastIn, b.number, b.start, b.key = h, Zeroed(b.lastIn, vertices), 1, 0, 0
	b.table = Zeroed(b.table, 1<<bits.Len(uint(nets+nets/4)))
	b.stride = uint64(len(b.table)) << 32 / uint64(max(1, vertices))
}

func (b *builder) addPin(x int32) {
	if b.lastIn[x] != b.number {
		b.lastIn[x] = b.number
		b.h.pins = append(b.h.pins, x)
		b.key += hash(x)
	}
}

// endNet closes the net whose pins have been added. It needs at least one.
func (b *builder) endNet(weight int32, cost float32) {
	h, key := b.h, b.key
	pins := h.pins[b.start:]
	b.number++
	b.key = 0
	if len(pins) == 1 {
		h.weights[pins[0]] += weight
		h.pins = h.pins[:b.start]
		return
	}
	h.cost += float64(cost)
	// The first probes follow the least pin, and so stay in the cache. The others follow the key, since many nets may share a pin.
	mask := uint64(len(b.table) - 1)
	slot := (uint64(slices.Min(pins))*b.stride>>32 + key>>(64-nearSlotBits)) & mask
	for probes := 1; b.table[slot] != 0; probes++ {
		if same := &h.nets[b.table[slot]-1]; same.sum == key {
			same.weight += weight
			same.cost += cost
			h.pins = h.pins[:b.start]
			return
		}
		if slot = (slot + 1) & mask; probes == nearProbes {
			slot = key & mask
		}
	}
	h.nets = append(h.nets, net{sum: key, first: pins[0], second: pins[1], start: int32(b.start), size: int32(len(pins)), weight: weight, cost: cost})
	b.table[slot], b.start = int32(len(h.nets)), len(h.pins)
}

// end lists each vertex's nets.
func (b *builder) end() {
	h := b.h
	// Counting two places ahead lets the second pass use the offsets as its cursors.
	offsets := Zeroed(h.offsets, h.vertices()+2)
	for _, x := range h.pins {
		offsets[x+2]++
	}
	h.isolated = 0
	for x := 2; x < len(offsets); x++ {
		if offsets[x] == 0 {
			h.isolated++
		}
		offsets[x] += offsets[x-1]
	}
	h.incident = Zeroed(h.incident, len(h.pins))
	for i := range h.nets {
		for _, x := range h.pinsOf(&h.nets[i]) {
			h.incident[offsets[x+1]] = int32(i)
			offsets[x+1]++
		}
	}
	h.offsets = offsets
}

// contract makes coarse from fine, by fine.coarser.
func (b *builder) contract(coarse, fine *hypergraph, vertices int) {
	b.begin(coarse, vertices, len(fine.nets), len(fine.pins), coarseRoomShare)
	for x, c := range fine.coarser {
		coarse.weights[c] += fine.weights[x]
		coarse.masses[c] += fine.masses[x]
	}
	for i := range fine.nets {
		e := &fine.nets[i]
		for _, x := range fine.pinsOf(e) {
			b.addPin(fine.coarser[x])
		}
		b.endNet(e.weight, e.cost)
	}
	b.end()
}
