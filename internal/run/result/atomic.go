package result

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// writeFile makes a file appear whole or not at all.
func writeFile(path string, fill func(io.Writer) error) error {
	d, err := writeDraft(path, fill)
	defer d.discard()
	if err != nil {
		return err
	}
	return d.publish()
}

// draft is a file that is on the disk under a temporary name.
type draft struct{ path, temporary string }

// writeDraft returns a draft that the caller must discard, even after an error.
func writeDraft(path string, fill func(io.Writer) error) (draft, error) {
	// os.CreateTemp would hide the results from the user's group, whatever the umask.
	d := draft{path, filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+"."+rand.Text()[:8])}
	file, err := os.OpenFile(d.temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return d, d.explain(err)
	}
	w := bufio.NewWriterSize(file, 1<<18)
	return d, d.explain(cmp.Or(guarded(fill, w), w.Flush(), file.Sync(), file.Close()))
}

// guarded turns a panic, say of the plotting library, into the failure of one file.
func guarded(fill func(io.Writer) error, w io.Writer) (err error) {
	defer func() {
		if reason := recover(); reason != nil {
			err = fmt.Errorf("panic: %v", reason)
		}
	}()
	return fill(w)
}

func (d draft) publish() error { return d.explain(os.Rename(d.temporary, d.path)) }

// discard removes the draft unless it was published.
func (d draft) discard() { _ = os.Remove(d.temporary) }

func (d draft) explain(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("writing %s: %w", d.path, cause(err))
}

// syncFolder makes renames durable where the system can; Windows cannot.
func syncFolder(path string) {
	if dir, err := os.Open(path); err == nil {
		_ = dir.Sync()
		_ = dir.Close()
	}
}
