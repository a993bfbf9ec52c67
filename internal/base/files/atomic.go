// Package files writes files that appear whole or not at all, and words the
// errors that all stored files have in common.
package files

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// draftSuffix is the number of random characters at the end of a draft's name.
const draftSuffix = 8

// Write makes a file appear whole or not at all. A kill can leave a [Draft] beside it.
func Write(path string, fill func(io.Writer) error) error {
	d, err := WriteDraft(path, fill)
	if err != nil {
		return err
	}
	defer d.Discard()
	return d.Publish()
}

// WriteBytes is [Write] for contents that are in memory.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Draft is a whole file on the disk, under a temporary name that begins with a dot.
type Draft struct{ path, temporary string }

// WriteDraft writes the draft of a file. After an error nothing is left on the
// disk; otherwise the caller must call [Draft.Discard].
func WriteDraft(path string, fill func(io.Writer) error) (Draft, error) {
	// os.CreateTemp would hide the file from the user's group, whatever the umask.
	d := Draft{path, filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+"."+rand.Text()[:draftSuffix])}
	file, err := os.OpenFile(d.temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return Draft{}, d.explain(err)
	}
	w := bufio.NewWriterSize(file, 1<<18)
	if err = fillOrRecover(fill, w); err == nil {
		err = cmp.Or(w.Flush(), file.Sync())
	}
	if err = cmp.Or(err, file.Close()); err != nil {
		d.Discard()
		return Draft{}, d.explain(err)
	}
	return d, nil
}

// fillOrRecover turns a panic, say of the plotting library, into the failure of one file.
func fillOrRecover(fill func(io.Writer) error, w io.Writer) (err error) {
	defer func() {
		if reason := recover(); reason != nil {
			err = fmt.Errorf("panic: %v", reason)
		}
	}()
	return fill(w)
}

// Publish gives the draft its real name, in place of any file that has it.
func (d Draft) Publish() error { return d.explain(os.Rename(d.temporary, d.path)) }

// Discard removes the draft unless it was published.
func (d Draft) Discard() { _ = os.Remove(d.temporary) }

func (d Draft) explain(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("writing %s: %w", d.path, Cause(err))
}

// RemoveDrafts removes the drafts of the named files that killed processes left in a folder.
func RemoveDrafts(dir string, names ...string) {
	entries, _ := os.ReadDir(dir) // a draft that stays only takes up room
	for _, entry := range entries {
		for _, name := range names {
			if suffix, ok := strings.CutPrefix(entry.Name(), "."+name+"."); ok && len(suffix) == draftSuffix {
				_ = os.Remove(filepath.Join(dir, entry.Name()))
			}
		}
	}
}

// SyncFolder makes the renames in a folder durable where the system can; Windows cannot.
func SyncFolder(path string) {
	if dir, err := os.Open(path); err == nil {
		_ = dir.Sync()
		_ = dir.Close()
	}
}
