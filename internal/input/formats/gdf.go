package formats

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var (
	gdfStart = regexp.MustCompile(`(?im)^[ \t"]*(node|edge)def>`)
	// A column's name may hold spaces, and may be followed by its type and its default.
	gdfColumn  = regexp.MustCompile(`(?is)^(.*?)(?:\s+(?:varchar|char|text|string|boolean|bool|double|float|real|(?:tiny|small|big)?int|integer|long|date)(?:\s*\(\d*\))?)?(?:\s+default\s+(.*))?$`)
	gdfEscapes = map[string]*strings.Replacer{`"`: strings.NewReplacer(`\"`, `"`, `""`, `"`), `'`: strings.NewReplacer(`\'`, `'`, `''`, `'`)}
)

// gdf is a file in the format of GUESS and Gephi being read: a table of nodes, and one of edges.
type gdf struct {
	links
	rest    string
	line    int // of the start of rest
	columns []string
	keys    [2]int // the columns of a node's id, or of an edge's ends
	inEdges bool
}

func readGDF(b *network.Builder, src network.Source) error {
	g := gdf{links: links{Builder: b}, rest: src.Text, line: 1}
	var cells []string
	for g.rest != "" {
		line := g.line
		var err error
		if cells, err = g.cells(cells[:0]); err == nil {
			err = g.row(cells, line, g.rest == "" && !strings.HasSuffix(src.Text, "\n"))
		}
		if err != nil {
			return parse.ErrorAt(line, "%w", err)
		}
	}
	if !g.inEdges {
		return errors.New("this GDF file has no line that starts with edgedef>; it may be cut short")
	}
	return g.finish(sameLine)
}

// cells appends the cells of the next row.
func (g *gdf) cells(cells []string) ([]string, error) {
	unclosed := false // no apostrophe in the rest of the line closes a cell
	for {
		g.rest = strings.TrimLeft(g.rest, " \t")
		cell, size, apostrophe := "", 0, strings.HasPrefix(g.rest, "'")
		if !apostrophe || !unclosed {
			cell, size = quotedGDFCell(g.rest)
		}
		if size == 0 {
			unclosed = unclosed || apostrophe
			if strings.HasPrefix(g.rest, `"`) {
				return nil, parse.ErrOpenQuote
			}
			if size = strings.IndexAny(g.rest, ",\n"); size < 0 {
				size = len(g.rest)
			}
			cell = strings.TrimSpace(g.rest[:size])
		}
		cells = append(cells, cell)
		last := size == len(g.rest) || g.rest[size] == '\n'
		size = min(size+1, len(g.rest))
		g.line += strings.Count(g.rest[:size], "\n")
		if g.rest = g.rest[size:]; last {
			return cells, nil
		}
	}
}

// quotedGDFCell returns a cell in quotes and the bytes that it takes, or 0 if the
// text starts with none. Only double quotes span lines, since a name may start with an apostrophe.
func quotedGDFCell(text string) (cell string, size int) {
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return "", 0
	}
	quote := text[:1]
	for at := 1; at < len(text) && (text[at] != '\n' || quote == `"`); at++ {
		if text[at] != quote[0] && text[at] != '\\' {
			continue
		}
		if strings.HasPrefix(text[at+1:], quote) {
			at++
		} else if text[at] == quote[0] && endsGDFCell(text[at+1:]) {
			if cell = text[1:at]; strings.Contains(cell, quote) {
				cell = gdfEscapes[quote].Replace(cell)
			}
			return strings.TrimSpace(cell), len(text) - len(strings.TrimLeft(text[at+1:], " \t"))
		}
	}
	return "", 0
}

func endsGDFCell(rest string) bool {
	rest = strings.TrimLeft(rest, " \t")
	return rest == "" || rest[0] == ',' || rest[0] == '\n'
}

func (g *gdf) row(cells []string, line int, unfinished bool) error {
	const markBytes = len("nodedef>")
	mark := cells[0][:min(markBytes, len(cells[0]))]
	switch {
	case strings.EqualFold(mark, "nodedef>"), strings.EqualFold(mark, "edgedef>"):
		cells[0] = cells[0][markBytes:]
		return g.header(cells, strings.EqualFold(mark, "edgedef>"))
	case !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }):
	case strings.HasPrefix(mark, "#") && (g.columns == nil || strings.HasPrefix(mark, "# ")):
	case g.columns == nil:
		return fmt.Errorf("expected GDF's nodedef>, found %s; -skip passes over a title", parse.Quote(cells[0]))
	case len(cells) <= max(g.keys[0], g.keys[1]), unfinished && len(cells) < len(g.columns):
		return fmt.Errorf("this row has %s under %d headings; the file may be cut short", parse.Counted(len(cells), "value"), len(g.columns))
	case g.inEdges:
		g.link(cells[g.keys[0]], cells[g.keys[1]], line)
		for i, name := range g.columns[:min(len(cells), len(g.columns))] {
			g.Directed = g.Directed || strings.EqualFold(name, "directed") && strings.EqualFold(cells[i], "true")
			g.Weighted = g.Weighted || strings.EqualFold(name, "weight") && !parse.IsOne(cells[i])
			if i != g.keys[0] && i != g.keys[1] {
				g.SetEdge(g.last(), name, cells[i], line)
			}
		}
	default:
		v, err := g.Declare(cells[g.keys[0]])
		if err != nil {
			return err
		}
		for i, name := range g.columns[:min(len(cells), len(g.columns))] {
			if i != g.keys[0] && name != "" && cells[i] != "" {
				g.Set(v, name, cells[i])
			}
		}
	}
	return nil
}

func (g *gdf) header(cells []string, ofEdges bool) error {
	if g.inEdges && !ofEdges {
		return errors.New("a second table of nodes starts here; give one graph in a file")
	}
	g.inEdges, g.columns = ofEdges, []string{}
	for _, cell := range cells {
		found := gdfColumn.FindStringSubmatch(strings.TrimSpace(cell))
		name := strings.Trim(found[1], `'"`)
		if g.columns = append(g.columns, name); found[2] != "" && !ofEdges {
			g.SetDefault(name, strings.Trim(found[2], `'"`))
		} else if found[2] != "" {
			g.SetEdgeDefault(name, strings.Trim(found[2], `'"`))
		}
	}
	column := func(name string) int {
		return slices.IndexFunc(g.columns, func(c string) bool { return strings.EqualFold(c, name) })
	}
	// Gephi takes the ids from the first column, whatever it is called.
	if g.keys = [2]int{}; ofEdges {
		if g.keys = [2]int{column("node1"), column("node2")}; min(g.keys[0], g.keys[1]) < 0 {
			g.keys = [2]int{0, 1}
		}
	}
	return nil
}
