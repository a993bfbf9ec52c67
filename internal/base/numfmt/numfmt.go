// Package numfmt writes numbers for people to read.
package numfmt

import (
	"math"
	"strconv"
	"strings"
	"time"
)

// Count returns n with its thousands marked: 124,750.
func Count[N ~int | ~int32 | ~int64](n N) string {
	return group(strconv.FormatInt(int64(n), 10))
}

// Amount returns a cost with all its digits and no separator, so that it can
// be pasted into a flag or read by a program: 1250.75.
func Amount(x float64) string {
	if size := math.Abs(x); size != 0 && (size < 1e-9 || size >= 1e21) {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// Rounded returns a measure to four significant digits: 12.35.
func Rounded(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 3, 64), 64) // It parses whatever FormatFloat writes.
	return Amount(rounded)
}

// Percent returns part as a share of whole, such as 23.2%. Only nothing is 0%,
// and only the whole is 100%.
func Percent(part, whole float64) string {
	switch share := 100 * part / whole; {
	case part == 0:
		return "0%"
	case part == whole:
		return "100%"
	case share < 0.01:
		return "<0.01%"
	case share < 1:
		return strconv.FormatFloat(share, 'f', 2, 64) + "%"
	case share > 99.9 && share < 100:
		return ">99.9%"
	default:
		return strconv.FormatFloat(share, 'f', 1, 64) + "%"
	}
}

func group(digits string) string {
	if len(strings.TrimPrefix(digits, "-")) <= 3 {
		return digits
	}
	return group(digits[:len(digits)-3]) + "," + digits[len(digits)-3:]
}

// Counted returns n with a noun that has a regular plural: "1 node", "1,200 nodes", "2 crashes".
func Counted[N ~int | ~int32 | ~int64](n N, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "sh"):
		noun += "es"
	default:
		noun += "s"
	}
	return Count(n) + " " + noun
}

// TimeLeft returns the whole seconds that the rest of a task takes, if a
// positive fraction of it took the elapsed time.
func TimeLeft(elapsed time.Duration, fraction float64) time.Duration {
	const maxSeconds = 1e9 // more would overflow a Duration
	return time.Duration(min(elapsed.Seconds()*(1-fraction)/fraction, maxSeconds)+0.5) * time.Second
}
