package instances

import (
	"errors"
	"io/fs"
	"strconv"

	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
)

// Table lists the instances, with what the store would give for each.
func (s Store) Table() string {
	rows := [][]string{{"name", "nodes", "edges", "here", "published file"}}
	for _, in := range catalogue {
		rows = append(rows, []string{in.Name, strconv.Itoa(in.Nodes), strconv.Itoa(in.Edges), s.state(in), in.File})
	}
	return texttable.Aligned("<  >  >  <   <", rows)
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
