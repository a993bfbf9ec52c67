// Package roadlike generates graphs that resemble road networks and have a known cheap cut.
//
// Twelve districts of unequal sizes lie on a grid. Each is an irregular planar lattice with chains and dead ends, and
// neighbouring districts meet only at narrow places of one to three nodes. Those nodes are the planted cut.
package roadlike

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"strconv"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// MinNodes is the smallest graph whose districts all have room for their narrow places.
const MinNodes = 3000

const (
	districtRows, districtColumns = 3, 4
	// sizeSpread bounds the ratio between the sizes of two districts.
	sizeSpread = 4
	// widestPlace is the most nodes in one narrow place.
	widestPlace = 3
	// junctionShare is the share of a district's nodes that form its lattice. The rest lie on chains and dead ends.
	junctionShare = 0.55
	// loopChance is the chance that a junction or a district is joined both to the west and to the north.
	loopChance = 0.6
	// deadEndChance is the chance that a run of further nodes is a dead end rather than a chain along a street.
	deadEndChance = 0.35
	longestRun    = 4
	// blockSize is the number of consecutive nodes that stay together when the numbers are shuffled.
	blockSize = 256
	// districtSide leaves a strip between two districts for their narrow places.
	districtSide = 0.94
)

// Network is a connected graph on the nodes 0 to Nodes-1.
type Network struct {
	Nodes int
	Edges []evaluator.Edge
	// Cut holds the nodes of all narrow places. Without them, each district is one component.
	Cut []evaluator.Node
	// Pairs is the number of connected pairs that Cut leaves.
	Pairs int64
	// Places holds each node's x and y. A district lies within a square of side 1.
	Places [][2]float32
}

// Generate returns a network of exactly that many nodes. It panics if they are fewer than MinNodes.
func Generate(seed uint64, nodes int) *Network {
	if nodes < MinNodes {
		panic(fmt.Sprintf("roadlike: %d nodes are fewer than %d", nodes, MinNodes))
	}
	b := builder{random: rand.New(rand.NewPCG(seed, 0))}
	places := b.places()
	for _, p := range places {
		nodes -= p.width
	}
	var districts []district
	for i, size := range b.sizes(nodes) {
		districts = append(districts, b.district(i, size))
		b.Pairs += int64(size) * int64(size-1) / 2
	}
	for _, p := range places {
		b.plant(p, districts[p.from], districts[p.to])
	}
	b.shuffle()
	return &b.Network
}

// Graph returns the network with each node's number as its ID.
func (n *Network) Graph() (*evaluator.Graph, error) {
	ids := make([]string, n.Nodes)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	return evaluator.NewGraph(ids, n.Edges)
}

// WriteEdgeList writes one edge on each line.
func (n *Network) WriteEdgeList(w io.Writer) error {
	buffered := bufio.NewWriter(w)
	for _, e := range n.Edges {
		// The buffer keeps its first error for Flush.
		_, _ = fmt.Fprintln(buffered, e[0], e[1])
	}
	return buffered.Flush()
}

type builder struct {
	Network
	random *rand.Rand
}

// place is a narrow place between a district and its neighbour to the east or to the south.
type place struct {
	from, to, width int
}

// district is a square lattice whose junctions are numbered row by row from first.
type district struct {
	first evaluator.Node
	side  int
}

func (d district) junction(row, column int) evaluator.Node {
	return d.first + evaluator.Node(row*d.side+column)
}

// lattice joins each cell of a grid to the west, to the north or both, which always leaves the grid connected.
func (b *builder) lattice(rows, columns int, wholeRim bool, join func(from, to int)) {
	for cell := range rows * columns {
		row, column := cell/columns, cell%columns
		both := b.random.Float64() < loopChance || wholeRim && (row == rows-1 || column == columns-1)
		west := b.random.IntN(2) == 0
		if column > 0 && (both || west || row == 0) {
			join(cell-1, cell)
		}
		if row > 0 && (both || !west || column == 0) {
			join(cell-columns, cell)
		}
	}
}

func (b *builder) places() []place {
	var places []place
	b.lattice(districtRows, districtColumns, false, func(from, to int) {
		places = append(places, place{from, to, 1 + b.random.IntN(widestPlace)})
	})
	return places
}

func (b *builder) sizes(nodes int) []int {
	weights, total := make([]float64, districtRows*districtColumns), 0.0
	for i := range weights {
		weights[i] = math.Pow(sizeSpread, b.random.Float64())
		total += weights[i]
	}
	sizes := make([]int, len(weights))
	for i, weight := range weights {
		sizes[i] = int(math.Round(float64(nodes) * weight / total))
		nodes, total = nodes-sizes[i], total-weight
	}
	return sizes
}

func (b *builder) district(index, size int) district {
	d := district{evaluator.Node(b.Nodes), int(math.Sqrt(junctionShare * float64(size)))}
	end, firstStreet := b.Nodes+size, len(b.Edges)
	b.Nodes += d.side * d.side
	step := districtSide / float32(d.side)
	for cell := range d.side * d.side {
		b.Places = append(b.Places, [2]float32{float32(index%districtColumns) + step*float32(cell%d.side), -float32(index/districtColumns) - step*float32(cell/d.side)})
	}
	b.lattice(d.side, d.side, true, func(from, to int) {
		b.Edges = append(b.Edges, evaluator.Edge{d.first + evaluator.Node(from), d.first + evaluator.Node(to)})
	})
	streets := len(b.Edges) - firstStreet
	for b.Nodes < end {
		street := firstStreet + b.random.IntN(streets)
		last, run := b.Edges[street][1], b.Nodes
		from, to := b.Places[last], b.Places[b.Edges[street][0]]
		for range min(1+b.random.IntN(longestRun), end-b.Nodes) {
			last = b.addNode(last)
		}
		if b.random.Float64() >= deadEndChance {
			// The street now ends at the far end of the run, and so passes through all of it.
			b.Edges[street][1] = last
		} else { // A dead end leaves the street at an angle.
			dx, dy := to[0]-from[0], to[1]-from[1]
			to = [2]float32{from[0] + (dx-dy)/2, from[1] + (dx+dy)/2}
		}
		for v := run; v < b.Nodes; v++ {
			b.Places = append(b.Places, between(from, to, float32(v-run+1)/float32(b.Nodes-run+1)))
		}
	}
	return d
}

func between(from, to [2]float32, share float32) [2]float32 {
	return [2]float32{from[0] + share*(to[0]-from[0]), from[1] + share*(to[1]-from[1])}
}

func (b *builder) addNode(neighbours ...evaluator.Node) evaluator.Node {
	v := evaluator.Node(b.Nodes)
	b.Nodes++
	for _, u := range neighbours {
		b.Edges = append(b.Edges, evaluator.Edge{u, v})
	}
	return v
}

// plant joins each node of a place to two junctions on either rim, so that no junction can take its place in the cut.
func (b *builder) plant(p place, from, to district) {
	for i := range p.width {
		near, far := i*from.side/p.width, i*to.side/p.width
		var rims []evaluator.Node
		for step := range 2 {
			if p.to == p.from+1 {
				rims = append(rims, from.junction(near+step, from.side-1), to.junction(far+step, 0))
			} else {
				rims = append(rims, from.junction(from.side-1, near+step), to.junction(0, far+step))
			}
		}
		b.Cut = append(b.Cut, b.addNode(rims...))
		b.Places = append(b.Places, between(b.Places[rims[0]], b.Places[rims[3]], 0.5))
	}
}

// shuffle reorders blocks of nodes and of edges. As in real files, neighbours are then often close and sometimes far.
func (b *builder) shuffle() {
	// The cut's nodes were made last and are past the last whole block, so without a rotation they would keep the highest numbers.
	number, first := make([]evaluator.Node, b.Nodes), b.random.IntN(b.Nodes)
	for v := range number {
		number[v] = evaluator.Node((v + first) % b.Nodes)
	}
	shuffleBlocks(b.random, number)
	shuffleBlocks(b.random, b.Edges)
	for i, e := range b.Edges {
		b.Edges[i] = evaluator.Edge{number[e[0]], number[e[1]]}
	}
	for i, v := range b.Cut {
		b.Cut[i] = number[v]
	}
	places := make([][2]float32, b.Nodes)
	for v, at := range b.Places {
		places[number[v]] = at
	}
	b.Places = places
}

// shuffleBlocks permutes the whole blocks of a list, and the items within each of them.
func shuffleBlocks[T any](random *rand.Rand, items []T) {
	blocks := len(items) / blockSize
	random.Shuffle(blocks, func(i, j int) {
		for k := range blockSize {
			items[i*blockSize+k], items[j*blockSize+k] = items[j*blockSize+k], items[i*blockSize+k]
		}
	})
	for i := range blocks {
		block := items[i*blockSize:][:blockSize]
		random.Shuffle(blockSize, func(j, k int) { block[j], block[k] = block[k], block[j] })
	}
}
