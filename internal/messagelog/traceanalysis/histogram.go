package traceanalysis

import "math/bits"

// precision is the number of leading bits that a histogram tells apart: values
// below 256 are exact, and larger ones are rounded down by less than 1%.
const precision = 8

// histogram counts values that are not negative, in memory that grows with the
// logarithm of the largest. Its buckets are log-linear, as in HdrHistogram.
type histogram struct {
	counts     []int64
	total, max int64
}

// Percentiles describes a distribution. Each percentile is by nearest rank.
type Percentiles struct {
	P50 int64 `json:"p50"`
	P90 int64 `json:"p90"`
	P99 int64 `json:"p99"`
	Max int64 `json:"max"`
}

// bucketsPerOctave is the number of buckets between a large value and its double.
const bucketsPerOctave = 1 << (precision - 1)

func (h *histogram) add(value int64) {
	shift := max(bits.Len64(uint64(value))-precision, 0)
	bucket := shift*bucketsPerOctave + int(value>>shift)
	if bucket >= len(h.counts) {
		h.counts = append(h.counts, make([]int64, bucket+1-len(h.counts))...)
	}
	h.counts[bucket]++
	h.total++
	h.max = max(h.max, value)
}

func (h *histogram) percentile(p int64) int64 {
	rank := (h.total*p + 99) / 100
	for bucket, count := range h.counts {
		if rank -= count; rank <= 0 {
			shift := max(bucket/bucketsPerOctave-1, 0)
			return int64(bucket-shift*bucketsPerOctave) << shift
		}
	}
	return 0
}

func (h *histogram) percentiles() Percentiles {
	return Percentiles{h.percentile(50), h.percentile(90), h.percentile(99), h.max}
}
