package result

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// TableColumns returns the names of the first two columns of front.csv: the cost, and what is
// counted. No two questions have the same, so that no reader takes one's front for another's.
func TableColumns(q evaluator.Question) (cost, count string) {
	if q.Links {
		return "link_cost", q.Column()
	}
	return "cost", q.Column()
}

func tableHeader(q evaluator.Question) []string {
	cost, count := TableColumns(q)
	share, removed, other := "connectivity", "removed", "largest"
	switch {
	case q.Largest:
		share, other = "share", "connected_pairs"
	case q.Hops > 0:
		share = "share"
	case q.Links:
		removed = "links_removed"
	}
	return []string{cost, count, share, removed, "components", other, "knee"}
}

// WriteTable writes front.csv, or with whole set, front-all.csv.
func (r *Record) WriteTable(w io.Writer, whole bool) error {
	p, q := r.Problem, r.Problem.Question()
	knee := evaluator.Knee(r.Search.Front.Points())
	rows := [][]string{tableHeader(q)}
	for i, s := range r.Search.Front {
		if _, listed := slices.BinarySearch(r.Listed, i); !listed && !whole {
			continue
		}
		left := &r.Components[i]
		removed, other := p.Graph().Nodes()-left.Nodes(), int64(left.Largest[0])
		if q.Links {
			removed = s.Removed.Len()
		}
		if q.Largest {
			other = left.Pairs
		}
		rows = append(rows, []string{
			numfmt.Amount(p.Amount(s.Cost)),
			strconv.FormatInt(value(p, s), 10),
			strconv.FormatFloat(float64(value(p, s))/float64(max(1, q.Value(p.IntactPairs()))), 'g', 6, 64),
			strconv.Itoa(removed),
			strconv.Itoa(left.Components()),
			strconv.FormatInt(other, 10),
			strconv.FormatBool(i == knee),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
