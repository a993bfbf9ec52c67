package checkpoint

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
)

// Folder is a run's folder, locked against other runs. The system releases the
// lock when the process ends, however it ends.
type Folder struct {
	Notes []string // for the user

	path    string
	lock    *flock.Flock
	damaged bool // the latest checkpoint must not take the place of the previous one
}

// Lock takes a folder that exists. The caller must call [Folder.Close].
func Lock(path string) (*Folder, error) {
	f := &Folder{path: path}
	f.lock = flock.New(f.file(lockFile), flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
	switch locked, err := f.lock.TryLock(); {
	case errors.As(err, new(*fs.PathError)):
		return nil, fmt.Errorf("cannot write in %s: %w", path, files.Cause(err))
	case err != nil: // some network file systems have no locks
		f.Notes = append(f.Notes, fmt.Sprintf("%s cannot be locked (%v), so take care not to resume it while it runs", path, err))
	case !locked:
		return nil, fmt.Errorf("%s belongs to a run that is still under way", path)
	}
	return f, nil
}

// Open locks a folder and reads its checkpoint, or else the previous one.
func Open(path string) (*Folder, *Checkpoint, error) {
	if info, err := os.Stat(path); err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, files.Cause(err))
	} else if !info.IsDir() {
		return nil, nil, fmt.Errorf("%s is a file; name the folder of a run", path)
	}
	if files.Missing(filepath.Join(path, File)) && files.Missing(filepath.Join(path, previousFile)) {
		return nil, nil, fmt.Errorf("%s has no %s, so there is no run to resume", path, File)
	}
	f, err := Lock(path)
	if err != nil {
		return nil, nil, err
	}
	files.RemoveDrafts(path, File)
	c, err := f.load()
	if err != nil {
		f.Close()
		return nil, nil, err
	}
	return f, c, nil
}

// Close releases the lock. Its file stays, since removing it would let two runs lock two files.
func (f *Folder) Close() { _ = f.lock.Unlock() }

func (f *Folder) file(name string) string { return filepath.Join(f.path, name) }

func (f *Folder) load() (*Checkpoint, error) {
	c, err := f.read(File)
	if err == nil || errors.Is(err, files.ErrNewer) {
		return c, err
	}
	c, also := f.read(previousFile)
	if also != nil {
		return nil, errors.Join(err, also)
	}
	f.damaged = true
	f.Notes = append(f.Notes, fmt.Sprintf("%v; going back to %s", err, previousFile))
	return c, nil
}

func (f *Folder) read(name string) (c *Checkpoint, err error) {
	data, err := os.ReadFile(f.file(name))
	if err == nil {
		c, err = decode(data)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use %s: %w", f.file(name), files.Cause(err))
	}
	return c, nil
}

// write replaces the checkpoint. At every moment, and after any failure, one of
// the two files is whole.
func (f *Folder) write(fill func(io.Writer) error) error {
	draft, err := files.WriteDraft(f.file(File), fill)
	if err != nil {
		return err
	}
	defer draft.Discard()
	if !f.damaged && !files.Missing(f.file(File)) {
		if err := os.Rename(f.file(File), f.file(previousFile)); err != nil {
			return fmt.Errorf("writing %s: %w", f.file(File), err)
		}
	}
	if err := draft.Publish(); err != nil {
		return err
	}
	f.damaged = false
	files.SyncFolder(f.path)
	return nil
}
