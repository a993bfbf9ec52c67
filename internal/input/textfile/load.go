package textfile

import (
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/klauspost/compress/gzip"
)

// Load returns the bytes of a file, or of stdin when the path is "-", unpacked
// if they are gzip or bzip2. It refuses more than limit bytes, packed or not.
// Its errors do not repeat the path.
func Load(path string, stdin io.Reader, limit int64) (string, error) {
	data, err := slurp(path, stdin, limit)
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	// Some web servers pack a packed file again.
	for layer := 0; layer < 2 && err == nil; layer++ {
		data, err = unpack(data, limit)
	}
	return data, err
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
	var data strings.Builder
	data.Grow(int(expected))
	size, err := io.Copy(&data, io.LimitReader(r, limit+1))
	if size > limit {
		return "", tooLarge(limit)
	}
	return data.String(), err
}

// unpack measures the contents before it keeps them, so that a small file that
// unpacks past the limit takes no memory.
func unpack(data string, limit int64) (string, error) {
	var open func() (io.Reader, error)
	switch {
	case strings.HasPrefix(data, "\x1f\x8b"):
		open = func() (io.Reader, error) { return gzip.NewReader(strings.NewReader(data)) }
	case len(data) > 10 && data[:3] == "BZh" && data[4:10] == "1AY&SY":
		open = func() (io.Reader, error) { return bzip2.NewReader(strings.NewReader(data)), nil }
	default:
		return data, nil
	}
	var size int64
	r, err := open()
	if err == nil {
		size, err = io.Copy(io.Discard, io.LimitReader(r, limit+1))
	}
	if size > limit {
		return "", fmt.Errorf("unpacked, it is %w", tooLarge(limit))
	}
	if err == nil {
		r, err = open()
	}
	if err != nil {
		return "", fmt.Errorf("the packed data is damaged or cut short: %w", err)
	}
	return readAll(r, size, limit)
}
