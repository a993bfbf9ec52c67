package instances

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
)

// Table lists the instances, with what the store would give for each.
func (s Store) Table() string {
	const row = "%-15s %6v %7v  %-11s %s\n"
	var b strings.Builder
	fmt.Fprintf(&b, row, "name", "nodes", "edges", "here", "published file")
	for _, in := range catalogue {
		fmt.Fprintf(&b, row, in.Name, in.Nodes, in.Edges, s.state(in), in.File)
	}
	return b.String()
}

func (s Store) state(in Instance) string {
	switch data, err := s.Read(in); {
	case errors.Is(err, fs.ErrNotExist):
		return "missing"
	case errors.Is(err, errChecksum):
		return "damaged"
	case err != nil:
		return "unreadable"
	case data == nil:
		return "generated"
	}
	return "published"
}
