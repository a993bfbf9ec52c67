package textfile

import (
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"

	"github.com/cndp-actors/cndp-actors/internal/input/budget"
)

const (
	// maxLayers allows for web servers and archives that pack a packed file again.
	maxLayers = 3
	// usualWindow is the most history that xz's and zstd's strongest presets
	// keep. A file that asks for more must have the budget for it.
	usualWindow = 128 << 20
)

var (
	packedEndings = []string{".gz", ".bz2", ".xz", ".zst", ".zstd"}
	bzip2Start    = regexp.MustCompile(`^BZh[1-9]1AY&SY`)
)

// unpacked takes off every layer of packing.
func (f File) unpacked() (File, error) {
	for layer := 0; ; layer++ {
		unpack := f.unpacker()
		if unpack == nil {
			return f, f.payForText()
		}
		if layer == maxLayers {
			return File{}, fmt.Errorf("packed more than %d times over; unpack it first", maxLayers)
		}
		var err error
		if f, err = unpack(); err != nil {
			return File{}, err
		}
	}
}

// payForText charges for the lines of unpacked data, which take time however
// short they are, and for its copy in UTF-8, which may be three times as long.
func (f File) payForText() error {
	if !f.Packed {
		return nil
	}
	cost := budget.PerItem * int64(max(strings.Count(f.Data, "\n"), strings.Count(f.Data, "\r")))
	if !utf8.ValidString(f.Data) {
		cost += 3 * int64(len(f.Data))
	}
	return f.Advise(f.Budget.Spend(cost))
}

// unpacker returns what takes off the outermost layer, or nil if there is none.
func (f File) unpacker() func() (File, error) {
	switch {
	case strings.HasPrefix(f.Data, "\x1f\x8b"):
		return func() (File, error) {
			return f.measured(func(r io.Reader) (io.ReadCloser, error) { return gzip.NewReader(r) })
		}
	case bzip2Start.MatchString(f.Data[:min(len(f.Data), 10)]):
		return func() (File, error) {
			return f.measured(func(r io.Reader) (io.ReadCloser, error) { return io.NopCloser(bzip2.NewReader(r)), nil })
		}
	case strings.HasPrefix(f.Data, "\x28\xb5\x2f\xfd"), strings.HasPrefix(f.Data, "P*M\x18"): // pzstd starts with a frame to skip
		return func() (File, error) { return f.measured(f.openZstd) }
	case strings.HasPrefix(f.Data, xzMagic):
		return f.fromXZ
	}
	// NumPy's archives stay whole, so that the advice on converting one fits the file that the user has.
	if members := f.Members(); len(members) == 1 && !strings.HasSuffix(members[0].Path(), ".npy") {
		return func() (File, error) { return f.extract(members[0]) }
	}
	return nil
}

func (f File) maxWindow() int64 { return max(usualWindow, min(f.Budget.Left(), f.limit)) }

func (f File) openZstd(r io.Reader) (io.ReadCloser, error) {
	decoder, err := zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(uint64(f.maxWindow())))
	if err != nil {
		return nil, err
	}
	return decoder.IOReadCloser(), nil
}

func (f File) fromXZ() (File, error) {
	size, err := measureXZ(f.Data, f.maxWindow())
	if err != nil {
		return File{}, unpackingError(err)
	}
	return f.filled(size, func() (io.ReadCloser, error) {
		// The least dictionary leaves its size to each block's header.
		r, err := xz.ReaderConfig{DictCap: 4096}.NewReader(strings.NewReader(f.Data))
		return io.NopCloser(r), err
	})
}

// measured unpacks the data once without keeping it, so that a small file that
// unpacks too far takes no memory.
func (f File) measured(open func(io.Reader) (io.ReadCloser, error)) (File, error) {
	r, err := open(strings.NewReader(f.Data))
	if err != nil {
		return File{}, unpackingError(err)
	}
	size, err := io.Copy(io.Discard, io.LimitReader(r, min(f.limit, f.Budget.Left())+1))
	if _ = r.Close(); err != nil {
		return File{}, unpackingError(err)
	}
	return f.filled(size, func() (io.ReadCloser, error) { return open(strings.NewReader(f.Data)) })
}

// filled returns the file with the data that open gives, whose size is known.
func (f File) filled(size int64, open func() (io.ReadCloser, error)) (File, error) {
	if size > f.limit {
		return File{}, fmt.Errorf("unpacked, it is %w", tooLarge(f.limit))
	}
	f.Packed = true
	if err := f.Budget.Spend(size); err != nil {
		return File{}, f.Advise(err)
	}
	r, err := open()
	if err != nil {
		return File{}, unpackingError(err)
	}
	defer func() { _ = r.Close() }()
	if f.Data, err = readAll(r, size, size); int64(len(f.Data)) != size && err == nil || errors.As(err, new(tooLarge)) {
		err = errors.New("its size is not the declared one")
	}
	if err != nil {
		return File{}, unpackingError(err)
	}
	if slices.Contains(packedEndings, f.Extension()) {
		f.Name = strings.TrimSuffix(f.Name, filepath.Ext(f.Name))
	}
	return f, nil
}

var errWindow = errors.New("it was packed with a window too large for a file of its size; unpack it first")

func unpackingError(err error) error {
	if errors.Is(err, errWindow) || errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded) {
		return errWindow
	}
	return fmt.Errorf("the packed data is damaged or cut short: %w", err)
}

// Advise adds the way out to the error of a packed file that has exceeded its
// budget. It returns other errors as they are.
func (f File) Advise(err error) error {
	if f.Packed && errors.Is(err, budget.ErrExceeded) {
		return fmt.Errorf("%w; if you trust it, unpack it and name the unpacked file", err)
	}
	return err
}
