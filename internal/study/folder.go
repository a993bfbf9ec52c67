package study

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
)

// The versions of study.json and of the runs' files. New fields do not raise them. A study
// of connected pairs and nodes keeps the first, which every version reads.
const (
	plainFormat  = 1
	latestFormat = 2
)

func formatFor(q evaluator.Question) int {
	if q == (evaluator.Question{}) {
		return plainFormat
	}
	return latestFormat
}

const manifestFile = "study.json"

// Study is a plan in its folder, with the runs that are finished.
type Study struct {
	*Plan
	Dir  string
	done map[task]*Run
}

// Run is what a study keeps of one run.
type Run struct {
	Format      int                `json:"format"`
	Version     string             `json:"version"`
	Question    evaluator.Question `json:"question,omitzero"`
	Instance    string             `json:"instance"`
	Weights     string             `json:"weights"`
	Algorithm   string             `json:"algorithm"`
	Seed        uint64             `json:"seed"`
	Refusal     string             `json:"refusal,omitempty"` // why the algorithm does not take the problem
	Generations int                `json:"generations"`
	Divisions   int64              `json:"divisions"`
	Elapsed     float64            `json:"elapsed_seconds"` // on the run's clock, as is the history
	Clock       string             `json:"clock,omitempty"`
	Real        float64            `json:"real_seconds,omitempty"` // that the run took, on either clock
	*Counts                        // nil if no actors ran, or the file lacks them
	History     []Moment           `json:"history"`
	Front       []Point            `json:"front"`
}

// Counts is what happened among a run's actors, as result.json names it.
type Counts struct {
	Adoptions int64 `json:"adoptions"`
	Messages  int64 `json:"messages"`
	Lost      int64 `json:"lost"`
	Abandoned int64 `json:"abandoned"`
	Crashes   int64 `json:"crashes"`
}

// Moment is a run's state on its way; HV is [evaluator.Problem.HV].
type Moment struct {
	Elapsed    float64 `json:"elapsed_seconds"`
	Generation int     `json:"generation"`
	HV         float64 `json:"hv"`
}

// Point is a point of a front, with its cost on the input's scale.
type Point struct {
	Cost    float64 `json:"cost"`
	Pairs   *int64  `json:"pairs,omitempty"`
	Largest int64   `json:"largest,omitempty"` // in place of Pairs
}

// Open reads the study in a folder. If create is set, it begins one in a folder
// that is missing or empty. Every error is the fault of the folder.
func (p *Plan) Open(dir string, create bool) (*Study, error) {
	s := &Study{Plan: p, Dir: dir, done: map[task]*Run{}}
	var saved manifest
	switch err := readJSON(filepath.Join(dir, manifestFile), &saved); {
	case errors.Is(err, fs.ErrNotExist) && create:
		return s, s.create()
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s holds no study", dir)
	case err != nil:
		return nil, err
	}
	if difference := p.manifest().difference(saved); difference != "" {
		return nil, fmt.Errorf("%s holds a different study: %s; give its flags to continue it, or choose another -out", dir, difference)
	}
	for _, t := range p.tasks() {
		run := new(Run)
		switch err := readJSON(s.path(t), run); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, fmt.Errorf("%w; delete the file to make that run again", err)
		case run.Algorithm != p.Contenders[t.contender].Name || run.Question != p.Question() ||
			run.Refusal == "" && verify.Order(p.Problems[t.problem].points(run.Front)) != nil:
			return nil, fmt.Errorf("%s does not hold a front of %s; delete the file to make that run again", s.path(t), p.describe(t))
		default:
			s.done[t] = run
		}
	}
	return s, nil
}

func (s *Study) create() error {
	if err := os.MkdirAll(s.Dir, 0o777); err != nil {
		return err
	}
	entries, err := os.ReadDir(s.Dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") {
			return fmt.Errorf("%s holds %s and no study; choose a new or empty folder for -out", s.Dir, entry.Name())
		}
	}
	return writeJSON(filepath.Join(s.Dir, manifestFile), s.manifest(), "  ")
}

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9]+`)

// slug makes a file name of an item in a list. The number keeps names apart, and the text is for people.
func slug(index int, text string) string {
	text = strings.Trim(unsafeInName.ReplaceAllString(text, "-"), "-")
	return strings.TrimSuffix(fmt.Sprintf("%02d-%.60s", index+1, text), "-")
}

func (s *Study) path(t task) string {
	problem := s.Problems[t.problem]
	return filepath.Join(s.Dir, "runs", slug(t.problem, problem.Instance+" "+problem.Weights),
		fmt.Sprintf("%s.%d.json", slug(t.contender, s.Contenders[t.contender].Name), t.run+1))
}

func (s *Study) save(t task, run *Run) error {
	if err := os.MkdirAll(filepath.Dir(s.path(t)), 0o777); err != nil {
		return err
	}
	return writeJSON(s.path(t), run, "")
}

func writeJSON[T manifest | *Run](path string, value T, indent string) error {
	return files.Write(path, func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", indent)
		return encoder.Encode(value)
	})
}

// readJSON looks at the format first, since a newer file may not fit the type.
func readJSON[T manifest | Run](path string, into *T) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var heading struct{ Format int }
	if err = json.Unmarshal(data, &heading); err == nil {
		if err := files.CheckFormat(heading.Format, latestFormat); err != nil {
			return fmt.Errorf("%s %w", path, err)
		}
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		return fmt.Errorf("%s is damaged: %w", path, err)
	}
	return nil
}

func (p Problem) points(front []Point) []evaluator.Point {
	points := make([]evaluator.Point, len(front))
	for i, at := range front {
		points[i] = evaluator.Point{Cost: p.Afford(at.Cost), Pairs: p.Question().Pairs(*cmp.Or(at.Pairs, &at.Largest))}
	}
	return points
}

func (p Problem) stored(at evaluator.Point) Point {
	if q := p.Question(); q.Largest {
		return Point{Cost: p.Amount(at.Cost), Largest: q.Value(at.Pairs)}
	}
	return Point{Cost: p.Amount(at.Cost), Pairs: &at.Pairs}
}
