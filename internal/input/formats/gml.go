package formats

import (
	"errors"
	"fmt"
	"html"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var gmlStart = regexp.MustCompile(`(?i)^(\s|#.*|\w+\s+("[^"]*"|[-+.\d]+))*graph\s*\[`)

// gml reads keys and values from Graph Modelling Language.
type gml struct {
	src    network.Source
	lineOf func(offset int) int
	text   string
	at     int
	values int // in the node or edge being read
}

func readGML(b *network.Builder, src network.Source) error {
	g, l := gml{src: src, lineOf: src.Lines(), text: src.Text}, links{Builder: b}
	graphs := 0
	err := g.pairs(0, func(e element) error {
		if !strings.EqualFold(e.key, "graph") || e.kind != list {
			return g.skip(e, 1)
		}
		if graphs++; graphs > 1 {
			b.Notes.Add("read only the file's first graph")
			return g.skip(e, 1)
		}
		return g.pairs(1, func(e element) error { return g.member(&l, e) })
	})
	if err != nil {
		return parse.ErrorAt(src.LineOf(g.at), "%w", err)
	}
	return l.finish(src.LineOf)
}

func (g *gml) member(l *links, e element) error {
	g.values = 0
	if err := g.fill(l.Builder, &e, 2); err != nil {
		return err
	}
	switch key := strings.ToLower(e.key); {
	case key == "directed":
		l.Directed = e.text == "1"
	case key == "crs":
		l.SetCRS(e.text)
	case key == "edge" && e.kind == list:
		l.link(e.get("source").text, e.get("target").text, e.at)
		l.Weighted = l.Weighted || e.get("weight", "value").scalar()
		if l.KeepsLinks() {
			e.describeEdge(l.Builder, l.last(), g.lineOf(e.at))
		}
	case key == "node" && e.kind == list:
		v, err := l.Declare(e.get("id", "label").text)
		if err != nil {
			g.at = e.at
			return err
		}
		l.Label(v, e.get("LabelGraphics").get("text").text)
		e.describe(l.Builder, v)
		if graphics := e.get("graphics"); graphics.place(l.Builder, v, g.src) || graphics.get("center").place(l.Builder, v, g.src) {
			l.System = network.Screen
		} else if pos := e.all("pos"); len(pos) >= 2 { // NetworkX repeats the key of a list
			l.Place(v, pos[0].text, pos[1].text, func() int { return g.src.LineOf(e.at) })
		}
	}
	return nil
}

// pairs calls visit with each key and value up to the end of the list, or of
// the file at depth 0. If the value is a list, visit must read it.
func (g *gml) pairs(depth int, visit func(element) error) error {
	if depth > network.MaxNesting {
		return errTooDeep
	}
	for {
		key, err := g.token()
		switch {
		case err != nil:
			return err
		case key == "" && depth > 0:
			return errors.New("the file ends before the ] of a list; it may be cut short")
		case key == "", key == "]" && depth > 0:
			return nil
		case strings.ContainsAny(key[:1], `[]"`):
			return fmt.Errorf("expected a key, found %s", parse.Quote(key))
		}
		e := element{key: key, at: g.at, kind: bare}
		switch e.text, err = g.token(); {
		case err != nil:
			return err
		case e.text == "" || e.text == "]":
			return fmt.Errorf("the key %s has no value", parse.Quote(key))
		case e.text == "[":
			e.kind, e.text = list, ""
		case e.text[0] == '"':
			e.kind, e.text = quoted, unescapeEntities(e.text[1:len(e.text)-1])
		}
		if err := visit(e); err != nil {
			return err
		}
	}
}

// A member is dropped once it is read, so only one of unusual size is charged to the budget.
const (
	usualGMLValues = 10_000
	elementBytes   = 200
)

func (g *gml) fill(b *network.Builder, e *element, depth int) error {
	if e.kind != list {
		return nil
	}
	return g.pairs(depth, func(child element) error {
		if g.values++; g.values > usualGMLValues {
			b.Spend(elementBytes)
		}
		err := g.fill(b, &child, depth+1)
		e.children = append(e.children, child)
		return err
	})
}

func (g *gml) skip(e element, depth int) error {
	if e.kind != list {
		return nil
	}
	return g.pairs(depth, func(child element) error { return g.skip(child, depth+1) })
}

// token returns a bracket, a word, a string with its quotes, or "" at the end.
func (g *gml) token() (string, error) {
	for g.at < len(g.text) {
		rest, size := g.text[g.at:], 1
		switch rest[0] {
		case ' ', '\t', '\n':
			g.at++
			continue
		case '#':
			comment, _, _ := strings.Cut(rest, "\n")
			g.at += len(comment)
			continue
		case '"':
			if size = strings.IndexByte(rest[1:], '"') + 2; size == 1 {
				return "", errors.New("a string has no closing quote")
			}
		case '[', ']':
		default:
			if size = strings.IndexAny(rest, " \t\n[]\""); size < 0 {
				size = len(rest)
			}
		}
		g.at += size
		return rest[:size], nil
	}
	return "", nil
}

var entity = regexp.MustCompile(`&#?\w+;`)

// unescapeEntities insists on the semicolon, so that "R&copy" stays as it is.
func unescapeEntities(s string) string {
	if !strings.Contains(s, "&") {
		return s
	}
	return entity.ReplaceAllStringFunc(s, html.UnescapeString)
}
