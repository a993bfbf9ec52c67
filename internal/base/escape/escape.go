// Package escape keeps users' text from acting as anything but text, on a
// terminal, in a shell or in a spreadsheet.
package escape

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text returns s as one line that is safe to print. Control characters, line
// separators, marks that reorder text and bytes that are not UTF-8 are spelled
// as Go escapes, such as \x1b. All else stays, in any script.
func Text(s string) string {
	if utf8.ValidString(s) && !strings.ContainsFunc(s, isControl) {
		return s
	}
	var b strings.Builder
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case r == utf8.RuneError && size == 1:
			fmt.Fprintf(&b, `\x%02x`, s[0])
		case isControl(r):
			b.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		default:
			b.WriteRune(r)
		}
		s = s[size:]
	}
	return b.String()
}

func isControl(r rune) bool {
	if r < utf8.RuneSelf {
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// JSON returns encoded JSON with the same meaning, but safe to print: encoders
// escape only some of the characters that [Text] does.
func JSON(encoded []byte) []byte {
	safe := make([]byte, 0, len(encoded))
	for _, r := range string(encoded) {
		if r >= ' ' && isControl(r) {
			safe = fmt.Appendf(safe, `\u%04x`, r)
		} else {
			safe = utf8.AppendRune(safe, r)
		}
	}
	return safe
}

// ShellPath returns a path as one argument of a command that the user may copy.
// A path that would be taken for a flag is given a leading "./".
func ShellPath(s string) string {
	if strings.HasPrefix(s, "-") {
		s = "./" + s
	}
	return ShellWord(s)
}

// ShellWord returns a flag's value as one argument of a command that the user may copy.
func ShellWord(s string) string {
	special := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./:,+", r) && r != filepath.Separator
	}
	switch s = Text(s); {
	case s != "" && !strings.ContainsFunc(s, special):
		return s
	case runtime.GOOS == "windows":
		return `"` + s + `"`
	}
	return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'"
}

// Short is like [Text], but ends with "…" where it would pass limit characters.
func Short(s string, limit int) string {
	s = Text(s)
	if utf8.RuneCountInString(s) <= limit {
		return s
	}
	return string([]rune(s)[:max(0, limit-1)]) + "…"
}

// Cell returns s as the value of a CSV cell, to be quoted by the CSV writer.
// It is [Text], with an apostrophe before what a spreadsheet would run as a
// formula. A negative whole number stays as it is.
//
// Where semicolons separate cells, what follows one begins a cell too. Quoting
// would not prevent that, since a quote counts only at the start of such a cell.
func Cell(s string) string {
	s = Text(s)
	if n, err := strconv.Atoi(s); err == nil && strconv.Itoa(n) == s {
		return s
	}
	parts := strings.Split(s, ";")
	for i, part := range parts {
		first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(part, func(r rune) bool { return unicode.IsSpace(r) || r == '"' && i > 0 }))
		if strings.ContainsRune("=+-@＝＋－＠", first) {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
