package actors

import (
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Result is what a run found.
type Result struct {
	Front   evaluator.Front
	Problem *evaluator.Problem
	Config  config.Config // with every default filled in

	Interrupted bool // the context ended the run
	Elapsed     time.Duration
	Generations int   // generations completed
	Divisions   int64 // divisions completed; each evaluated one offspring
	Lost        int64 // attempts at a division that failed; it is begun again unless it is abandoned
	Crashes     int64 // panics in actors, injected or not
	Moves       int64 // moves that the refinement tried
	Counts

	BreakupCost float64 // of Front; see [Progress]

	History []Progress // a few hundred moments at most, first and last included

	Milestones []Milestone // a few dozen at most, first and last included; none for an algorithm without membranes
}

// Counts says what the P-system did, besides its divisions.
type Counts struct {
	Adoptions  int64 // fusions that a membrane adopted
	Admissions int64 // solutions that divisions brought into the archive
	Cytolyses  int64 // archived membranes that dissolved, because they were dominated or thinned
	Messages   int64 // sent, as a full message log counts them
	Dropped    int64 // messages that were lost by an injected fault

	// Abandoned counts the divisions that ended without an offspring. Unless it is 0, the
	// run did less work than an undisturbed one of as many generations.
	Abandoned int64
}

// Nodes returns the ids of the nodes that a solution removes. For links, see [Result.Links].
func (r *Result) Nodes(s evaluator.Solution) []string {
	if r.Problem.Question().Links {
		return nil
	}
	ids := make([]string, 0, s.Removed.Len())
	for v := range s.Removed.All() {
		ids = append(ids, r.Problem.Graph().ID(v))
	}
	return ids
}

// Links returns the ids of the ends of each link that a solution removes, if the problem removes links.
func (r *Result) Links(s evaluator.Solution) [][2]string {
	if !r.Problem.Question().Links {
		return nil
	}
	g, links := r.Problem.Graph(), make([][2]string, 0, s.Removed.Len())
	for v := range s.Removed.All() {
		ends := r.Problem.Link(v)
		links = append(links, [2]string{g.ID(ends[0]), g.ID(ends[1])})
	}
	return links
}
