package result

import (
	"encoding/csv"
	"io"
	"strconv"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// WriteTable writes front.csv.
func (r *Record) WriteTable(w io.Writer) error {
	rows := [][]string{{"cost", "pairs", "connectivity", "removed", "components", "largest", "knee"}}
	for i, s := range r.Front {
		rows = append(rows, []string{
			numfmt.Amount(r.Problem.Amount(s.Cost)),
			strconv.FormatInt(s.Pairs, 10),
			strconv.FormatFloat(float64(s.Pairs)/float64(max(1, r.Problem.IntactPairs())), 'g', 6, 64),
			strconv.Itoa(s.Removed.Len()),
			strconv.Itoa(r.Components[i].Components()),
			strconv.Itoa(int(r.Components[i].Largest[0])),
			strconv.FormatBool(i == r.Knee),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
