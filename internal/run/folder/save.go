package folder

import (
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
)

// Saved says what [Folder.Save] wrote.
type Saved struct {
	*result.Record
	Dir      string
	Files    []string // the names of the files that were written
	Failures []error  // why each of the others was not
}

// Save verifies a run and writes its files. An error means that result.json
// was not written; the failure of any other file is in [Saved.Failures].
// A front that was verified but could not be written is returned with the error, to be shown.
func (f *Folder) Save(found *actors.Result, program result.Program) (*Saved, error) {
	if err := verify.Shape(f.problem, found.Front); err != nil {
		return nil, wrongResult(err)
	}
	if f.path == "" {
		return f.verifyOnly(found, program)
	}

	// The disk takes the drafts while the cores verify them.
	var (
		whole           files.Draft
		wrong, wholeErr error
		summaries       []components.Summary
		beside          sync.WaitGroup
	)
	beside.Go(func() { summaries, wrong = verify.Recompute(f.problem, found.Front) })
	beside.Go(func() {
		whole, wholeErr = files.WriteDraft(f.file(result.WholeFrontFile), func(w io.Writer) error { return f.encoder.WriteWholeFront(w, found.Front) })
	})
	r := f.encoder.Record(found, program)
	draft, err := files.WriteDraft(f.file(result.ResultFile), func(w io.Writer) error { return f.encoder.WriteResult(w, r) })
	beside.Wait()
	defer draft.Discard()
	defer whole.Discard()
	if wrong != nil {
		return nil, wrongResult(wrong)
	}
	r.Components = summaries
	if err == nil {
		err = draft.Publish()
	}
	if err != nil {
		return &Saved{Record: r, Dir: f.path}, err
	}
	f.fresh = false
	if wholeErr == nil {
		wholeErr = whole.Publish()
	}

	saved := &Saved{Record: r, Dir: f.path, Files: []string{result.ResultFile}}
	f.saveViews(saved)
	saved.note(result.WholeFrontFile, wholeErr)
	saved.note(result.NetworkFile, f.network())
	files.SyncFolder(f.path)
	return saved, nil
}

func wrongResult(err error) error {
	return fmt.Errorf("the search's result is wrong and was not saved, which is a bug in cndp-actors: %w", err)
}

// saveViews writes the files that follow from result.json, side by side.
func (f *Folder) saveViews(saved *Saved) {
	table := func(name string, whole bool) []View {
		return []View{{Name: name, Write: func(w io.Writer, s *Saved) error { return s.WriteTable(w, whole) }}}
	}
	views := slices.Concat(table(result.FrontFile, false), f.views, table(result.WholeTableFile, true))
	errs := make([]error, len(views))
	var group sync.WaitGroup
	for i, view := range views {
		group.Go(func() {
			errs[i] = files.Write(f.file(view.Name), func(w io.Writer) error { return view.Write(w, saved) })
		})
	}
	group.Wait()
	for i, view := range views {
		saved.note(view.Name, errs[i])
	}
}

func (s *Saved) note(name string, err error) {
	if err != nil {
		s.Failures = append(s.Failures, err)
	} else {
		s.Files = append(s.Files, name)
	}
}

// Estimate returns about how long [Folder.Save] takes for a front of the given
// size. It suits [actors.WithOverhead].
func (f *Folder) Estimate(at actors.Progress) time.Duration {
	// In nanoseconds on two cores, fitted to BenchmarkSave and to the fronts of real runs.
	const (
		fixed         = 20e6
		perPoint      = 10e3
		perByte       = 3   // of a node list
		perWord       = 20  // of a set
		perNode       = 800 // with the report, and the steps of the search that cannot be cut short
		perEnd        = 100 // of an edge
		perChange     = 200 // of a node between neighbouring sets
		perChangedEnd = 4   // of such a node's edges
		perWork       = 10  // of a count of near pairs, on one core
	)
	g := f.problem.Graph()
	nodes, ends, points := float64(g.Nodes()), 2*float64(g.Edges()), float64(at.FrontSize)
	variables := float64(f.problem.Variables())
	if f.problem.Question().Links { // The search puts a node on each link, and its steps are longer by as much.
		nodes, ends = nodes+variables, 2*ends
	}
	// The cores share the counts of near pairs, but not the dearest single one.
	nearWork := float64(max(at.FrontWork/int64(runtime.GOMAXPROCS(0)), min(at.FrontWork, f.problem.EvaluationWork())))
	return time.Duration(fixed + perNode*nodes + perEnd*ends + (perPoint+perWord*variables/64)*points +
		perByte*f.encoder.ListBytes(at.FrontNodes) + (perChange+perChangedEnd*ends/variables)*float64(at.FrontChanges) + perWork*nearWork)
}
