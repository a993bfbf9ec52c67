package main

import (
	"errors"
	"fmt"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/view/terminal"
)

// savesNothing reports whether the run has no folder.
func (s *solveFlags) savesNothing() bool { return s.json && s.out == "" && s.long.resume == "" }

func (s *solveFlags) validateOutput() error {
	switch {
	case s.out == "-":
		return errors.New("-out names a folder; to print the result on standard output, write -json in its place")
	case s.json && s.trace.Path == "-":
		return errors.New("-json and -trace - would both print on standard output; give -trace a file")
	case s.savesNothing() && s.set.given("checkpoint") && s.long.every > 0:
		return errors.New("-json makes no folder for -checkpoint to save in; name one with -out")
	}
	return nil
}

// noteUnsaved tells of the flags whose files a run without a folder does not write.
func (j *job) noteUnsaved() {
	if j.watch {
		j.con.notef("note: with -json, -watch saves its replay only if -out names a folder")
	}
	if j.set.given("plot") {
		j.con.notef("note: with -json, -plot has no effect unless -out names a folder")
	}
}

// printJSON prints the document of result.json.
func (j *job) printJSON(saved *folder.Saved) error {
	if saved.Thinned() && j.savesNothing() {
		j.con.notef("note: the result lists %s of the %s; with -out, the folder keeps them all",
			numfmt.Count(len(saved.Listed)), numfmt.Counted(len(saved.Search.Front), "point"))
	}
	err := j.folder.WriteResult(terminal.SafeJSON(j.con.stdout), saved)
	switch {
	case err == nil:
		return nil
	case len(saved.Files) > 0:
		return fmt.Errorf("the front is saved in %s, but could not be printed: %w", saved.Dir, err)
	}
	return fmt.Errorf("the result could not be printed: %w", err)
}
