package network

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

var dimacsProblem = regexp.MustCompile(`(?im)^[ \t]*p[ \t]+[a-z][\w-]+[ \t]+\d+[ \t]+\d+[ \t]*$`)

// isDIMACS wants a problem line and one more sign, since p may be a node's name.
func isDIMACS(src source) bool {
	problem := false
	for line, words := range records(src.text, "#%") {
		switch kind := strings.ToLower(words[0]); {
		case problem && kind != "c":
			_, numbered := wholeNumber(words[min(1, len(words)-1)])
			return numbered
		case kind == "p":
			problem = dimacsProblem.MatchString(strings.Join(words, " "))
		case kind[0] != 'c' && line > 5:
			return false
		}
	}
	return problem
}

func readDIMACS(b *builder, src source) error {
	var problem string
	var problemLine, declared int
	for line, words := range records(src.text, "cC#%") {
		var err error
		switch kind := strings.ToLower(words[0]); {
		case kind == "p" && problemLine == 0:
			problemLine = line
			problem, declared, err = dimacsHeader(b, words, len(src.text))
		case problemLine == 0:
			err = fmt.Errorf("expected DIMACS's problem line, such as \"p edge 45 918\", found %s; -skip passes over a title", quote(strings.Join(words, " ")))
		case kind == "e" || kind == "a":
			b.directed = b.directed || kind == "a"
			err = dimacsEdge(b, words[1:])
		case kind[0] >= '0' && kind[0] <= '9': // the PACE challenges leave out the e
			err = dimacsEdge(b, words)
		case kind == "n" && len(words) == 3 && problem != "max" && problem != "min":
			v, bad := numberedNode(words[1], 1, len(b.ids))
			b.set(v, "weight", words[2])
			err = bad
		case len(kind) != 1 || !strings.Contains("ndvx", kind): // terminals, geometry and parameters
			err = fmt.Errorf("a DIMACS line cannot start with %s here", quote(words[0]))
		}
		if err != nil {
			return errorAt(line, "%w", err)
		}
	}
	// Published files differ on whether an edge counts once or from both ends.
	switch found := len(b.edges); {
	case found < declared && 2*found != declared:
		return errorAt(problemLine, "%d edges are declared but %d follow; the file may be cut short", declared, found)
	case found != declared:
		b.notes.add("line %d declares %d edges, and %d are listed", problemLine, declared, found)
	}
	return nil
}

func dimacsHeader(b *builder, words []string, fileBytes int) (problem string, edges int, err error) {
	size, ok := wholeNumbers(words[min(2, len(words)):])
	if !ok || len(size) < 2 {
		return "", 0, errors.New(`the problem line must give the nodes and edges, as in "p edge 45 918"`)
	}
	if problem = strings.ToLower(words[1]); strings.HasSuffix(problem, "cnf") {
		return "", 0, errors.New("this is a DIMACS formula, not a graph")
	}
	if err := checkDeclared(size[0], fileBytes); err != nil {
		return "", 0, err
	}
	b.number("", 1, size[0])
	return problem, size[1], nil
}

func dimacsEdge(b *builder, words []string) error {
	if len(words) < 2 {
		return errors.New("an edge needs two nodes")
	}
	u, err := numberedNode(words[0], 1, len(b.ids))
	if err != nil {
		return err
	}
	v, err := numberedNode(words[1], 1, len(b.ids))
	b.edge(u, v)
	b.weighted = b.weighted || len(words) > 2
	return err
}
