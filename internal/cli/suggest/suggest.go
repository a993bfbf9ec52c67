// Package suggest finds the name that a user probably meant.
package suggest

import (
	"flag"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const (
	longest        = 100 // bounds the work on text that is no name at all
	lettersPerEdit = 3   // a name is near if at most one letter in so many is wrong
	shortestStart  = 2   // of a word that stands for a name which it begins
	shortestStem   = 3   // of a name that stands for a word which it begins
)

// Nearest returns the first of the names that is fewest edits away from the word, in any
// letter case, or "" if none is near. A swap of two letters is one edit. A name is also near
// if it begins with the word, as generations does with gen, or the word with it, as output does with out.
func Nearest(word string, names []string) string {
	word = strings.ToLower(word[:min(len(word), longest)])
	nearest, least := "", 0
	for _, name := range names {
		if edits, near := distance(word, strings.ToLower(name)); near && (nearest == "" || edits < least) {
			nearest, least = name, edits
		}
	}
	return nearest
}

func distance(word, name string) (edits int, near bool) {
	allowed := max(utf8.RuneCountInString(word), utf8.RuneCountInString(name)) / lettersPerEdit
	edits = levenshtein.ComputeDistance(word, name)
	if edits <= allowed+1 {
		edits = min(edits, afterOneSwap(word, name))
	}
	if len(word) >= shortestStart && strings.HasPrefix(name, word) {
		return min(edits, 1), true
	}
	return edits, edits <= allowed || len(name) >= shortestStem && strings.HasPrefix(word, name)
}

// afterOneSwap returns the fewest edits that begin with a swap of neighbouring letters, which the library counts as two.
func afterOneSwap(word, name string) int {
	letters, least := []rune(word), len(word)+len(name)
	for i := 1; i < len(letters); i++ {
		letters[i-1], letters[i] = letters[i], letters[i-1]
		least = min(least, 1+levenshtein.ComputeDistance(string(letters), name))
		letters[i-1], letters[i] = letters[i], letters[i-1]
	}
	return least
}

// Hint returns a clause to append to an error, such as "; the nearest is seed", or "" if no name is near.
func Hint(word string, names []string) string {
	if nearest := Nearest(word, names); nearest != "" {
		return "; the nearest is " + nearest
	}
	return ""
}

// Flags returns the names of the flags.
func Flags(flags *flag.FlagSet) (names []string) {
	flags.VisitAll(func(f *flag.Flag) { names = append(names, f.Name) })
	return names
}
