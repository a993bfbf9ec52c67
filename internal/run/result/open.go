package result

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/goccy/go-json"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
)

// Run is a saved run.
type Run struct {
	Input
	Algorithm config.Algorithm  // empty if result.json does not say
	Budget    *float64          // the run's own, if it had one
	Limit     int               // the run's -largest in nodes, or 0
	Points    []evaluator.Point // the whole front, or without front.bin, that of result.json
	Listed    []evaluator.Point // the front of result.json
	Found     int               // the points of the whole front
	Warning   error             // why a front.bin that is there is not used

	path  string            // of result.json
	lists []json.RawMessage // one for each listed point
	whole *wholeFront       // nil if it is missing or not used

	facts       runFacts
	config      json.RawMessage
	improvement *trust.Evidence
}

// storedResult is the part of result.json that Open needs. Node lists are
// most of the file, so each is decoded when it is asked for.
type storedResult struct {
	Format      int                `json:"format"`
	Question    evaluator.Question `json:"question"`
	Graph       graphFacts         `json:"graph"`
	Config      storedConfig       `json:"config"`
	Improvement *trust.Evidence    `json:"improvement"`
	Run         runFacts           `json:"run"`
	Thinning    *thinningFacts     `json:"thinning"`
	Front       []struct {
		Cost    float64         `json:"cost"`
		Pairs   int64           `json:"pairs"`
		Largest int64           `json:"largest"`
		Nodes   json.RawMessage `json:"nodes"`
		Links   json.RawMessage `json:"links"`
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
	var (
		run                  = &Run{path: path}
		whole                *wholeFront
		hash                 string
		wholeErr, networkErr error
		reading              sync.WaitGroup
	)
	reading.Go(func() { whole, wholeErr = readWholeFront(run.beside(WholeFrontFile)) })
	reading.Go(func() {
		if run.Input, networkErr = OpenNetwork(filepath.Dir(path)); networkErr == nil {
			hash = run.Problem.Graph().Hash()
		}
	})
	stored, err := readResult(path)
	reading.Wait()
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s holds no finished run: it has no %s", filepath.Dir(path), ResultFile)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, files.Cause(err))
	}
	if networkErr != nil {
		return nil, networkErr
	}
	if hash != stored.Graph.Hash {
		return nil, fmt.Errorf("%s: it is not the graph that %s describes", run.beside(NetworkFile), ResultFile)
	}
	if run.Problem.Question() != stored.Question {
		return nil, fmt.Errorf("%s: it is not of the question that %s answers", run.beside(NetworkFile), ResultFile)
	}
	if err := run.takeResult(stored); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if wholeErr == nil {
		wholeErr = run.takeWholeFront(whole, hash)
	}
	if wholeErr != nil && !errors.Is(wholeErr, fs.ErrNotExist) {
		run.Warning = fmt.Errorf("cannot use %s: %w", run.beside(WholeFrontFile), files.Cause(wholeErr))
	}
	return run, nil
}

// Dir returns the run's folder.
func (r *Run) Dir() string { return filepath.Dir(r.path) }

func (r *Run) beside(name string) string { return filepath.Join(r.Dir(), name) }

func (r *Run) takeResult(stored *storedResult) error {
	r.Name, r.Source, r.Algorithm, r.Budget = stored.Graph.Name, stored.Graph.Source, stored.Config.Algorithm, stored.Run.Budget
	r.Limit, r.facts, r.config, r.improvement = stored.Run.Limit, stored.Run, stored.Config.all, stored.Improvement
	for _, listed := range stored.Front {
		at, list := storedPoint{listed.Cost, listed.Pairs}, listed.Nodes
		if stored.Question.Largest {
			at.value = listed.Largest
		}
		if stored.Question.Links {
			list = listed.Links
		}
		r.Listed, r.lists = append(r.Listed, at.on(r.Problem)), append(r.lists, list)
	}
	r.Points, r.Found = r.Listed, len(r.Listed)
	if stored.Thinning != nil {
		r.Found = stored.Thinning.Found
	}
	return verify.Order(r.Listed)
}

// takeWholeFront refuses a file that belongs to another result. That happens when
// a resumed run is killed between the two files, or is saved by a version without front.bin.
func (r *Run) takeWholeFront(whole *wholeFront, hash string) error {
	points := make([]evaluator.Point, len(whole.points))
	for i, at := range whole.points {
		points[i] = at.on(r.Problem)
	}
	if err := verify.Order(points); err != nil {
		return err
	}
	lacks := func(at evaluator.Point) bool {
		_, has := slices.BinarySearchFunc(points, at, evaluator.Point.Compare)
		return !has
	}
	if whole.hash != hash || whole.question != r.Problem.Question() || len(points) != r.Found || slices.ContainsFunc(r.Listed, lacks) {
		return fmt.Errorf("it is not the front that %s describes", ResultFile)
	}
	r.Points, r.whole = points, whole
	return nil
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

// Unchecked is [Run.Solution] for a search that only starts from the set. It
// is far quicker with front.bin, whose sets it does not recompute.
func (r *Run) Unchecked(i int) (evaluator.Solution, error) {
	if r.whole != nil {
		if set := r.whole.set(i, r.Problem.Variables()); set != nil {
			return evaluator.Solution{Point: r.Points[i], Removed: set}, nil
		}
	}
	return r.Solution(i)
}

// Solution returns point i of [Run.Points] with its set, after recomputing it.
// The set is that of result.json, if the point is listed there.
func (r *Run) Solution(i int) (evaluator.Solution, error) {
	s, path := evaluator.Solution{Point: r.Points[i]}, r.path
	q := r.Problem.Question()
	if k, listed := slices.BinarySearchFunc(r.Listed, s.Point, evaluator.Point.Compare); listed {
		set, err := decodeList(r.Problem, r.lists[k])
		if err != nil {
			return s, fmt.Errorf("%s: point %d has no list of %ss", path, k, q.Element())
		}
		s.Removed, i = set, k
	} else {
		s.Removed, path = r.whole.set(i, r.Problem.Variables()), r.beside(WholeFrontFile)
	}
	if s.Removed == nil || evaluator.New(r.Problem).Evaluate(s.Removed) != s.Point {
		return s, fmt.Errorf("%s: the %ss of point %d do not give its cost and %s; the file was changed after the run", path, q.Element(), i, q.Objective())
	}
	return s, nil
}
