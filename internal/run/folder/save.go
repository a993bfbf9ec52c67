package folder

import (
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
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
	r := f.encoder.Record(found, program)

	// The disk takes the draft while the cores verify it.
	var wrong error
	var verifying sync.WaitGroup
	verifying.Go(func() { r.Components, wrong = verify.Recompute(f.problem, r.Front) })
	draft, err := files.WriteDraft(f.file(result.ResultFile), func(w io.Writer) error { return f.encoder.WriteResult(w, r) })
	defer draft.Discard()
	if verifying.Wait(); wrong != nil {
		return nil, wrongResult(wrong)
	}
	if err == nil {
		err = draft.Publish()
	}
	if err != nil {
		return &Saved{Record: r, Dir: f.path}, err
	}
	f.fresh = false

	saved := &Saved{Record: r, Dir: f.path, Files: []string{result.ResultFile}}
	f.saveViews(saved)
	saved.note(result.NetworkFile, f.network())
	files.SyncFolder(f.path)
	return saved, nil
}

func wrongResult(err error) error {
	return fmt.Errorf("the search's result is wrong and was not saved, which is a bug in cndp-actors: %w", err)
}

// saveViews writes the files that follow from result.json, side by side.
func (f *Folder) saveViews(saved *Saved) {
	table := View{result.FrontFile, func(w io.Writer, s *Saved) error { return s.WriteTable(w) }}
	views := append([]View{table}, f.views...)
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
	// In nanoseconds, fitted to BenchmarkSave.
	const (
		fixed     = 20e6
		perPoint  = 10e3
		perByte   = 3  // of a node list
		perMember = 20 // of a set
		perVisit  = 8  // of a node, or of an end of an edge
	)
	g := f.problem.Graph()
	nodes, points, members := float64(g.Nodes()), float64(at.FrontSize), float64(at.FrontNodes)
	// Verifying passes over the graph more often as the sets cover more of it.
	passes := 3 + 6*min(1, 4*members/max(1, points)/nodes)
	ids, size := f.encoder.Listed(members)
	return time.Duration(fixed + perPoint*points + perMember*ids + perByte*size + perVisit*passes*(nodes+2*float64(g.Edges())))
}
