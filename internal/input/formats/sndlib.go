package formats

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var (
	sndlibBanner = regexp.MustCompile(`(?i)^\s*\?SNDlib native format(?:;\s*type:\s*(\w+))?`)
	sndlibNodes  = regexp.MustCompile(`^(\s|#.*)*(NODES|META)[ \t]*\([ \t]*\n`)
	parentheses  = strings.NewReplacer("(", " ( ", ")", " ) ")
)

// sndlibLinkValues names the values that follow a link's ends in the native form.
var sndlibLinkValues = []string{"capacity", "cost", "routingCost", "setupCost"}

func isSNDlib(src network.Source) bool {
	head := src.Head()
	return sndlibBanner.MatchString(head) || sndlibNodes.MatchString(head) || strings.Contains(head, "<networkStructure") && hasRoot("network")(src)
}

// readSNDlib reads a network of the Survivable Network Design Library, in its
// native form or as XML. Demands are not edges.
func readSNDlib(b *network.Builder, src network.Source) error {
	s := sndlib{links: links{Builder: b, strict: true}}
	b.System = network.Geographic
	var err error
	if xmlStart.MatchString(src.Head()) {
		err = walkXML(src.Text, s.opened, s.closed)
	} else {
		err = s.readNative(src)
	}
	if err == nil {
		err = s.finish(sameLine)
	}
	if err == nil && len(b.Edges) == 0 {
		return errors.New("this SNDlib file has no links: it is cut short, or it holds only demands")
	}
	return err
}

type sndlib struct {
	links
	section string    // in the native form; empty between sections
	depth   int       // of the open parentheses
	pair    [2]string // in XML, the coordinates or the ends that are being read
}

func (s *sndlib) readNative(src network.Source) error {
	if found := sndlibBanner.FindStringSubmatch(src.Head()); found != nil && found[1] != "" && !strings.EqualFold(found[1], "network") {
		return fmt.Errorf("this SNDlib file holds a %s; give the file of the network", found[1])
	}
	if err := s.CheckLines(src.Text); err != nil {
		return err
	}
	var words []string
	for line, text := range parse.Lines(src.Text) {
		text, _, _ = strings.Cut(text, "#")
		if words = parse.AppendWords(words[:0], parentheses.Replace(text)); len(words) == 0 || words[0][0] == '?' {
			continue
		}
		if err := s.row(words, line); err != nil {
			return parse.ErrorAt(line, "%w", err)
		}
		if s.depth += strings.Count(text, "(") - strings.Count(text, ")"); s.depth <= 0 {
			s.section, s.depth = "", 0
		}
	}
	if s.section != "" {
		return parse.ErrorAt(src.LineOf(len(src.Text)-1), "the file ends inside the section %s; it may be cut short", parse.Quote(s.section))
	}
	return nil
}

func (s *sndlib) row(words []string, line int) error {
	switch {
	case s.section == "":
		if len(words) < 2 || words[1] != "(" || len(words) > 2 && words[2] != ")" {
			return fmt.Errorf("expected the start of a section, such as \"LINKS (\", found %s", parse.Quote(strings.Join(words, " ")))
		}
		s.section = strings.ToUpper(words[0])
	case s.depth > 1 || len(words) == 1 && words[0] == ")":
		if s.depth > 1 && (s.section == "NODES" || s.section == "LINKS") {
			return errors.New("the row before this one lacks a closing parenthesis")
		}
	case s.section == "NODES":
		v, err := s.Declare(words[0])
		switch {
		case err != nil:
			return err
		case len(words) >= 5 && words[1] == "(":
			s.Place(v, strings.TrimSuffix(words[2], ","), words[3], onLine(line))
		case len(words) > 1 && words[1] != "(" && words[1] != ")":
			return fmt.Errorf("expected a node, as in \"Oslo ( 10.75 59.91 )\", found %s", parse.Quote(strings.Join(words, " ")))
		}
	case s.section == "LINKS":
		if len(words) < 5 || words[1] != "(" || words[4] != ")" {
			return fmt.Errorf("expected a link, as in \"L1 ( Oslo Bergen )\", found %s", parse.Quote(strings.Join(words, " ")))
		}
		s.link(words[2], words[3], line)
		setEdgeRow(s.Builder, s.last(), sndlibLinkValues, words[5:], line)
	}
	return nil
}

func (s *sndlib) opened(path xmlPath) (err error) {
	switch t := path.up(0); {
	case path.is("networkStructure", "nodes") && t.attr("coordinatesType") == "pixel":
		s.System = network.Screen
	case path.is("nodes", "node"):
		_, err = s.Declare(t.attr("id"))
		s.pair = [2]string{}
	case path.is("links", "link"):
		s.pair = [2]string{}
	}
	return err
}

func (s *sndlib) closed(path xmlPath) error {
	switch t := path.up(0); {
	case path.is("node", "coordinates", "x"), path.is("links", "link", "source"):
		s.pair[0] = strings.TrimSpace(string(t.text))
	case path.is("node", "coordinates", "y"), path.is("links", "link", "target"):
		s.pair[1] = strings.TrimSpace(string(t.text))
	case path.is("nodes", "node"):
		s.Place(s.Index[t.attr("id")], s.pair[0], s.pair[1], onLine(t.line))
	case path.is("links", "link"):
		s.link(s.pair[0], s.pair[1], t.line)
	case path.is("links", "link", "routingCost"), path.is("links", "link", "setupCost"),
		path.is("link", "preInstalledModule", "capacity"), path.is("link", "preInstalledModule", "cost"):
		s.SetEdge(s.last()+1, t.Name.Local, string(t.text), t.line) // The link is added when it closes.
	}
	return nil
}
