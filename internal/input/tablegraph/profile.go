package tablegraph

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// The two ends of edges draw on one set of names. How far two columns do is
// their affinity, from 0 to 1. The thresholds were chosen on generated tables.
const (
	maxPairedColumns = 30   // bounds the columns that are compared pair by pair
	minRows          = 4    // fewer say nothing about their columns
	minAffinity      = 0.3  // of two columns of numbers that may be the ends; numbers meet by chance
	minWordAffinity  = 0.02 // of two columns of words
	maxLoopShare     = 0.05 // columns that agree more often are two measures, such as ratings
	maxScale         = 10   // a column with no more values may be a rating
	neighbourBonus   = 1.5  // the ends are usually side by side
	wordBonus        = 4    // words do not meet by chance
	// Another pair of columns rivals the first two at this many times their affinity,
	// which is less the more the first column looks like a row's number or a time.
	rivalOfLoops      = 0.6
	rivalOfRowNumbers = 0.75
	rivalOfTimes      = 2
	rivalOfNodes      = 4
	maxRivals         = 2
)

// profile describes the values in a column.
type profile struct {
	values                          map[string]bool
	filled, whole, fractions, times int
	low, high                       float64 // of the whole numbers
}

var timeForm = regexp.MustCompile(`^(\d{4}[-/]\d\d?([-/]\d\d?|$)|\d\d?[-/.]\d\d?[-/.]\d{2,4}($|[ T])|\d\d?:\d\d(:|$))`)

func newProfile(rows []table.Row, column int) profile {
	p := profile{values: map[string]bool{}, low: math.Inf(1), high: math.Inf(-1)}
	for _, r := range rows {
		cell := r.Cell(column)
		switch x, numeric := parse.Number(cell); {
		case isBlank(cell):
			continue
		case numeric && x == math.Trunc(x):
			p.whole, p.low, p.high = p.whole+1, min(p.low, x), max(p.high, x)
			cell = strings.TrimSuffix(cell, ".0")
		case numeric:
			p.fractions++
		case cell[0] <= '9' && timeForm.MatchString(cell):
			p.times++
		}
		p.values[cell], p.filled = true, p.filled+1
	}
	return p
}

func (p profile) numbers() bool { return p.filled > 0 && p.whole == p.filled }

func (p profile) words() bool { return 2*(p.whole+p.fractions+p.times) < p.filled }

// measures reports whether the values are amounts or times, which seldom name nodes.
func (p profile) measures() bool { return 2*(p.fractions+p.times) > p.filled }

func (p profile) years() bool {
	return p.numbers() && p.low >= 1000 && p.high <= 2200 && p.high >= 1800
}

// shared counts the values that the other column has too.
func (p profile) shared(other profile) (count int) {
	for value := range p.values {
		if other.values[value] {
			count++
		}
	}
	return count
}

// profiles describes the first columns of a table.
type profiles struct {
	rows    []table.Row
	whole   bool // the rows are all that the table has
	columns []profile
}

func newProfiles(rows []table.Row, whole bool) profiles {
	p := profiles{rows: rows, whole: whole}
	for i := range min(table.Widest(rows), maxPairedColumns) {
		p.columns = append(p.columns, newProfile(rows, i))
	}
	return p
}

func (p profiles) column(i int) profile {
	if i < len(p.columns) {
		return p.columns[i]
	}
	return newProfile(p.rows, i)
}

// affinity is the Jaccard index of two columns' values. In a sample of a large
// table few numbers meet, so there it is at least that of their ranges.
func (p profiles) affinity(pair [2]int) float64 {
	a, b := p.column(pair[0]), p.column(pair[1])
	shared := a.shared(b)
	index := float64(shared) / float64(max(1, len(a.values)+len(b.values)-shared))
	if !p.whole && a.numbers() && b.numbers() {
		return max(index, (min(a.high, b.high)-max(a.low, b.low))/(max(a.high, b.high)-min(a.low, b.low)+1))
	}
	return index
}

// mayBeEnds reports whether the values in two columns look like the ends of edges.
func (p profiles) mayBeEnds(pair [2]int) bool {
	a, b := p.column(pair[0]), p.column(pair[1])
	least := minAffinity
	if a.words() && b.words() {
		least = minWordAffinity
	}
	if len(p.rows) < minRows || a.measures() || b.measures() || min(len(a.values), len(b.values)) < 3 || 2*min(a.filled, b.filled) < len(p.rows) || p.affinity(pair) < least {
		return false
	}
	return float64(p.loops(pair)) <= maxLoopShare*float64(len(p.rows))
}

func (p profiles) loops(pair [2]int) int {
	return table.CountIf(p.rows, func(r table.Row) bool { return r.Cell(pair[0]) == r.Cell(pair[1]) && !isBlank(r.Cell(pair[0])) })
}

// distinct counts the different edges that two columns would give.
func (p profiles) distinct(pair [2]int) int {
	edges := map[[2]string]bool{}
	for _, r := range p.rows {
		u, v := r.Cell(pair[0]), r.Cell(pair[1])
		edges[[2]string{min(u, v), max(u, v)}] = true
	}
	return len(edges)
}

// isNumberedGraph reports whether two columns give a graph without loops or
// repeats whose nodes are numbered without a gap, which other numbers seldom do.
func (p profiles) isNumberedGraph(pair [2]int) bool {
	a, b := p.column(pair[0]), p.column(pair[1])
	shared := a.shared(b)
	return p.whole && len(p.rows) >= minRows && a.numbers() && b.numbers() && shared > 0 && p.loops(pair) == 0 && p.distinct(pair) == len(p.rows) &&
		float64(len(a.values)+len(b.values)-shared) == max(a.high, b.high)-min(a.low, b.low)+1
}

// likelyEnds returns the pairs of columns that may be the ends and pass a test,
// the likeliest first and no column twice.
func (p profiles) likelyEnds(test func(pair [2]int) bool) (best [][2]int) {
	var pairs [][2]int
	score := map[[2]int]float64{}
	for b := range p.columns {
		for a := range b {
			if pair := [2]int{a, b}; p.mayBeEnds(pair) && test(pair) {
				pairs, score[pair] = append(pairs, pair), p.affinity(pair)
				if b == a+1 {
					score[pair] *= neighbourBonus
				}
				if p.columns[a].words() {
					score[pair] *= wordBonus
				}
			}
		}
	}
	slices.SortStableFunc(pairs, func(x, y [2]int) int { return cmp.Compare(score[y], score[x]) })
	for _, pair := range pairs {
		taken := func(other [2]int) bool {
			return slices.Contains(other[:], pair[0]) || slices.Contains(other[:], pair[1])
		}
		if len(best) < maxRivals && !slices.ContainsFunc(best, taken) {
			best = append(best, pair)
		}
	}
	return best
}

// rises reports whether a column holds numbers that never fall, and whether they never repeat either.
func rises(rows []table.Row, column int) (rising, strictly bool) {
	last := math.Inf(-1)
	strictly = true
	for _, r := range rows {
		x, ok := parse.Number(r.Cell(column))
		if !ok || x < last {
			return false, false
		}
		last, strictly = x, strictly && x > last
	}
	return true, strictly
}

// sameNodes reports whether two pairs of columns give one graph, as ids and names do.
func sameNodes(rows []table.Row, a, b [2]int) bool {
	forward, back := map[string]string{}, map[string]string{}
	for _, r := range rows {
		for end := range a {
			x, y := r.Cell(a[end]), r.Cell(b[end])
			if cmp.Or(forward[x], y) != y || cmp.Or(back[y], x) != x {
				return false
			}
			forward[x], back[y] = y, x
		}
	}
	return len(forward) < 2*len(rows) // values that never recur match anything
}
