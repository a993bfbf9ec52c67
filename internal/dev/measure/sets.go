package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
)

// sets lists the sets that beat a record, after saving those that improve on the saved ones.
func (l *lab) sets() string {
	t := newTable("Graph", "Budget", "Record", "Pairs", "÷ record", "Nodes")
	for _, name := range graphNames {
		listed := recordOf(name)
		pairs, err := l.saveBest(name)
		l.fail(err)
		if err == nil && pairs < listed.pairs {
			t.row(name, numfmt.Count(listed.budget), numfmt.Count(listed.pairs), numfmt.Count(pairs),
				ratio(float64(pairs)/float64(listed.pairs)), fmt.Sprintf("[%[1]s.txt](records/%[1]s.txt)", name))
		}
	}
	return t.String()
}

// saveBest returns the pairs of a graph's saved set, or else the record's.
func (l *lab) saveBest(graph string) (pairs int64, err error) {
	path := filepath.Join(l.docs, "records", graph+".txt")
	pairs = recordOf(graph).pairs
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		if pairs, err = recheckSet(l.ctx, l.data, graph, path); err != nil {
			return 0, err
		}
	}
	var best []string
	for _, out := range l.outcomes {
		if out.Graph == graph && out.Nodes != nil && out.Pairs < pairs {
			best, pairs = out.Nodes, out.Pairs
		}
	}
	if best == nil || !l.publishing() {
		return pairs, nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return 0, err
	}
	if err := os.WriteFile(path, []byte(strings.Join(best, "\n")+"\n"), 0o666); err != nil {
		return 0, err
	}
	return recheckSet(l.ctx, l.data, graph, path)
}

// recheckSet returns the pairs that a file's nodes leave, or an error unless they beat the record.
func recheckSet(ctx context.Context, data, graph, path string) (int64, error) {
	in, err := loadPublished(ctx, data, graph, unitCosts)
	if err != nil {
		return 0, err
	}
	nodes, err := nodedata.ReadNodes(in.Network, path, nil)
	if err != nil {
		return 0, err
	}
	at := evaluator.New(in.Problem).Evaluate(evaluator.NewSet(in.Problem.Graph().Nodes(), nodes...))
	if listed := recordOf(graph); int64(at.Cost) > listed.budget || at.Pairs >= listed.pairs {
		return 0, fmt.Errorf("%s: %d nodes leave %d pairs, which does not beat %d pairs with %d nodes", path, at.Cost, at.Pairs, listed.pairs, listed.budget)
	}
	return at.Pairs, nil
}
