package result

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/goccy/go-json"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
)

// Run is a saved run.
type Run struct {
	Input
	Points []evaluator.Point // the front
	Found  int               // points before thinning
	Budget *float64          // the run's own, if it had one

	path  string // of result.json
	lists []json.RawMessage
}

// storedResult is the part of result.json that Open needs. Node lists are
// most of the file, so each is decoded when it is asked for.
type storedResult struct {
	Format   int            `json:"format"`
	Graph    graphFacts     `json:"graph"`
	Run      runFacts       `json:"run"`
	Thinning *thinningFacts `json:"thinning"`
	Front    []struct {
		Cost  float64         `json:"cost"`
		Pairs int64           `json:"pairs"`
		Nodes json.RawMessage `json:"nodes"`
	} `json:"front"`
}

// Open reads the run in a folder, given the folder or its result.json.
func Open(path string) (*Run, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, files.Cause(err))
	}
	if info.IsDir() {
		path = filepath.Join(path, ResultFile)
	} else if filepath.Ext(path) != filepath.Ext(ResultFile) {
		return nil, fmt.Errorf("%s is a file; name the folder of a run", path)
	}
	stored, err := readResult(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s holds no finished run: it has no %s", filepath.Dir(path), ResultFile)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, files.Cause(err))
	}
	run := &Run{Found: len(stored.Front), Budget: stored.Run.Budget, path: path}
	if stored.Thinning != nil {
		run.Found = stored.Thinning.Found
	}
	if run.Input, err = OpenNetwork(filepath.Dir(path)); err != nil {
		return nil, err
	}
	run.Name, run.Source = stored.Graph.Name, stored.Graph.Source
	if run.Problem.Graph().Hash() != stored.Graph.Hash {
		return nil, fmt.Errorf("%s: it is not the graph that %s describes", filepath.Join(filepath.Dir(path), NetworkFile), ResultFile)
	}
	for _, at := range stored.Front {
		point := evaluator.Point{Cost: run.Problem.Afford(max(0, at.Cost)), Pairs: at.Pairs}
		run.Points, run.lists = append(run.Points, point), append(run.lists, at.Nodes)
	}
	if err := verify.Order(run.Points); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return run, nil
}

func readResult(path string) (*storedResult, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var stored storedResult
	if err := json.Unmarshal(text, &stored); err != nil {
		// A newer format may have changed the type of any other field.
		var newer struct {
			Format int `json:"format"`
		}
		if json.Unmarshal(text, &newer) == nil && newer.Format > resultFormat {
			return nil, files.CheckFormat(newer.Format, resultFormat)
		}
		return nil, fmt.Errorf("%w: %w", files.ErrDamaged, err)
	}
	if err := files.CheckFormat(stored.Format, resultFormat); err != nil {
		return nil, err
	}
	if len(stored.Front) == 0 {
		return nil, errors.New("it has no front")
	}
	return &stored, nil
}

// OpenNetwork reads the problem, labels and coordinates that a run saved, finished or not.
func OpenNetwork(dir string) (Input, error) {
	path := filepath.Join(dir, NetworkFile)
	file, err := os.ReadFile(path)
	if err != nil {
		return Input{}, fmt.Errorf("%s: %w", path, files.Cause(err))
	}
	in, err := readNetwork(file)
	if err != nil {
		return Input{}, fmt.Errorf("%s: %w", path, err)
	}
	return in, nil
}

// Solution returns point i of the front with its set, after recomputing it.
func (r *Run) Solution(i int) (evaluator.Solution, error) {
	var ids []string
	if err := json.Unmarshal(r.lists[i], &ids); err != nil {
		return evaluator.Solution{}, fmt.Errorf("%s: point %d has no list of nodes", r.path, i)
	}
	listed := make(map[string]bool, len(ids))
	for _, id := range ids {
		listed[id] = true
	}
	g := r.Problem.Graph()
	s := evaluator.Solution{Point: r.Points[i], Removed: evaluator.NewSet(g.Nodes())}
	for v := range evaluator.Node(g.Nodes()) {
		if listed[g.ID(v)] {
			s.Removed.Add(v)
		}
	}
	if s.Removed.Len() != len(ids) || evaluator.New(r.Problem).Evaluate(s.Removed) != s.Point {
		return evaluator.Solution{}, fmt.Errorf("%s: the nodes of point %d do not give its cost and pairs; the file was changed after the run", r.path, i)
	}
	return s, nil
}
