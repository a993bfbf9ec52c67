package result

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// WriteTable writes front.csv, or with whole set, front-all.csv.
func (r *Record) WriteTable(w io.Writer, whole bool) error {
	knee := evaluator.Knee(r.Search.Front.Points())
	rows := [][]string{{"cost", "pairs", "connectivity", "removed", "components", "largest", "knee"}}
	for i, s := range r.Search.Front {
		if _, listed := slices.BinarySearch(r.Listed, i); !listed && !whole {
			continue
		}
		rows = append(rows, []string{
			numfmt.Amount(r.Problem.Amount(s.Cost)),
			strconv.FormatInt(s.Pairs, 10),
			strconv.FormatFloat(float64(s.Pairs)/float64(max(1, r.Problem.IntactPairs())), 'g', 6, 64),
			strconv.Itoa(r.Problem.Graph().Nodes() - r.Components[i].Nodes()),
			strconv.Itoa(r.Components[i].Components()),
			strconv.Itoa(int(r.Components[i].Largest[0])),
			strconv.FormatBool(i == knee),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
