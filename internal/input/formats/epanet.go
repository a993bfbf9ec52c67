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

var epanetStart = regexp.MustCompile(`(?im)^[ \t]*\[(title|junctions|reservoirs|tanks|pipes)\][ \t,]*(;.*)?$`)

// epanetValues names the values that follow the id in each section of nodes.
var epanetValues = map[string][]string{
	"junction":  {"elevation", "demand"},
	"reservoir": {"head"},
	"tank":      {"elevation"},
}

// epanetLinkValues names the values that follow the ends in each section of links.
var epanetLinkValues = map[string][]string{
	"pipe":  {"length", "diameter", "roughness"},
	"valve": {"diameter"},
}

// The other sections, in the singular.
const (
	epanetLinks  = "pipe pump valve"
	epanetOthers = "title tag demand statu pattern curve control rule energy emitter leakage quality source reaction mixing time report option roughnes coordinate vertice label backdrop"
	swmmSections = "conduit outfall subcatchment xsection raingage"
)

// epanet is a water network in EPANET's input format, being read. Junctions,
// reservoirs and tanks are nodes; pipes, pumps and valves are edges.
type epanet struct {
	links
	section string          // in lower case and without its last s
	closed  map[string]bool // by link, whether it starts closed
}

func readEPANET(b *network.Builder, src network.Source) error {
	e := epanet{links: links{Builder: b, strict: true}, closed: map[string]bool{}}
	// Sections come in any order, so the nodes are read before all that names them.
	ended, err := e.eachRow(src.Text, e.node)
	if err != nil {
		return err
	}
	if !ended {
		if e.section == "title" || epanetValues[e.section] != nil || parse.IsOneOf(e.section, epanetLinks) {
			return parse.ErrorAt(src.LineOf(len(src.Text)-1), "the file ends among its nodes and links, without [END], so it may be cut short; if it is whole, add the line [END]")
		}
		b.Notes.Add("the file has no [END]; check that it is not cut short")
	}
	if _, err := e.eachRow(src.Text, e.row); err != nil {
		return err
	}
	if err := e.finish(sameLine); err != nil {
		return err
	}
	if len(b.Edges) == 0 {
		return errors.New("this EPANET file has no pipes, pumps or valves")
	}
	e.noteClosed()
	return nil
}

// eachRow visits the rows of data, and reports whether [END] follows them.
func (e *epanet) eachRow(text string, visit func(line int, words []string) error) (ended bool, err error) {
	var words []string
	e.section = ""
	for line, row := range parse.Lines(text) {
		row, _, _ = strings.Cut(row, ";")
		switch row = strings.TrimSpace(row); {
		case row == "":
		case row[0] == '[' && (e.section != "title" || strings.HasSuffix(row, "]")):
			name, _, whole := strings.Cut(strings.ToLower(row[1:]), "]")
			switch e.section = strings.TrimSuffix(strings.TrimSpace(name), "s"); {
			case !whole:
				err = fmt.Errorf("the heading %s has no ]; the file may be cut short", parse.Quote(row))
			case e.section == "end":
				return true, nil
			case parse.IsOneOf(e.section, swmmSections):
				err = errors.New("this is a SWMM model, not an EPANET one; give its conduits and other links as a table")
			}
		default:
			words, _ = parse.SplitSpaces(words[:0], row, false)
			err = visit(line, words)
		}
		if err != nil {
			return false, parse.ErrorAt(line, "%w", err)
		}
	}
	return false, nil
}

func (e *epanet) node(_ int, words []string) error {
	names := epanetValues[e.section]
	if names == nil {
		return nil
	}
	v, err := e.Declare(words[0])
	if err != nil {
		return err
	}
	e.Set(v, "type", e.section)
	for i, value := range words[1:min(len(words), len(names)+1)] {
		e.Set(v, names[i], value)
	}
	return nil
}

func (e *epanet) row(line int, words []string) error {
	switch e.section {
	case "pipe", "pump", "valve":
		if len(words) < 3 {
			return fmt.Errorf("the %s %s needs two nodes", e.section, parse.Quote(words[0]))
		}
		e.link(words[1], words[2], line)
		setEdgeRow(e.Builder, e.last(), epanetLinkValues[e.section], words[3:], line)
		if _, set := e.closed[words[0]]; !set && e.section == "pipe" && slices.ContainsFunc(words[3:], isClosed) {
			e.closed[words[0]] = true
		}
	case "statu":
		e.Spend(seenKeyBytes)
		e.closed[words[0]] = isClosed(words[len(words)-1])
	case "coordinate":
		if v, ok := e.Index[words[0]]; ok {
			words = append(words, "", "")
			e.Place(v, words[1], words[2], onLine(line))
		} else {
			e.Notes.Add("passed over the coordinates of nodes that the file does not declare")
		}
	case "backdrop":
		if strings.EqualFold(words[0], "units") && strings.EqualFold(words[len(words)-1], "degrees") {
			e.System = network.Geographic
		}
	case "junction", "reservoir", "tank":
	default:
		// Other programs add sections of their own, but a misspelt [PIPES] must not lose its pipes.
		if len(words) > 3 && e.declares(words[1]) && e.declares(words[2]) && !parse.IsOneOf(e.section, epanetOthers) {
			return errors.New("this row looks like a link, but it is not under [PIPES], [PUMPS] or [VALVES]")
		}
	}
	return nil
}

func (e *epanet) declares(id string) bool { _, ok := e.Index[id]; return ok }

func isClosed(status string) bool { return strings.EqualFold(status, "closed") }

func (e *epanet) noteClosed() {
	var ids []string
	for id, closed := range e.closed {
		if closed {
			ids = append(ids, id)
		}
	}
	if slices.Sort(ids); len(ids) > 0 {
		e.Notes.Add("kept %s (%s), since a control or an operator may open any; to leave one out, delete its rows", parse.Counted(len(ids), "closed link"), parse.QuoteAll(ids))
	}
}
