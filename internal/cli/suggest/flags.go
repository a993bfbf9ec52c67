package suggest

import (
	"flag"
	"time"
)

// Flag returns the name of the flag that is nearest to the word.
func Flag(word string, flags *flag.FlagSet) string {
	var names []string
	flags.VisitAll(func(f *flag.Flag) { names = append(names, f.Name) })
	return Nearest(word, names)
}

// Value says what a flag of a standard type takes, where the flag package only
// says "parse error". It returns "" for any other flag.
func Value(f *flag.Flag) string {
	getter, ok := f.Value.(flag.Getter)
	if !ok {
		return ""
	}
	switch getter.Get().(type) {
	case bool:
		return "true or false"
	case int, int64:
		return "a whole number, such as 1000"
	case uint, uint64:
		return "a whole number from 0, such as 7"
	case float64:
		return "a number, such as 0.5"
	case time.Duration:
		return "a duration with its unit, such as 500ms, 10s or 2m"
	}
	return ""
}
