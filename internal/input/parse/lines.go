// Package parse splits text into lines, words and numbers, and words the
// messages that point into it.
package parse

import (
	"iter"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// Lines yields each line, trimmed, with its number.
func Lines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			if number++; !yield(number, strings.TrimSpace(line)) {
				return
			}
		}
	}
}

// Records yields the words of each line that is not empty and does not start
// with one of the comment marks. The slice is valid until the next line.
func Records(text, commentMarks string) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		var words []string
		for number, line := range Lines(text) {
			if line == "" || strings.IndexByte(commentMarks, line[0]) >= 0 {
				continue
			}
			if words = AppendWords(words[:0], line); !yield(number, words) {
				return
			}
		}
	}
}

// AppendWords appends the parts of a line that white space separates.
func AppendWords(words []string, line string) []string {
	for word := range strings.FieldsSeq(line) {
		words = append(words, word)
	}
	return words
}

// MaxLineBytes is the longest line that a format made of lines may have.
const MaxLineBytes = 16 << 20

// CheckLineLengths refuses a line longer than [MaxLineBytes].
func CheckLineLengths(text string) error {
	if start := LongLine(text, MaxLineBytes); start >= 0 {
		return ErrorAt(textfile.LineAt(text, start), "longer than the limit of %d MiB", MaxLineBytes>>20)
	}
	return nil
}

// LongLine returns where the first line of more than most bytes starts, or -1.
// It looks at only a few bytes of a file whose lines are short.
func LongLine(text string, most int) int {
	for start := 0; len(text)-start > most; {
		end := strings.LastIndexByte(text[start:start+most+1], '\n')
		if end < 0 {
			return start
		}
		start += end + 1
	}
	return -1
}
