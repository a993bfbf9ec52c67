package folder

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
)

// Reopen locks the folder of an earlier run, and reads its checkpoint, or else
// the previous one. The caller must call [Folder.Close].
func Reopen(path string) (*Folder, *checkpoint.Checkpoint, error) {
	f := &Folder{path: path}
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil, nil, fmt.Errorf("%s: %w", path, files.Cause(err))
	case !info.IsDir():
		return nil, nil, fmt.Errorf("%s is a file; name the folder of a run", path)
	case files.Missing(f.file(checkpointFile)) && files.Missing(f.file(previousFile)):
		return nil, nil, fmt.Errorf("%s has no %s, so there is no run to resume", path, checkpointFile)
	}
	if err := f.Lock(); err != nil {
		return nil, nil, err
	}
	c, err := f.latestWholeCheckpoint()
	if err != nil {
		f.Close()
		return nil, nil, err
	}
	return f, c, nil
}

// Resumable reports whether the folder holds a checkpoint.
func (f *Folder) Resumable() bool {
	return slices.ContainsFunc([]string{checkpointFile, previousFile}, func(name string) bool {
		_, err := os.Lstat(f.file(name))
		return err == nil
	})
}

func (f *Folder) latestWholeCheckpoint() (*checkpoint.Checkpoint, error) {
	c, err := f.readCheckpoint(checkpointFile)
	if err == nil || errors.Is(err, files.ErrNewer) {
		return c, err
	}
	c, also := f.readCheckpoint(previousFile)
	if also != nil {
		return nil, errors.Join(err, also)
	}
	f.damaged = true
	f.Warnings = append(f.Warnings, fmt.Sprintf("%v; going back to %s", err, previousFile))
	return c, nil
}

func (f *Folder) readCheckpoint(name string) (c *checkpoint.Checkpoint, err error) {
	data, err := os.ReadFile(f.file(name))
	if err == nil {
		c, err = checkpoint.Decode(data)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use %s: %w", f.file(name), files.Cause(err))
	}
	return c, nil
}

// writeCheckpoint replaces the checkpoint. At every moment, and after any failure, one of
// the two files is whole.
func (f *Folder) writeCheckpoint(fill func(io.Writer) error) error {
	draft, err := files.WriteDraft(f.file(checkpointFile), fill)
	if err != nil {
		return err
	}
	defer draft.Discard()
	if !f.damaged && !files.Missing(f.file(checkpointFile)) {
		if err := os.Rename(f.file(checkpointFile), f.file(previousFile)); err != nil {
			return fmt.Errorf("writing %s: %w", f.file(checkpointFile), err)
		}
	}
	if err := draft.Publish(); err != nil {
		return err
	}
	f.damaged = false
	files.SyncFolder(f.path)
	return nil
}
