package flagvalue

import (
	"flag"
	"time"
)

// Given returns the names of the flags that have been set so far.
func Given(flags *flag.FlagSet) map[string]bool {
	given := map[string]bool{}
	flags.Visit(func(f *flag.Flag) { given[f.Name] = true })
	return given
}

// Expected says what a flag of a standard type takes, where the flag package only
// says "parse error", and what a flag with percentages takes. It returns "" for any other flag.
func Expected(f *flag.Flag) string {
	if own, ok := f.Value.(interface{ expected() string }); ok {
		return own.expected()
	}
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
