package formats

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// dotToken is a name, with its quotes removed, or a mark: punctuation or a
// keyword in lower case. The zero value is the end of the file.
type dotToken struct {
	mark   string
	name   string
	isName bool
	html   bool
}

// dotLexer holds the current token. After an error it stays at the end of the file.
type dotLexer struct {
	dotToken
	text string
	at   int
	err  error
}

func (l *dotLexer) fail(err error) {
	if l.err == nil {
		l.err = err
	}
	l.dotToken = dotToken{}
}

func (l *dotLexer) unexpected(wanted string) {
	if !l.isName && l.mark == "" {
		l.fail(fmt.Errorf("the file ends before %s; it may be cut short", wanted))
	}
	l.fail(fmt.Errorf("expected %s, found %s", wanted, parse.Quote(l.mark+l.name)))
}

func (l *dotLexer) accept(mark string) bool {
	found := l.mark == mark
	if found {
		l.next()
	}
	return found
}

func (l *dotLexer) takeName() dotToken {
	token := l.dotToken
	if !token.isName {
		l.unexpected("a name")
	}
	l.next()
	return token
}

var dotNumeral = regexp.MustCompile(`^-?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?`)

func (l *dotLexer) next() {
	l.dotToken = dotToken{}
	if l.skipSpace(); l.err != nil || l.at == len(l.text) {
		return
	}
	switch rest := l.text[l.at:]; {
	case strings.HasPrefix(rest, "--"), strings.HasPrefix(rest, "->"):
		l.mark, l.at = rest[:2], l.at+2
	case strings.IndexByte("{}[];,=:", rest[0]) >= 0:
		l.mark, l.at = rest[:1], l.at+1
	case rest[0] == '"':
		l.quoted()
	case rest[0] == '<':
		l.markup()
	default:
		l.word(rest)
	}
}

func (l *dotLexer) word(rest string) {
	size := 0
	if rest[0] <= '9' {
		size = len(dotNumeral.FindString(rest[:min(len(rest), 64)]))
	}
	for size < len(rest) && parse.IsWordByte(rest[size]) {
		size++
	}
	if size == 0 || size < len(rest) && (rest[size] == '.' || rest[size] == '-' && size+1 < len(rest) && parse.IsWordByte(rest[size+1])) {
		line, _, _ := strings.Cut(rest, "\n")
		l.fail(fmt.Errorf("cannot read %s; a name with punctuation needs double quotes", parse.Quote(line)))
		return
	}
	l.at += size
	switch keyword := strings.ToLower(rest[:size]); keyword {
	case "strict", "graph", "digraph", "subgraph", "node", "edge":
		l.mark = keyword
	default:
		l.name, l.isName = rest[:size], true
	}
}

// quoted reads a string, and those that a plus sign joins to it.
func (l *dotLexer) quoted() {
	var name []byte
	for i := l.at + 1; i < len(l.text); i++ {
		switch rest := l.text[i:]; {
		case strings.HasPrefix(rest, `\"`):
			name, i = append(name, '"'), i+1
		case strings.HasPrefix(rest, `\\`):
			name, i = append(name, `\\`...), i+1
		case strings.HasPrefix(rest, "\\\n"):
			i++
		case rest[0] != '"':
			name = append(name, rest[0])
		default:
			l.at = i + 1
			if l.skipSpace(); !strings.HasPrefix(l.text[l.at:], "+") {
				l.name, l.isName = string(name), true
				return
			}
			l.at++
			if l.skipSpace(); !strings.HasPrefix(l.text[l.at:], `"`) {
				l.fail(errors.New("a quoted string must follow +"))
				return
			}
			i = l.at
		}
	}
	l.fail(errors.New("a string has no closing quote"))
}

func (l *dotLexer) markup() {
	depth := 0
	for i := l.at; i < len(l.text); i++ {
		switch l.text[i] {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				l.dotToken, l.at = dotToken{name: l.text[l.at+1 : i], isName: true, html: true}, i+1
				return
			}
		}
	}
	l.fail(errors.New("an HTML string has no closing >"))
}

func (l *dotLexer) skipSpace() {
	for l.at < len(l.text) {
		switch rest := l.text[l.at:]; {
		case rest[0] == ' ' || rest[0] == '\t' || rest[0] == '\n':
			l.at++
		case rest[0] == '#' || strings.HasPrefix(rest, "//"):
			comment, _, _ := strings.Cut(rest, "\n")
			l.at += len(comment)
		case strings.HasPrefix(rest, "/*"):
			comment, _, closed := strings.Cut(rest[2:], "*/")
			if !closed {
				l.fail(errors.New("a comment has no closing */"))
				return
			}
			l.at += len(comment) + 4
		default:
			return
		}
	}
}
