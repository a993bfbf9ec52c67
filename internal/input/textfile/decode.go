// Package textfile turns files as people save them into UTF-8 text with LF
// line ends.
package textfile

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// Text is a decoded file.
type Text struct {
	Content  string // UTF-8, with LF line ends and no byte-order mark
	Encoding string // what the file was in
	Guessed  bool   // nothing in the file confirms Encoding
}

// Decode returns a small file's text as UTF-8 with LF line ends. It follows a
// byte-order mark, recognises UTF-16 without one, and takes what is not UTF-8
// to be Windows-1252.
func Decode(data []byte) ([]byte, error) {
	text, err := DecodeAs(string(data), "")
	return []byte(text.Content), err
}

// DecodeAs is like [Decode], but text that is not Unicode is read in the named
// encoding, if there is one.
func DecodeAs(data, legacy string) (Text, error) {
	text, err := toUTF8(data, legacy)
	if err != nil {
		return Text{}, err
	}
	s := strings.TrimSuffix(strings.TrimLeft(text.Content, byteOrderMark), "\x1a")
	if strings.Contains(s, "\r") {
		// CR CR LF is what a CSV writer leaves in a file opened as text on Windows.
		for _, end := range []string{"\r\r\n", "\r\n", "\r"} {
			s = strings.ReplaceAll(s, end, "\n")
		}
	}
	if strings.Contains(s, byteOrderMark) { // files joined end to end keep their marks
		s = strings.ReplaceAll(s, "\n"+byteOrderMark, "\n")
	}
	if at := strings.IndexByte(s, 0); at >= 0 {
		return Text{}, fmt.Errorf("line %d holds a zero byte: this is not a text file", LineAt(s, at))
	}
	text.Content = s
	return text, nil
}

// CheckEncoding reports whether [DecodeAs] knows the name.
func CheckEncoding(name string) error {
	if _, err := htmlindex.Get(name); err != nil {
		return fmt.Errorf("unknown encoding %q; use a name such as windows-1250, macintosh, shift_jis or gbk", name)
	}
	return nil
}

// LineAt returns the line, from 1, that holds the byte at the offset.
func LineAt(text string, offset int) int {
	return 1 + strings.Count(text[:max(0, min(offset, len(text)))], "\n")
}

var xmlDeclaration = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)`)

func toUTF8(data, legacy string) (Text, error) {
	if name, wide, unit := wideEncoding(data); wide != nil {
		if len(data)%unit != 0 {
			return Text{}, fmt.Errorf("the %s text ends in the middle of a character: the file is cut short or is not text", name)
		}
		return convert(data, name, wide)
	}
	if utf8.ValidString(data) {
		return Text{Content: data, Encoding: "UTF-8"}, nil
	}
	if strings.Contains(data, "\x00") && !strings.HasPrefix(strings.ToLower(legacy), "utf-16") {
		return Text{}, errors.New("this is not a text file")
	}
	data = strings.TrimPrefix(data, byteOrderMark)
	if m := xmlDeclaration.FindStringSubmatch(data[:min(len(data), 200)]); m != nil && legacy == "" && !strings.HasPrefix(strings.ToLower(m[1]), "utf") {
		legacy = m[1]
	}
	if legacy == "" {
		return fromWindows1252(data)
	}
	named, err := htmlindex.Get(legacy)
	if err != nil {
		return Text{}, CheckEncoding(legacy)
	}
	text, err := convert(data, legacy, named)
	if at := strings.IndexRune(text.Content, utf8.RuneError); at >= 0 {
		return Text{}, fmt.Errorf("line %d is not valid %s", LineAt(text.Content, at), legacy)
	}
	return text, err
}

func convert(data, name string, from encoding.Encoding) (Text, error) {
	content, err := from.NewDecoder().String(data)
	if err != nil {
		return Text{}, fmt.Errorf("not valid %s: %w", name, err)
	}
	return Text{Content: content, Encoding: name}, nil
}

// wideEncoding recognises UTF-16 and UTF-32, and gives the size of their units.
func wideEncoding(data string) (name string, wide encoding.Encoding, unit int) {
	// Without a mark, UTF-16 shows in the zero halves of digits, separators and line ends.
	head := data[:min(len(data), 4096)]
	var zeros [2]int
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(head)/16 && zeros[side] > 8*zeros[1-side] }
	switch {
	case strings.HasPrefix(data, "\xff\xfe\x00\x00"):
		return "UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4
	case strings.HasPrefix(data, "\x00\x00\xfe\xff"):
		return "UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4
	case strings.HasPrefix(data, "\xff\xfe"), mostly(1):
		return "UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), 2
	case strings.HasPrefix(data, "\xfe\xff"), mostly(0):
		return "UTF-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), 2
	}
	return "", nil, 0
}

// fromWindows1252 keeps distinct bytes distinct, so names stay apart even when
// the guess is wrong. It refuses a mixture with UTF-8, in which one name could
// have two spellings.
func fromWindows1252(data string) (Text, error) {
	var valid, invalid, number int
	for line := range strings.Lines(data) {
		number++
		switch {
		case !utf8.ValidString(line):
			invalid = number
		case utf8.RuneCountInString(line) < len(line):
			valid = number
		}
		if valid > 0 && invalid > 0 {
			return Text{}, fmt.Errorf("line %d is UTF-8 but line %d is not; save the file as UTF-8, or name its encoding with -encoding", valid, invalid)
		}
	}
	var out strings.Builder
	out.Grow(len(data) + len(data)/8)
	for i := range len(data) {
		r := charmap.Windows1252.DecodeByte(data[i])
		if r == utf8.RuneError {
			r = rune(data[i])
		}
		out.WriteRune(r)
	}
	return Text{Content: out.String(), Encoding: "Windows-1252", Guessed: true}, nil
}
