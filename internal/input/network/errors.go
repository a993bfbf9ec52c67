package network

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Limits, far above real use, past which a file is refused.
const (
	maxNodes         = 50_000_000
	maxEdges         = 200_000_000
	maxFileBytes     = 2 << 30 // packed or unpacked
	maxWorkbookBytes = 1 << 30 // unpacked
	maxLineBytes     = 16 << 20
	maxNameBytes     = 4096
	maxNesting       = 200
	// maxUnnamed bounds the nodes that a header may declare, and the edges that
	// DOT's groups may imply, beyond one for each byte of the file.
	maxUnnamed = 1_000_000
)

func errorAt(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// inFile puts the file's name before an error.
func inFile(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", displayName(path), err)
}

func displayName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

// quote makes a piece of the input short and harmless, for a message.
func quote(text string) string {
	const most = 60
	if utf8.RuneCountInString(text) > most {
		return fmt.Sprintf("%.*q...", most, text)
	}
	return strconv.Quote(text)
}

// quoteAll lists the first few names.
func quoteAll(names []string) string {
	const most = 8
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, quote(name))
	}
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-most)
	}
	return strings.Join(quoted, ", ")
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
