package network

import (
	"fmt"
	"iter"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// lines yields each line, trimmed, with its number.
func lines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			if number++; !yield(number, strings.TrimSpace(line)) {
				return
			}
		}
	}
}

// records yields the words of each line that is not empty and does not start
// with one of the comment marks. The slice is valid until the next line.
func records(text, commentMarks string) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		var words []string
		for number, line := range lines(text) {
			if line == "" || strings.IndexByte(commentMarks, line[0]) >= 0 {
				continue
			}
			if words = appendWords(words[:0], line); !yield(number, words) {
				return
			}
		}
	}
}

func appendWords(words []string, line string) []string {
	for word := range strings.FieldsSeq(line) {
		words = append(words, word)
	}
	return words
}

// checkLineLengths looks at only a few bytes of a file whose lines are short.
func checkLineLengths(text string) error {
	for start := 0; len(text)-start > maxLineBytes; {
		end := strings.LastIndexByte(text[start:start+maxLineBytes+1], '\n')
		if end < 0 {
			return errorAt(textfile.LineAt(text, start), "longer than the limit of %d MiB", maxLineBytes>>20)
		}
		start += end + 1
	}
	return nil
}

// wholeNumber reads a count or a node's number, which may have leading zeros.
// One too large for any graph reads as 2^31-1.
func wholeNumber(s string) (int, bool) {
	var n int64
	for i := range len(s) {
		digit := s[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = min(n*10+int64(digit), 1<<31-1)
	}
	return int(n), s != ""
}

func wholeNumbers(words []string) ([]int, bool) {
	numbers := make([]int, len(words))
	for i, word := range words {
		n, ok := wholeNumber(word)
		if !ok {
			return nil, false
		}
		numbers[i] = n
	}
	return numbers, true
}

// numberedNode reads a node of a format that numbers count nodes from first.
func numberedNode(word string, first, count int) (evaluator.Node, error) {
	n, ok := wholeNumber(word)
	if !ok || n < first || n-first >= count {
		return 0, fmt.Errorf("%s is not a node's number from %d to %d", quote(word), first, first+count-1)
	}
	return evaluator.Node(n - first), nil
}
