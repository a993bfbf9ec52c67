package result

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"sync"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
	"github.com/cndp-actors/cndp-actors/internal/view/report"
)

// Program describes what made a run.
type Program struct {
	Version string
	Config  json.RawMessage // the full configuration: an object with the flags' names as keys
}

// Saved says what [Folder.Save] wrote.
type Saved struct {
	Front evaluator.Front // as in result.json
	Found int             // points before thinning
	Knee  int             // an index of Front
	HV    float64         // of Front

	Files    []string // the names of the files that were written
	Failures []error  // why each of the others was not
}

// Thinned reports whether points were left out to keep the files small.
func (s *Saved) Thinned() bool { return len(s.Front) < s.Found }

// Save verifies a run and writes its files. An error means that result.json
// was not written; the failure of any other file is in [Saved.Failures].
func (f *Folder) Save(found *actors.Result, program Program) (*Saved, error) {
	p := f.input.Problem
	if err := verify.Shape(p, found.Front); err != nil {
		return nil, faulty(err)
	}
	front := thin(found.Front, f.ids(), f.listLimit)
	points := front.Points()
	saved := &Saved{Front: front, Found: len(found.Front), Knee: evaluator.Knee(points), HV: p.HV(points)}
	h := f.heading(found, program, saved)

	// The disk takes the draft while the cores verify it.
	verified := sync.OnceValues(func() ([]components.Summary, error) { return verify.Recompute(p, front) })
	go verified() //nolint:errcheck // called again below
	draft, writeErr := files.WriteDraft(f.file(ResultFile), func(w io.Writer) error { return f.writeResult(w, h, found.History, front) })
	defer draft.Discard()
	pieces, err := verified()
	if err != nil {
		return nil, faulty(err)
	}
	if writeErr != nil {
		return nil, writeErr
	}
	if err := draft.Publish(); err != nil {
		return nil, err
	}
	f.saved, saved.Files = true, []string{ResultFile}

	f.saveViews(saved, &report.Run{
		Name: f.input.Name, Source: f.input.Source, Problem: p, Labels: f.input.Labels, Folder: f.Path(),
		Front: front, Pieces: pieces, Search: found, Version: program.Version, Config: program.Config,
	})
	files.SyncFolder(f.Path())
	return saved, nil
}

func faulty(err error) error {
	return fmt.Errorf("the search's result is wrong and was not saved, which is a bug in cndp-actors: %w", err)
}

// saveViews writes the files that follow from result.json, side by side.
func (f *Folder) saveViews(saved *Saved, run *report.Run) {
	views := []struct {
		name string
		fill func(io.Writer) error
	}{
		{FrontFile, func(w io.Writer) error { return writeTable(w, run, saved.Knee) }},
		{ReportFile, run.WritePage},
		{f.options.plotFile(), func(w io.Writer) error { return run.WritePlot(w, f.options.Plot) }},
	}
	errs := make([]error, len(views))
	var group sync.WaitGroup
	for i, view := range views {
		group.Go(func() { errs[i] = files.Write(f.file(view.name), view.fill) })
	}
	group.Wait()
	for i, view := range views {
		saved.note(view.name, errs[i])
	}
	saved.note(NetworkFile, f.network())
}

func (s *Saved) note(name string, err error) {
	if err != nil {
		s.Failures = append(s.Failures, err)
	} else {
		s.Files = append(s.Files, name)
	}
}

func writeTable(w io.Writer, run *report.Run, knee int) error {
	rows := [][]string{{"cost", "pairs", "connectivity", "removed", "components", "largest", "knee"}}
	for i, s := range run.Front {
		rows = append(rows, []string{
			numfmt.Amount(run.Problem.Amount(s.Cost)),
			strconv.FormatInt(s.Pairs, 10),
			strconv.FormatFloat(float64(s.Pairs)/float64(max(1, run.Problem.IntactPairs())), 'g', 6, 64),
			strconv.Itoa(s.Removed.Len()),
			strconv.Itoa(run.Pieces[i].Components()),
			strconv.Itoa(int(run.Pieces[i].Largest[0])),
			strconv.FormatBool(i == knee),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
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
	g := f.input.Problem.Graph()
	nodes, points, members := float64(g.Nodes()), float64(at.FrontSize), float64(at.FrontNodes)
	// The census passes over the graph more often as the sets cover more of it.
	passes := 3 + 6*min(1, 4*members/max(1, points)/nodes)
	members = min(members, float64(f.listLimit)/f.meanID)
	return time.Duration(fixed + perPoint*points + (perMember+perByte*f.meanID)*members + perVisit*passes*(nodes+2*float64(g.Edges())))
}
