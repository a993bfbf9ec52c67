package textfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/budget"
)

// File is a file's contents, out of any packing.
type File struct {
	Data   string
	Name   string         // without the endings of its packing; of a zip archive's one file, that file's
	Packed bool           // the data was unpacked
	Budget *budget.Budget // what unpacking has left of it
	limit  int64
}

// Extension returns the ending of the file's name, in lower case.
func (f File) Extension() string { return strings.ToLower(filepath.Ext(f.Name)) }

// Load returns the data that [LoadFile] finds.
func Load(path string, stdin io.Reader, limit int64) (string, error) {
	f, err := LoadFile(path, stdin, limit)
	return f.Data, err
}

// LoadFile reads a file, or stdin when the path is "-". It unpacks gzip, bzip2,
// xz, zstd and a zip archive of one file. It refuses more than limit bytes,
// packed or not, and more than the file's budget. Its errors do not repeat the path.
func LoadFile(path string, stdin io.Reader, limit int64) (File, error) {
	data, err := slurp(path, stdin, limit)
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	if err != nil {
		return File{}, err
	}
	return File{Data: data, Name: filepath.Base(path), Budget: budget.For(len(data)), limit: limit}.unpacked()
}

func slurp(path string, stdin io.Reader, limit int64) (string, error) {
	if path == "-" {
		if stdin == nil {
			return "", errors.New("not available here; name a file")
		}
		return readAll(stdin, 0, limit)
	}
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = f.Close() }()
	info, err := f.Stat()
	switch {
	case err != nil:
		return "", err
	case info.IsDir():
		return "", errors.New("this is a folder, not a file")
	case info.Size() > limit:
		return "", tooLarge(limit)
	}
	return readAll(f, info.Size(), limit)
}

type tooLarge int64

func (limit tooLarge) Error() string {
	return fmt.Sprintf("larger than the limit of %d MiB", int64(limit)>>20)
}

func readAll(r io.Reader, expected, limit int64) (string, error) {
	data := new(collector)
	data.expected.Grow(int(expected))
	size, err := io.Copy(data, io.LimitReader(r, limit+1))
	if size > limit {
		return "", tooLarge(limit)
	}
	return data.String(), err
}

// collector gathers what is written to it. What exceeds the expected size is joined once
// at the end, since a buffer that grew step by step would allocate five times as much.
type collector struct {
	expected strings.Builder
	beyond   []string
}

func (c *collector) Write(data []byte) (int, error) {
	if c.beyond == nil && c.expected.Len()+len(data) <= c.expected.Cap() {
		return c.expected.Write(data)
	}
	c.beyond = append(c.beyond, string(data))
	return len(data), nil
}

func (c *collector) String() string {
	return strings.Join(append([]string{c.expected.String()}, c.beyond...), "") // one piece is not copied
}
