package config

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Shape names a kind of topology.
type Shape string

// The shapes. Membranes are numbered from 0.
const (
	ByBounds Shape = ""         // the algorithm's own neighbourhoods: membranes whose bounds lie close
	Ring     Shape = "ring"     // each membrane with the one before it and the one after it
	Complete Shape = "complete" // each with every other
	Star     Shape = "star"     // membrane 0 with every other
	Isolated Shape = "isolated" // none with any other
	Linked   Shape = "links"    // as [Topology.Links] lists them
)

const (
	byBoundsName = "bounds"
	linksPrefix  = string(Linked) + ":"
)

// Topology says which membranes may ask each other for variables, and offer
// each other their offspring. Links have no direction. The zero value leaves
// this to the algorithm. A *Topology is a [flag.Value].
type Topology struct {
	Shape Shape
	Links [][2]int // only of the shape Linked

	// Source says where the highest number in Links was read, such as
	// "ring.csv: line 7", for the error if the run has no such membrane.
	Source string `json:"-"`
}

// Peers returns, for each of so many membranes, the rising numbers of those
// that it may ask. No membrane is its own peer, and one may have none. Peers
// returns nil for [ByBounds]. The topology must be valid for that many membranes.
func (t Topology) Peers(membranes int) [][]int {
	if t.Shape == ByBounds {
		return nil
	}
	peers := make([][]int, membranes)
	link := func(a, b int) {
		if a != b {
			peers[a], peers[b] = append(peers[a], b), append(peers[b], a)
		}
	}
	for i := range membranes {
		switch t.Shape {
		case Ring:
			link(i, (i+1)%membranes)
		case Star:
			link(0, i)
		case Complete:
			for j := range i {
				link(j, i)
			}
		}
	}
	for _, ends := range t.Links {
		link(ends[0], ends[1])
	}
	for i := range peers {
		slices.Sort(peers[i])
		peers[i] = slices.Compact(peers[i])
	}
	return peers
}

// Name returns the name of the shape, as -topology spells it.
func (t Topology) Name() string { return cmp.Or(string(t.Shape), byBoundsName) }

// String returns the whole topology as [Topology.Set] reads it: a name, or
// the links, as in "links:0-1+1-2".
func (t Topology) String() string {
	if t.Shape != Linked {
		return t.Name()
	}
	links := make([]string, len(t.Links))
	for i, ends := range t.Links {
		links[i] = fmt.Sprintf("%d-%d", ends[0], ends[1])
	}
	return linksPrefix + strings.Join(links, "+")
}

// TopologyNames returns the topologies that need no list of links.
func TopologyNames() []string {
	return []string{byBoundsName, string(Ring), string(Complete), string(Star), string(Isolated)}
}

// SpellsTopology reports whether text is meant as a topology itself, and not as the name of a file.
func SpellsTopology(text string) bool {
	text = strings.ToLower(text)
	return text == "" || slices.Contains(TopologyNames(), text) || strings.HasPrefix(text, linksPrefix)
}

// Set reads what [Topology.String] writes.
func (t *Topology) Set(text string) error {
	if !SpellsTopology(text) {
		return fmt.Errorf("it must be one of %q, or links such as %s0-1+1-2", TopologyNames(), linksPrefix)
	}
	text = strings.ToLower(text)
	list, linked := strings.CutPrefix(text, linksPrefix)
	if !linked {
		*t = Topology{Shape: Shape(strings.TrimPrefix(text, byBoundsName))}
		return nil
	}
	read := Topology{Shape: Linked}
	for link := range strings.SplitSeq(list, "+") {
		first, second, _ := strings.Cut(link, "-")
		a, errA := strconv.Atoi(first)
		b, errB := strconv.Atoi(second)
		if errA != nil || errB != nil {
			return fmt.Errorf("%q is no link; write two membranes' numbers, as in %s0-1+1-2", link, linksPrefix)
		}
		read.Links = append(read.Links, [2]int{a, b})
	}
	*t = read
	return nil
}

func (t Topology) validate(membranes int) error {
	switch {
	case !slices.Contains([]Shape{ByBounds, Ring, Complete, Star, Isolated, Linked}, t.Shape):
		return oneOf("topology", string(t.Shape), TopologyNames()...)
	case (t.Shape == Linked) != (len(t.Links) > 0):
		return fmt.Errorf("topology is %s with %d links; the shape %s needs links, and no other takes any", t.Name(), len(t.Links), Linked)
	}
	lowest, highest := 0, 0
	for _, ends := range t.Links {
		lowest, highest = min(lowest, ends[0], ends[1]), max(highest, ends[0], ends[1])
	}
	if err := cmp.Or(checkMembrane(lowest, membranes), checkMembrane(highest, membranes)); err != nil {
		return fmt.Errorf("topology %s: %w", cmp.Or(t.Source, "of links"), err)
	}
	return nil
}

func checkMembrane(number, membranes int) error {
	if number < 0 || number >= membranes {
		return fmt.Errorf("there is no membrane %d; they are numbered from 0 to %d, and -membranes sets how many there are", number, membranes-1)
	}
	return nil
}
