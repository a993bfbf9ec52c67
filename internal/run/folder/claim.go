package folder

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"
	"unicode"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// defaultParent holds the folders of runs that name none.
const defaultParent = "runs"

// maxSlug is the number of characters of a graph's name that a default folder's name takes.
const maxSlug = 40

// Claim reserves dir for a new run, or a new folder under runs/ if dir is empty.
// It fails if the folder cannot be written, or holds a file that the run would
// replace. The caller must call [Folder.Close].
func Claim(dir string, input result.Input, views ...View) (*Folder, error) {
	f := &Folder{path: dir, fresh: true}
	if err := f.claim(input.Name, resultFiles(views)); err != nil {
		f.removeMade()
		return nil, err
	}
	f.Begin(input, views...)
	return f, nil
}

func (f *Folder) claim(graph string, names []string) error {
	if f.path == "" {
		if err := f.makeDefault(graph); err != nil {
			return fmt.Errorf("cannot make a folder under %s: %w; name another with -out", defaultParent, files.Cause(err))
		}
	} else if err := f.makeAll(f.path); err != nil {
		return fmt.Errorf("cannot make the output folder %s: %w", f.path, files.Cause(err))
	}
	for _, name := range names {
		if _, err := os.Lstat(f.file(name)); err == nil {
			return fmt.Errorf("%s already holds %s, and a run never overwrites one; name another folder with -out", f.path, name)
		}
	}
	if f.Resumable() {
		return fmt.Errorf("%s already holds a run that is under way or was stopped; go on with -resume, or name another folder with -out", f.path)
	}
	// Of several runs that reach this point at once, one makes the file.
	mark, err := os.OpenFile(f.file(result.NetworkFile), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s already holds %s, of a run that is under way or was killed; name another folder with -out, or delete that file", f.path, result.NetworkFile)
	}
	if err != nil {
		return fmt.Errorf("cannot write in the output folder %s: %w", f.path, files.Cause(err))
	}
	return mark.Close()
}

// makeDefault makes runs/TIME-NAME, with a number after it if that is taken.
func (f *Folder) makeDefault(graph string) error {
	if err := os.MkdirAll(defaultParent, 0o777); err != nil {
		return err
	}
	base := filepath.Join(defaultParent, time.Now().Format("20060102-150405")+"-"+slug(graph))
	f.path = base
	for attempt := 2; ; attempt++ {
		err := os.Mkdir(f.path, 0o777)
		if err == nil {
			f.made = []string{f.path, defaultParent}
		}
		if !errors.Is(err, fs.ErrExist) {
			return err
		}
		f.path = fmt.Sprintf("%s-%d", base, attempt)
	}
}

func (f *Folder) makeAll(dir string) error {
	for dir := filepath.Clean(dir); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Lstat(dir); !errors.Is(err, fs.ErrNotExist) {
			break
		}
		f.made = append(f.made, dir)
	}
	return os.MkdirAll(dir, 0o777)
}

func (f *Folder) removeMade() {
	for _, dir := range f.made {
		_ = syscall.Rmdir(dir) // fails, as it should, if anything else is in there
	}
}

// slug returns a part of a file name that needs no quotes in a shell.
func slug(name string) string {
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(words) == 0 {
		return "graph"
	}
	letters := []rune(strings.Join(words, "-"))
	return string(letters[:min(len(letters), maxSlug)])
}
