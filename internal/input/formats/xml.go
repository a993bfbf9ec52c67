package formats

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// xmlStart asks for more than a "<", with which an edge list of IRIs starts too.
var xmlStart = regexp.MustCompile(`^\s*<(\?xml|!--|![Dd][Oo][Cc]|[\w.:-]+(\s+[\w.:-]+\s*=|\s*>\s*<[\w.:!/-]+(\s+[\w.:-]+\s*=|/?>\s*<)))`)

// tag is an open XML element.
type tag struct {
	xml.StartElement
	line int
	text []byte // the element's own text, complete when it closes
}

func (t *tag) attr(name string) string {
	for _, a := range t.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

// xmlPath is the open elements, from the root inwards.
type xmlPath []tag

// up returns the element some levels above the innermost, or an empty one.
func (p xmlPath) up(levels int) *tag {
	if levels >= len(p) {
		return &tag{}
	}
	return &p[len(p)-1-levels]
}

// is reports whether the innermost elements have these names, outermost first.
func (p xmlPath) is(names ...string) bool {
	for i, name := range names {
		if p.up(len(names)-1-i).Name.Local != name {
			return false
		}
	}
	return true
}

var errStopWalk = errors.New("stop")

const maxXMLAttributes = 10_000

// hasTooManyAttributes looks at a tag before the decoder collects its
// attributes. No "<" can stand inside a tag.
func hasTooManyAttributes(rest string) bool {
	if len(rest) < maxXMLAttributes || rest[0] != '<' || rest[1] == '!' || rest[1] == '?' {
		return false
	}
	tag, _, _ := strings.Cut(rest[1:], "<")
	count := 0
	for len(tag) >= maxXMLAttributes-count && count <= maxXMLAttributes {
		open := strings.IndexAny(tag, `"'>`)
		if open < 0 || tag[open] == '>' {
			break
		}
		_, tag, _ = strings.Cut(tag[open+1:], tag[open:open+1])
		count++
	}
	return count > maxXMLAttributes
}

// walkXML calls opened and closed at each element. It expands no entity that
// the document defines, and fetches nothing.
func walkXML(text string, opened, closed func(xmlPath) error) error {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var path xmlPath
	for {
		line, _ := decoder.InputPos()
		if hasTooManyAttributes(text[decoder.InputOffset():]) {
			return parse.ErrorAt(line, "an element has more than the limit of %d attributes", maxXMLAttributes)
		}
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			if path = append(path, tag{StartElement: token, line: line}); len(path) > network.MaxNesting {
				return parse.ErrorAt(line, "%w", errTooDeep)
			}
			err = opened(path)
		case xml.CharData:
			path.up(0).text = append(path.up(0).text, token...)
		case xml.EndElement:
			err = closed(path)
			path = path[:len(path)-1]
		}
		var syntax *xml.SyntaxError
		switch {
		case errors.Is(err, io.EOF), errors.Is(err, errStopWalk):
			return nil
		case errors.As(err, &syntax):
			return parse.ErrorAt(syntax.Line, "not well-formed XML: %.200s", syntax.Msg)
		case err != nil:
			return parse.ErrorAt(line, "%w", err)
		}
	}
}

func sameLine(line int) int { return line }

// XMLRoot returns the name of the outermost element, or "" if the text is not XML.
func XMLRoot(src network.Source) (name string, err error) {
	stop := func(path xmlPath) error {
		name = path[0].Name.Local
		return errStopWalk
	}
	if xmlStart.MatchString(src.Head()) {
		err = walkXML(src.Text, stop, stop)
	}
	return name, err
}

func hasRoot(name string) func(network.Source) bool {
	return func(src network.Source) bool { root, _ := XMLRoot(src); return root == name }
}
