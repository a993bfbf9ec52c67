package order

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/goccy/go-json"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
)

// The files of an order in a run's folder. A plot's name ends in its format.
const (
	DocumentFile = "order.json"
	TableFile    = "order.csv"
	PlotFile     = "order."
	RankingPlot  = "ranking."
)

// Open returns the order that a run's folder holds, recomputed, or nil if it holds none.
func Open(dir string, p *evaluator.Problem) (*Curve, error) {
	path := filepath.Join(dir, DocumentFile)
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(text) == 0 { // A shell has emptied the file if the output goes there.
		return nil, nil
	}
	var curve *Curve
	if err == nil {
		curve, err = decode(text, p)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w; move it away to make room for a new order", path, files.Cause(err))
	}
	return curve, nil
}

// CheckRoom refuses a folder in which saving an order would replace a user's own table.
func CheckRoom(dir string) error {
	path := filepath.Join(dir, TableFile)
	text, _ := os.ReadFile(path) // If the file is in the way but cannot be read, saving reports that.
	if header, _, _ := bytes.Cut(text, []byte("\n")); len(text) > 0 && !bytes.Contains(header, []byte(stepColumns)) {
		return fmt.Errorf("%s was not written by this command, which would replace it; move it away", path)
	}
	return nil
}

func decode(text []byte, p *evaluator.Problem) (*Curve, error) {
	var version struct {
		Format int `json:"format"`
	}
	if err := json.Unmarshal(text, &version); err != nil {
		return nil, fmt.Errorf("%w: %w", files.ErrDamaged, err)
	}
	if err := files.CheckFormat(version.Format, documentFormat); err != nil {
		return nil, err
	}
	var stored struct {
		Question evaluator.Question `json:"question"`
		Nodes    []string           `json:"nodes"`
		Links    [][2]string        `json:"links"`
	}
	if err := json.Unmarshal(text, &stored); err != nil {
		return nil, fmt.Errorf("%w: %w", files.ErrDamaged, err)
	}
	if stored.Question != p.Question() {
		return nil, errors.New("it answers another question than the run")
	}
	order, err := variables(p, stored.Nodes, stored.Links)
	if err != nil {
		return nil, err
	}
	return Trace(p, order)
}

// variables returns the variables that have the ids of the problem's kind.
func variables(p *evaluator.Problem, nodes []string, links [][2]string) (order []evaluator.Node, err error) {
	g := p.Graph()
	byID := make(map[string]evaluator.Node, g.Nodes())
	for v := range evaluator.Node(g.Nodes()) {
		byID[g.ID(v)] = v
	}
	if p.Question().Links {
		for _, ids := range links {
			from, knowsFrom := byID[ids[0]]
			to, knowsTo := byID[ids[1]]
			link, ok := p.LinkBetween(from, to)
			if !ok || !knowsFrom || !knowsTo {
				return nil, fmt.Errorf("the run has no link between %q and %q", ids[0], ids[1])
			}
			order = append(order, link)
		}
		return order, nil
	}
	for _, id := range nodes {
		v, ok := byID[id]
		if !ok {
			return nil, fmt.Errorf("the run has no node %q", id)
		}
		order = append(order, v)
	}
	return order, nil
}
