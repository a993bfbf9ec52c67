package result

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// maxListBytes bounds the node lists of result.json.
const maxListBytes = 70e6

// thin returns the front, or as much of it as has node lists within limit
// bytes. The ends and the knee stay in any case. The outcome depends on neither
// the clock nor the machine, so a repeatable run saves a repeatable front.
func thin(front evaluator.Front, ids *quotedIDs, limit int64) evaluator.Front {
	sizes, total := make([]int64, len(front)), int64(0)
	for i, s := range front {
		sizes[i] = ids.listBytes(s.Removed)
		total += sizes[i]
	}
	points, kept := front.Points(), front
	knee := evaluator.Knee(points)
	for count := len(front); total > limit && count > 2; {
		count = min(count-1, int(float64(count)*float64(limit)/float64(total)))
		indices := evaluator.ThinByRegret(points, count)
		if at, present := slices.BinarySearch(indices, knee); !present {
			indices = slices.Insert(indices, at, knee)
		}
		kept, total = make(evaluator.Front, len(indices)), 0
		for k, i := range indices {
			kept[k] = front[i]
			total += sizes[i]
		}
	}
	return kept
}
