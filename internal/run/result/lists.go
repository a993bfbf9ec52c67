package result

import (
	"github.com/goccy/go-json"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// decodeList returns the set that a list of result.json names. The set is nil if a member is unknown or repeated.
func decodeList(p *evaluator.Problem, list json.RawMessage) (evaluator.Set, error) {
	if p.Question().Links {
		var links [][]string
		err := json.Unmarshal(list, &links)
		return setOfLinks(p, links), err
	}
	var ids []string
	err := json.Unmarshal(list, &ids)
	return setOf(p.Graph(), ids), err
}

// setOf returns the nodes with the given ids, or nil if one is unknown or repeated.
func setOf(g *evaluator.Graph, ids []string) evaluator.Set {
	listed := make(map[string]bool, len(ids))
	for _, id := range ids {
		listed[id] = true
	}
	set := evaluator.NewSet(g.Nodes())
	for v := range evaluator.Node(g.Nodes()) {
		if listed[g.ID(v)] {
			set.Add(v)
		}
	}
	if set.Len() != len(ids) {
		return nil
	}
	return set
}

// setOfLinks returns the links between the given ids, or nil if one is unknown or repeated.
func setOfLinks(p *evaluator.Problem, links [][]string) evaluator.Set {
	g := p.Graph()
	nodes := make(map[string]evaluator.Node, g.Nodes())
	for v := range evaluator.Node(g.Nodes()) {
		nodes[g.ID(v)] = v
	}
	set := evaluator.NewSet(p.Variables())
	for _, ends := range links {
		if len(ends) != 2 {
			return nil
		}
		a, knownA := nodes[ends[0]]
		b, knownB := nodes[ends[1]]
		link, linked := p.LinkBetween(a, b)
		if !knownA || !knownB || !linked || set.Has(link) {
			return nil
		}
		set.Add(link)
	}
	return set
}
