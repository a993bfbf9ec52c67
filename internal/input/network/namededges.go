package network

import (
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// NamedEdges collects the edges of a file that does not declare its nodes.
// Numbers become the first nodes, in rising order, and other names follow in
// the order of their first appearance.
//
// Until AddTo, an end is a code: a plain number stands for itself, so the
// largest files are read without any look-up, and ^i stands for names[i].
type NamedEdges struct {
	edges    []evaluator.Edge
	isolated []int32 // numbers that came without an edge
	highest  int32
	declared int

	nameTable
	waiting []waitingName // names are looked up in batches
	hashes  []uint32
}

type waitingName struct {
	name string
	end  int // among the ends of all edges; negative for none
}

// NewNamedEdges makes room for about as many edges as expected.
func NewNamedEdges(expectedEdges int) *NamedEdges {
	return &NamedEdges{edges: make([]evaluator.Edge, 0, expectedEdges), nameTable: newNameTable()}
}

// plainNumber reads the one spelling of a number below 10^9 that printing it
// gives back: 007 and +7 are names.
func plainNumber(s string) (int32, bool) {
	if s == "" || len(s) > 9 || s[0] == '0' && len(s) > 1 {
		return 0, false
	}
	var n int32
	for i := range len(s) {
		digit := s[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = n*10 + int32(digit)
	}
	return n, true
}

// Node adds a node that may have no edge.
func (m *NamedEdges) Node(name string) {
	if n, ok := plainNumber(name); ok {
		m.isolated, m.highest = append(m.isolated, n), max(m.highest, n)
	} else {
		m.queue(name, -1)
	}
}

// Edge joins two nodes, adding those that are new.
func (m *NamedEdges) Edge(u, v string) {
	a, aIsNumber := plainNumber(u)
	b, bIsNumber := plainNumber(v)
	m.edges, m.highest = append(m.edges, evaluator.Edge{a, b}), max(m.highest, a, b)
	if !aIsNumber {
		m.queue(u, 2*len(m.edges)-2)
	}
	if !bIsNumber {
		m.queue(v, 2*len(m.edges)-1)
	}
}

// Last returns the number, from 0, of the edge that was added last.
func (m *NamedEdges) Last() int { return len(m.edges) - 1 }

func (m *NamedEdges) queue(name string, end int) {
	m.waiting, m.hashes = append(m.waiting, waitingName{name, end}), append(m.hashes, m.hash(name))
	if len(m.waiting) == nameBatch {
		m.flush()
	}
}

func (m *NamedEdges) flush() {
	m.prefetch(m.hashes)
	for i, w := range m.waiting {
		if code := ^m.add(w.name, m.hashes[i]); w.end >= 0 {
			m.edges[w.end/2][w.end%2] = code
		}
	}
	m.waiting, m.hashes = m.waiting[:0], m.hashes[:0]
}

// FillTo has AddTo add the nodes that a declared count implies: from 0 if 0 is among them, else from 1.
func (m *NamedEdges) FillTo(declared int) { m.declared = declared }

func (m *NamedEdges) fill(b *Builder) {
	declared := m.declared
	if declared == 0 || len(m.names) > 0 {
		return
	}
	b.Spend(numberedBytes * declared)
	first := int32(1)
	m.eachNumber(func(n int32) { first = min(first, n) })
	for n := range int32(declared) {
		m.isolated = append(m.isolated, first+n)
	}
	m.highest = max(m.highest, first+int32(declared)-1)
}

// AddTo hands the nodes and edges to an empty builder.
func (m *NamedEdges) AddTo(b *Builder) {
	m.flush()
	m.fill(b)
	numbers, rank := m.rankDense()
	if rank == nil {
		numbers, rank = m.rankSparse()
	}
	m.noteNearTwins(&b.Notes)
	m.mergeLookalikes(&b.Notes)
	for i := range m.edges {
		for end, code := range m.edges[i] {
			if code < 0 {
				m.edges[i][end] = int32(len(numbers)) + ^code
			} else {
				m.edges[i][end] = rank(code)
			}
		}
	}
	b.Edges = m.edges
	b.IDs = make([]string, 0, len(numbers)+len(m.names))
	var digits strings.Builder // one allocation holds all the numbers' ids
	digits.Grow(len(numbers) * len(strconv.Itoa(int(m.highest))))
	var scratch [10]byte
	for _, n := range numbers {
		start := digits.Len()
		digits.Write(strconv.AppendInt(scratch[:0], int64(n), 10))
		b.IDs = append(b.IDs, digits.String()[start:])
	}
	b.IDs = append(b.IDs, m.names...)
}

func (m *NamedEdges) eachNumber(visit func(int32)) {
	for _, e := range m.edges {
		for _, code := range e {
			if code >= 0 {
				visit(code)
			}
		}
	}
	for _, n := range m.isolated {
		visit(n)
	}
}

// rankDense ranks the numbers with two bits for each possible one, which stay
// in the cache long after a table of nodes would not. It gives up if that
// would take more memory than the edges do.
func (m *NamedEdges) rankDense() (numbers []int32, rank func(int32) int32) {
	type block struct {
		used   uint32
		before int32
	}
	size := int(m.highest>>5) + 1
	if size > len(m.edges)+len(m.isolated)+1024 {
		return nil, nil
	}
	blocks := make([]block, size)
	m.eachNumber(func(n int32) { blocks[n>>5].used |= 1 << (n & 31) })
	var total int32
	for i := range blocks {
		blocks[i].before = total
		total += int32(bits.OnesCount32(blocks[i].used))
	}
	numbers = make([]int32, 0, total)
	for i, at := range blocks {
		for used := at.used; used != 0; used &= used - 1 {
			numbers = append(numbers, int32(i<<5+bits.TrailingZeros32(used)))
		}
	}
	return numbers, func(n int32) int32 {
		at := blocks[n>>5]
		return at.before + int32(bits.OnesCount32(at.used&(1<<(n&31)-1)))
	}
}

func (m *NamedEdges) rankSparse() (numbers []int32, rank func(int32) int32) {
	ranks := map[int32]int32{}
	m.eachNumber(func(n int32) { ranks[n] = 0 })
	numbers = slices.Sorted(maps.Keys(ranks))
	for i, n := range numbers {
		ranks[n] = int32(i)
	}
	return numbers, func(n int32) int32 { return ranks[n] }
}
