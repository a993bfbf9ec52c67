// Package suggest finds the name that a user probably meant.
package suggest

import (
	"flag"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longest bounds the work on text that is no name at all.
const longest = 100

// Nearest returns the first of the names that is fewest edits away from the
// word, in any letter case. A name that begins with the word counts as one edit away.
func Nearest(word string, names []string) string {
	word = strings.ToLower(word[:min(len(word), longest)])
	nearest, least := "", 0
	for i, name := range names {
		lower := strings.ToLower(name)
		edits := levenshtein.ComputeDistance(word, lower)
		if len(word) >= 2 && strings.HasPrefix(lower, word) {
			edits = min(edits, 1)
		}
		if i == 0 || edits < least {
			nearest, least = name, edits
		}
	}
	return nearest
}

// Flag returns the name of the flag that is nearest to the word.
func Flag(word string, flags *flag.FlagSet) string {
	var names []string
	flags.VisitAll(func(f *flag.Flag) { names = append(names, f.Name) })
	return Nearest(word, names)
}
