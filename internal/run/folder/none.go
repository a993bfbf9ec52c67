package folder

import (
	"io"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
)

// None stands in for the folder of a run that keeps no files. Its [Folder.Save]
// verifies the front and writes nothing. It can neither be locked nor keep checkpoints.
func None(input result.Input) *Folder {
	return &Folder{problem: input.Problem, encoder: result.NewEncoder(input)}
}

func (f *Folder) verifyOnly(found *actors.Result, program result.Program) (*Saved, error) {
	summaries, err := verify.Recompute(f.problem, found.Front)
	if err != nil {
		return nil, wrongResult(err)
	}
	r := f.encoder.Record(found, program)
	r.Components = summaries
	return &Saved{Record: r}, nil
}

// WriteResult writes the bytes of result.json, whether or not that file was saved.
func (f *Folder) WriteResult(w io.Writer, saved *Saved) error {
	return f.encoder.WriteResult(w, saved.Record)
}
