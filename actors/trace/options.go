package trace

import (
	"errors"
	"flag"
	"math"
	"strconv"
	"strings"
)

// DefaultLimit is the size in bytes at which a log ends, unless [Options.Limit] says otherwise.
const DefaultLimit = 2_000_000_000

// minLimit leaves room for the first and the last line.
const minLimit = 2_000

// Options say where the log goes and what it keeps.
type Options struct {
	// Path names the file. A name that ends in ".gz" compresses it, and "-"
	// asks for readable lines instead of a file.
	Path   string
	Filter Filter

	// Limit caps the log's size in bytes, before compression.
	// 0 means [DefaultLimit], and a negative number no cap.
	Limit int64

	// Sets makes the log carry decision variables; see [Difference].
	Sets bool
}

// Bind defines -trace, -trace-sets, -trace-types, -trace-membranes, -trace-generations and -trace-limit.
func (o *Options) Bind(flags *flag.FlagSet) {
	flags.StringVar(&o.Path, "trace", o.Path, "log every message to this `file`; .gz compresses, - shows readable lines")
	flags.BoolVar(&o.Sets, "trace-sets", o.Sets, "also log the nodes or links that each membrane holds, as differences")
	o.Filter.Bind(flags, "trace-")
	flags.Func("trace-limit", "end the log at this `size` before compression, or none (default "+formatSize(DefaultLimit)+")",
		func(text string) (err error) {
			o.Limit, err = parseSize(text)
			return err
		})
}

// Validate refuses a filter or a limit that has no log to apply to.
func (o *Options) Validate() error {
	f := &o.Filter
	if o.Path == "" && (o.Limit != 0 || len(f.Types)+len(f.Membranes)+len(f.Generations) > 0) {
		return errors.New("-trace-types, -trace-membranes, -trace-generations and -trace-limit need -trace FILE")
	}
	if o.Limit > 0 && o.Limit < minLimit {
		return errors.New("-trace-limit must be at least " + formatSize(minLimit) + "; give a unit, as in 500MB")
	}
	return nil
}

func (o *Options) limit() int64 {
	switch {
	case o.Limit == 0:
		return DefaultLimit
	case o.Limit < 0:
		return math.MaxInt64
	}
	return o.Limit
}

var sizeUnits = map[string]float64{
	"": 1, "k": 1e3, "m": 1e6, "g": 1e9, "t": 1e12,
	"ki": 1 << 10, "mi": 1 << 20, "gi": 1 << 30, "ti": 1 << 40,
}

func parseSize(text string) (int64, error) {
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "none" || text == "0" {
		return -1, nil
	}
	digits := strings.TrimRight(text, "kmgtib")
	number, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	size := number * sizeUnits[strings.TrimSuffix(text[len(digits):], "b")]
	if err == nil && size >= 1 && size < 1<<62 {
		return int64(size), nil
	}
	return 0, errors.New("write a size such as 500MB or 2GiB, or none")
}

func formatSize(size int64) string {
	value, units := float64(size), []string{"B", "kB", "MB", "GB", "TB"}
	for value >= 1000 && len(units) > 1 {
		value, units = value/1000, units[1:]
	}
	return strconv.FormatFloat(value, 'g', 4, 64) + units[0]
}
