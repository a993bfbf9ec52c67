package traceexport

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// keptDivisions is more than a diagram can hold, since a division has at least ten messages.
const keptDivisions = mermaidMaxArrows / 10

// firstDivisions keeps every message of the first divisions that it sees.
type firstDivisions struct {
	chosen  map[int64]bool
	sequels tracelog.Sequels
	records []trace.Record
}

func (f *firstDivisions) add(r *trace.Record) {
	if r.Division != 0 && len(f.chosen) < keptDivisions {
		f.chosen[r.Division] = true
	}
	if f.chosen[r.Division] {
		f.sequels.Follow(r)
	}
	if f.chosen[f.sequels.DivisionOf(r)] {
		f.records = append(f.records, tracelog.Clone(r))
	}
}

// finished returns the rising numbers of the divisions whose beginning and end are both kept.
func (f *firstDivisions) finished() (numbers []int64) {
	seen := map[int64][]trace.Type{}
	for i := range f.records {
		r := &f.records[i]
		if (r.Type == trace.Divide || r.Type == trace.Select || r.Type == trace.Divided) && !slices.Contains(seen[r.Division], r.Type) {
			if seen[r.Division] = append(seen[r.Division], r.Type); len(seen[r.Division]) == 3 {
				numbers = append(numbers, r.Division)
			}
		}
	}
	slices.Sort(numbers)
	return numbers
}

// of returns the messages of the divisions with these rising numbers, in the log's order.
func (f *firstDivisions) of(numbers []int64) (records []*trace.Record) {
	for i := range f.records {
		if _, found := slices.BinarySearch(numbers, f.sequels.DivisionOf(&f.records[i])); found {
			records = append(records, &f.records[i])
		}
	}
	return records
}
