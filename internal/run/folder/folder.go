// Package folder owns a run's folder: it claims and locks it, keeps checkpoints
// in it during the search, and saves the results.
//
//	f, err := folder.Claim(dir, input) // an error here is bad input
//	defer f.Close()
//	found, err := actors.Run(ctx, input.Problem, cfg, actors.WithOverhead(f.Estimate))
//	saved, err := f.Save(found, result.Program{Version: version, Config: settings})
package folder

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/gofrs/flock"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// The files of a folder, besides those of package result and the views.
const (
	checkpointFile = "checkpoint.bin"
	previousFile   = "checkpoint.previous.bin"
	lockFile       = ".lock"
)

// View is a file that shows a run's results, such as a page or a plot.
type View struct {
	Name  string
	Write func(io.Writer, *Saved) error

	// Prepare, unless it is nil, may start work that does not depend on the front. It must return at once.
	Prepare func(result.Input)
}

// Folder is a folder that belongs to one run.
type Folder struct {
	Warnings []string // for the user

	path    string
	lock    *flock.Flock // nil until it is taken
	fresh   bool         // Claim made network.bin, and no result has been saved
	made    []string     // the folders that Claim made, innermost first
	damaged bool         // the latest checkpoint must not take the place of the previous one

	problem *evaluator.Problem
	views   []View
	encoder *result.Encoder
	network func() error // waits for network.bin
}

// Path returns the folder's path.
func (f *Folder) Path() string { return f.path }

func (f *Folder) file(name string) string { return filepath.Join(f.path, name) }

// resultFiles returns the names of the files that [Folder.Save] writes.
func resultFiles(views []View) []string {
	names := []string{result.ResultFile, result.FrontFile, result.WholeFrontFile, result.WholeTableFile}
	for _, view := range views {
		names = append(names, view.Name)
	}
	return names
}

// Begin starts to write the network, which goes on during the search. [Claim]
// calls it; after [Reopen] the caller does, once the input is known to be the
// run's own. Earlier results stay until [Folder.Save] replaces each by a whole file.
func (f *Folder) Begin(input result.Input, views ...View) {
	files.RemoveDrafts(f.path, append(resultFiles(views), result.NetworkFile, checkpointFile)...)
	f.problem, f.views, f.encoder = input.Problem, views, result.NewEncoder(input)
	f.network = sync.OnceValue(func() error { return files.Write(f.file(result.NetworkFile), f.encoder.WriteNetwork) })
	go f.network() //nolint:errcheck // Save and Close wait for it, and Save reports its error.
	for _, view := range views {
		if view.Prepare != nil {
			view.Prepare(input)
		}
	}
}

// Lock keeps resumed runs out of the folder, if that has not been done yet. The
// system releases the lock when the process ends, however it ends.
func (f *Folder) Lock() error {
	if f.lock != nil {
		return nil
	}
	lock := flock.New(f.file(lockFile), flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
	switch locked, err := lock.TryLock(); {
	case errors.As(err, new(*fs.PathError)):
		return fmt.Errorf("cannot write in %s: %w", f.path, files.Cause(err))
	case err != nil: // some network file systems have no locks
		f.Warnings = append(f.Warnings, fmt.Sprintf("%s cannot be locked (%v), so take care not to resume it while it runs", f.path, err))
	case !locked:
		return fmt.Errorf("%s belongs to a run that is still under way", f.path)
	}
	f.lock = lock
	return nil
}

// Close releases the folder. One that was claimed, and got neither results nor
// a checkpoint, is left as it was found. One that was reopened loses nothing.
func (f *Folder) Close() {
	if f.network != nil {
		_ = f.network()
	}
	if f.fresh && !f.Resumable() {
		_ = os.Remove(f.file(result.NetworkFile)) // what stays behind is explained by the next Claim
		f.removeMade()
	}
	if f.lock != nil {
		_ = f.lock.Unlock() // its file stays, since removing it would let two runs lock two files
	}
}
