package formats

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var pajekStart = regexp.MustCompile(`(?im)^[ \t]*\*(vertices[ \t]+\d|network\b)`)

// pajek is a Pajek network or project file being read.
type pajek struct {
	*network.Builder
	fileBytes int
	line      int
	section   string // in lower case, with its star
	first     int    // the number of the first vertex: 1, or 0 in some programs' files
	firstMode int    // how many vertices are of the first kind, in a two-mode network
	vector    string // the name of the vector or partition being read
	position  int    // values read in this section
	byLabel   map[string]evaluator.Node
}

func readPajek(b *network.Builder, src network.Source) error {
	p := pajek{Builder: b, fileBytes: len(src.Text), first: 1}
	b.System = network.Screen
	var words []string
	for line, text := range parse.Lines(src.Text) {
		if text == "" || text[0] == '%' || text[0] == '#' {
			continue
		}
		p.line = line
		words, _ = parse.SplitSpaces(words[:0], text, false)
		var err error
		if text[0] != '*' {
			err = p.data(words)
		} else if err = p.endSection(); err == nil {
			if p.followedByAnother(words) {
				b.Notes.Add("read only the first network; another starts at line %d", line)
				return nil
			}
			err = p.startSection(words)
		}
		if err != nil {
			return parse.ErrorAt(line, "%w", err)
		}
	}
	if err := p.endSection(); err != nil {
		return parse.ErrorAt(p.line, "%w", err)
	}
	return nil
}

func (p *pajek) followedByAnother(words []string) bool {
	return len(p.IDs) > 0 && (strings.EqualFold(words[0], "*network") || strings.EqualFold(words[0], "*vertices") && p.vector == "")
}

func (p *pajek) startSection(words []string) error {
	section := strings.ToLower(words[0])
	p.position = 0
	switch section {
	case "*vertices":
		if p.vector != "" {
			return nil
		}
		size, ok := parse.WholeNumbers(words[1:min(3, len(words))])
		if !ok || len(size) == 0 || size[len(size)-1] > size[0] {
			return errors.New("*Vertices must give the number of vertices")
		}
		if err := p.CheckDeclared(size[0], p.fileBytes); err != nil {
			return err
		}
		p.AddNumbered("", 1, size[0])
		p.firstMode = append(size, 0)[1] % max(1, size[0])
	case "*edges", "*edgeslist", "*arcs", "*arcslist", "*matrix":
		if len(p.IDs) == 0 {
			return fmt.Errorf("%s comes before any *Vertices", parse.Quote(words[0]))
		}
		p.Mirrored = p.Mirrored || section == "*matrix"
	case "*vector", "*partition", "*permutation", "*cluster", "*hierarchy":
		p.section, p.vector = section, cmp.Or(strings.Join(words[1:], " "), section[1:])
		return nil
	case "*network", "*description":
	default:
		return fmt.Errorf("Pajek's section %s is not supported", parse.Quote(words[0])) //nolint:staticcheck // a proper name
	}
	p.section, p.vector = section, ""
	return nil
}

func (p *pajek) endSection() error {
	if rows, columns := p.matrixSize(); p.section == "*matrix" && p.position != rows*columns {
		return fmt.Errorf("the *Matrix has %d values, not %d rows of %d", p.position, rows, columns)
	}
	return nil
}

func (p *pajek) matrixSize() (rows, columns int) {
	return cmp.Or(p.firstMode, len(p.IDs)), len(p.IDs) - p.firstMode
}

func (p *pajek) data(words []string) error {
	switch p.section {
	case "":
		return fmt.Errorf("expected Pajek's *Vertices, found %s; -skip passes over a title", parse.Quote(strings.Join(words, " ")))
	case "*vertices":
		return p.vertex(words)
	case "*edges", "*arcs":
		if len(words) > 2 && strings.HasSuffix(words[0], ":") { // the relation's number
			words = words[1:]
		}
		if len(words) < 2 {
			return errors.New("an edge needs two vertices")
		}
		p.Weighted = p.Weighted || len(words) > 2 && parse.IsNumber(words[2]) && !parse.IsOne(words[2])
		err := p.join(words[0], words[1:2])
		if len(words) > 2 && p.KeepsLinks() && parse.IsNumber(words[2]) {
			p.WeighLast(words[2], p.line)
		}
		return err
	case "*edgeslist", "*arcslist":
		return p.join(words[0], words[1:])
	case "*matrix":
		return p.matrixValues(words)
	case "*vector", "*partition":
		if p.position < len(p.IDs) {
			p.Set(evaluator.Node(p.position), p.vector, words[0])
			p.position++
		}
	}
	return nil
}

// vertex reads: number, label, coordinates, shape, then pairs of name and value.
func (p *pajek) vertex(words []string) error {
	if p.position++; p.position == 1 && words[0] == "0" {
		count := len(p.IDs)
		p.first, p.IDs = 0, nil
		p.AddNumbered("", 0, count)
	}
	v, err := numberedNode(words[0], p.first, len(p.IDs))
	if err != nil || len(words) < 2 {
		return err
	}
	p.Label(v, words[1])
	rest := words[2:]
	if len(rest) >= 2 && parse.IsNumber(rest[0]) {
		p.Place(v, rest[0], rest[1], onLine(p.line))
	}
	for len(rest) > 0 && parse.IsNumber(rest[0]) {
		rest = rest[1:]
	}
	if len(rest) > 0 && slices.Contains([]string{"ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"}, rest[0]) {
		rest = rest[1:]
	}
	for ; len(rest) >= 2; rest = rest[2:] {
		p.Set(v, rest[0], rest[1])
	}
	return nil
}

func (p *pajek) join(from string, others []string) error {
	u, err := p.end(from)
	if err != nil {
		return err
	}
	for _, other := range others {
		v, err := p.end(other)
		if err != nil {
			return err
		}
		p.Edge(u, v)
		p.WeighLast("1", p.line) // the format's default
		p.Directed = p.Directed || strings.HasPrefix(p.section, "*arcs")
	}
	return nil
}

// end reads a vertex's number, whose sign only styles the line, or else its label.
func (p *pajek) end(word string) (evaluator.Node, error) {
	v, err := numberedNode(strings.TrimPrefix(word, "-"), p.first, len(p.IDs))
	if err == nil || parse.IsNumber(word) {
		return v, err
	}
	if p.byLabel == nil {
		p.byLabel = map[string]evaluator.Node{}
		for v, label := range p.Labels {
			network.AddName(p.byLabel, label, v)
		}
	}
	if v, ok := p.byLabel[word]; ok && v != network.Ambiguous {
		return v, nil
	}
	return 0, err
}

func (p *pajek) matrixValues(words []string) error {
	rows, columns := p.matrixSize()
	for _, word := range words {
		if !parse.IsNumber(word) {
			return fmt.Errorf("%s is not a number", parse.Quote(word))
		}
		if !parse.IsZero(word) && p.position < rows*columns {
			p.Edge(evaluator.Node(p.position/columns), evaluator.Node(p.firstMode+p.position%columns))
			p.WeighLast(word, p.line)
			p.Weighted = p.Weighted || !parse.IsOne(word)
		}
		p.position++
	}
	return nil
}
