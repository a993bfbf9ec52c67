package result

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/view/report"
)

// maxListBytes bounds the node lists of result.json.
const maxListBytes = 70e6

// thin returns the front, or as much of it as has node lists within limit
// bytes. The outcome depends on neither the clock nor the machine, so a
// repeatable run saves a repeatable front.
func thin(front evaluator.Front, ids *quotedIDs, limit int64) evaluator.Front {
	sizes := make([]int64, len(front)) // 0 until known
	indices := report.Thin(front.Points(), limit, func(kept []int) (total int64) {
		for _, i := range kept {
			if sizes[i] == 0 {
				sizes[i] = ids.listBytes(front[i].Removed)
			}
			total += sizes[i]
		}
		return total
	})
	kept := make(evaluator.Front, len(indices))
	for k, i := range indices {
		kept[k] = front[i]
	}
	return kept
}
