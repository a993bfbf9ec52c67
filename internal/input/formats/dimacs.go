package formats

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var dimacsProblem = regexp.MustCompile(`(?im)^[ \t]*p[ \t]+[a-z][\w-]+[ \t]+\d+[ \t]+\d+[ \t]*$`)

// isDIMACS wants a problem line and one more sign, since p may be a node's name.
func isDIMACS(src network.Source) bool {
	problem := false
	for line, words := range parse.Records(src.Text, "#%") {
		switch kind := strings.ToLower(words[0]); {
		case problem && kind != "c":
			_, numbered := parse.WholeNumber(words[min(1, len(words)-1)])
			return numbered
		case kind == "p":
			problem = dimacsProblem.MatchString(strings.Join(words, " "))
		case kind[0] != 'c' && line > 5:
			return false
		}
	}
	return problem
}

func readDIMACS(b *network.Builder, src network.Source) error {
	var problem string
	var problemLine, declared int
	for line, words := range parse.Records(src.Text, "cC#%") {
		var err error
		switch kind := strings.ToLower(words[0]); {
		case kind == "p" && problemLine == 0:
			problemLine = line
			problem, declared, err = dimacsHeader(b, words, len(src.Text))
		case problemLine == 0:
			err = fmt.Errorf("expected DIMACS's problem line, such as \"p edge 45 918\", found %s; -skip passes over a title", parse.Quote(strings.Join(words, " ")))
		case kind == "e" || kind == "a":
			b.Directed = b.Directed || kind == "a"
			err = dimacsEdge(b, words[1:], line)
		case kind[0] >= '0' && kind[0] <= '9': // the PACE challenges leave out the e
			err = dimacsEdge(b, words, line)
		case kind == "n" && len(words) == 3 && problem != "max" && problem != "min":
			v, bad := numberedNode(words[1], 1, len(b.IDs))
			b.Set(v, "weight", words[2])
			err = bad
		case len(kind) != 1 || !strings.Contains("ndvx", kind): // terminals, geometry and parameters
			err = fmt.Errorf("a DIMACS line cannot start with %s here", parse.Quote(words[0]))
		}
		if err != nil {
			return parse.ErrorAt(line, "%w", err)
		}
	}
	// Published files differ on whether an edge counts once or from both ends.
	switch found := len(b.Edges); {
	case found < declared && 2*found != declared:
		return parse.ErrorAt(problemLine, "%d edges are declared but %d follow; the file may be cut short", declared, found)
	case found != declared:
		b.Notes.Add("line %d declares %d edges, and %d are listed", problemLine, declared, found)
	}
	return nil
}

func dimacsHeader(b *network.Builder, words []string, fileBytes int) (problem string, edges int, err error) {
	size, ok := parse.WholeNumbers(words[min(2, len(words)):])
	if !ok || len(size) < 2 {
		return "", 0, errors.New(`the problem line must give the nodes and edges, as in "p edge 45 918"`)
	}
	if problem = strings.ToLower(words[1]); strings.HasSuffix(problem, "cnf") {
		return "", 0, errors.New("this is a DIMACS formula, not a graph")
	}
	if err := b.CheckDeclared(size[0], fileBytes); err != nil {
		return "", 0, err
	}
	b.AddNumbered("", 1, size[0])
	return problem, size[1], nil
}

func dimacsEdge(b *network.Builder, words []string, line int) error {
	if len(words) < 2 {
		return errors.New("an edge needs two nodes")
	}
	u, err := numberedNode(words[0], 1, len(b.IDs))
	if err != nil {
		return err
	}
	v, err := numberedNode(words[1], 1, len(b.IDs))
	if b.Edge(u, v); len(words) > 2 {
		b.Weighted = true
		b.WeighLast(words[len(words)-1], line) // A flow problem's arc ends with its cost.
	}
	return err
}
