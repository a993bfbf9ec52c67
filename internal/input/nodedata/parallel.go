package nodedata

import (
	"cmp"
	"strconv"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// mirroredShare is the share of its links that a list must give in both
// directions to be read as a list of directions. One-way streets keep a road
// network below 1, and the reversed parallel lines of a grid are far fewer.
const mirroredShare = 0.75

// way is 0 for an edge that runs from its lower node, and else 1.
func way(e evaluator.Edge) int {
	if e[0] < e[1] {
		return 0
	}
	return 1
}

// repeatsIn judges by a list of edges alone which of its repeats are parallel links.
func (d *matcher) repeatsIn(edges []evaluator.Edge) network.Repeats {
	seen := [2]evaluator.Set{evaluator.NewSet(len(d.links)), evaluator.NewSet(len(d.links))}
	for _, e := range edges {
		if link, found := d.linkOf(e); found {
			seen[way(e)].Add(link)
		}
	}
	both := 0
	for link := range seen[0].All() {
		if seen[1].Has(link) {
			both++
		}
	}
	if listed := seen[0].Len() + seen[1].Len() - both; float64(both) >= mirroredShare*float64(listed) {
		return network.SameWayParallel
	}
	return network.AllParallel
}

// statements are the edges that a file gives for one link, in each direction.
type statements struct {
	cost  [2]float64
	count [2]int32
}

// addParallel returns each link's cost from those of its edges, and notes what
// it made of the repeats. Where edges state one link again, the dearest counts.
// The user's rule wins over the format's, and that over the look of the list.
func (d *matcher) addParallel(edges []evaluator.Edge, amounts []float64, formats network.Repeats) []float64 {
	rule := cmp.Or(network.Repeats(d.Options.Parallel), formats)
	if rule == "" {
		rule = d.repeatsIn(edges)
	}
	stated := make([]statements, len(d.links))
	differing := evaluator.NewSet(len(d.links))
	for i, e := range edges {
		link, found := d.linkOf(e)
		if !found {
			continue
		}
		s, w := &stated[link], way(e)
		if s.count[w]++; rule != network.NoneParallel {
			s.cost[w] += amounts[i]
			continue
		}
		if s.count[w] > 1 && s.cost[w] != amounts[i] {
			differing.Add(link)
		}
		s.cost[w] = max(s.cost[w], amounts[i])
	}
	costs := make([]float64, len(d.links))
	var repeated, reversed int // the links with a repeat in one direction, and with both directions
	var either int
	for link, s := range stated {
		again, both := max(s.count[0], s.count[1]) > 1, min(s.count[0], s.count[1]) > 0
		repeated, reversed, either = repeated+oneIf(again), reversed+oneIf(both), either+oneIf(again || both)
		if costs[link] = max(s.cost[0], s.cost[1]); rule == network.AllParallel {
			costs[link] = s.cost[0] + s.cost[1]
		} else if both && s.cost[0] != s.cost[1] {
			differing.Add(evaluator.Node(link))
		}
		if again || both {
			costs[link] = withoutBinaryError(costs[link])
		}
	}
	d.noteRepeats(rule, repeated, reversed, either)
	if count := differing.Len(); count > 0 {
		d.notes.Add("took the higher cost for %s whose directions or repeats differ in cost", parse.Counted(count, "link"))
	}
	return costs
}

func (d *matcher) noteRepeats(rule network.Repeats, repeated, reversed, either int) {
	pairs := func(n int) string { return parse.Counted(n, "pair") + " of nodes" }
	switch {
	case rule == network.AllParallel && reversed > 0:
		d.notes.Add("added up the parallel links between %s; for %d, the edge is listed in both directions, and -parallel same-way would read those as one link", pairs(either), reversed)
	case rule != network.NoneParallel && repeated > 0:
		d.notes.Add("added up the parallel links between %s; -parallel none would count each pair once", pairs(repeated))
	case repeated > 0:
		d.notes.Add("read the repeated edges between %s as one link; -parallel same-way would add them up", pairs(repeated))
	}
	// An adjacency list gives each link from both ends as a matter of course.
	if rule != network.AllParallel && reversed > 0 && (rule == network.SameWayParallel || d.Options.Parallel != "") {
		d.notes.Add("read the two directions between %s as one link; -parallel all would add them up", pairs(reversed))
	}
}

// withoutBinaryError makes 0.1 + 0.2 the 0.3 that the user means, by keeping 15 digits.
func withoutBinaryError(sum float64) float64 {
	const digits = 15
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(sum, 'e', digits-1, 64), 64) // It parses whatever FormatFloat writes.
	return rounded
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
