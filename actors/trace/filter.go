package trace

import (
	"flag"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Range is the whole numbers from First to Last, both included.
type Range struct{ First, Last int64 }

// Ranges is a set of whole numbers, written as "3,7-9,20-". An empty Ranges
// contains every number. It implements [flag.Value].
type Ranges []Range

// Contains reports whether n is in the set.
func (rs Ranges) Contains(n int64) bool {
	for _, r := range rs {
		if r.First <= n && n <= r.Last {
			return true
		}
	}
	return len(rs) == 0
}

// Set adds the numbers that text names.
func (rs *Ranges) Set(text string) error {
	for part := range strings.SplitSeq(text, ",") {
		first, last, isRange := strings.Cut(part, "-")
		r := Range{Last: math.MaxInt64}
		var err error
		r.First, err = strconv.ParseInt(strings.TrimSpace(first), 10, 64)
		if last = strings.TrimSpace(last); !isRange {
			r.Last = r.First
		} else if err == nil && last != "" {
			r.Last, err = strconv.ParseInt(last, 10, 64)
		}
		if err != nil || r.Last < r.First {
			return fmt.Errorf("%q is neither a number nor a rising range; write, say, 3,7-9,20-", part)
		}
		*rs = append(*rs, r)
	}
	return nil
}

// String returns the set as [Ranges.Set] reads it.
func (rs Ranges) String() string {
	parts := make([]string, len(rs))
	for i, r := range rs {
		switch r.Last {
		case r.First:
			parts[i] = strconv.FormatInt(r.First, 10)
		case math.MaxInt64:
			parts[i] = fmt.Sprintf("%d-", r.First)
		default:
			parts[i] = fmt.Sprintf("%d-%d", r.First, r.Last)
		}
	}
	return strings.Join(parts, ",")
}

// Filter chooses messages. A message must pass each part that is not empty.
type Filter struct {
	Types       []Type
	Membranes   Ranges // the sender or the receiver is one of these membranes
	Generations Ranges
}

// Keeps reports whether the record passes the filter.
func (f *Filter) Keeps(r *Record) bool {
	if len(f.Types) > 0 && !slices.Contains(f.Types, r.Type) {
		return false
	}
	if len(f.Membranes) > 0 && !f.names(r.From) && !f.names(r.To) {
		return false
	}
	return f.Generations.Contains(int64(r.Generation))
}

func (f *Filter) names(a Address) bool { return a.Role == Membrane && f.Membranes.Contains(a.Index) }

// Bind defines the flags "types", "membranes" and "generations", each behind the prefix.
func (f *Filter) Bind(flags *flag.FlagSet, prefix string) {
	flags.Func(prefix+"types", "keep only messages of these `types`, such as Fuse,Select", f.addTypes)
	flags.Var(&f.Membranes, prefix+"membranes", "keep only messages from or to the membranes in this `list`, such as 3,7-9")
	flags.Var(&f.Generations, prefix+"generations", "keep only messages of the generations in this `list`, such as 10-20 or 50-")
}

func (f *Filter) addTypes(list string) error {
	known := Types()
	for name := range strings.SplitSeq(list, ",") {
		i := slices.IndexFunc(known, func(t Type) bool { return strings.EqualFold(string(t), strings.TrimSpace(name)) })
		if i < 0 {
			return fmt.Errorf("no message has the type %q; the types are %s", name, joinTypes(known, ", "))
		}
		f.Types = append(f.Types, known[i])
	}
	return nil
}

func joinTypes(types []Type, separator string) string {
	names := make([]string, len(types))
	for i, t := range types {
		names[i] = string(t)
	}
	return strings.Join(names, separator)
}
