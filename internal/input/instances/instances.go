// Package instances knows the benchmark graphs by name. It finds, checks and
// downloads their published files, and generates stand-ins for the paper's 16.
package instances

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
)

// DataVariable is the environment variable that stands in for -data.
const DataVariable = "CNDP_DATA"

// maxFileSize is several times the largest published file.
const maxFileSize = 16 << 20

var errChecksum = errors.New("its SHA-256 differs from the published file's")

// Instance is a named benchmark graph. The counts are the published graph's.
type Instance struct {
	Name   string
	folder string // under the base address
	File   string
	Nodes  int
	Edges  int
	SHA256 string
	model  model // nil if there is no stand-in
}

// Select returns the instances in a comma list of names. An empty list means
// all of them, the paper's first.
func Select(names string) ([]Instance, error) {
	if names == "" {
		return slices.Clone(catalogue), nil
	}
	var list []Instance
	for name := range strings.SplitSeq(names, ",") {
		in, err := Find(strings.TrimSpace(name))
		if err != nil {
			return nil, err
		}
		list = append(list, in)
	}
	return list, nil
}

// Find returns the instance of that name, in any letter case.
func Find(name string) (Instance, error) {
	var names []string
	for _, in := range catalogue {
		if strings.EqualFold(in.Name, name) {
			return in, nil
		}
		names = append(names, in.Name)
	}
	return Instance{}, fmt.Errorf("unknown instance %q%s; cndp-actors instances lists them all", name, suggest.Hint(name, names))
}

// Store is a folder of published files.
type Store struct {
	Dir    string // empty if the system has no cache folder
	Chosen bool   // the user named it, so a file that it lacks has no stand-in
}

// NewStore returns the given folder, or else that of [DataVariable], or else
// the user's cache.
func NewStore(dir string) Store {
	if dir = cmp.Or(dir, os.Getenv(DataVariable)); dir != "" {
		return Store{Dir: dir, Chosen: true}
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		return Store{}
	}
	return Store{Dir: filepath.Join(cache, "cndp-actors", "instances")}
}

// Read returns the checked bytes of an instance's published file. It returns
// nil and no error when the stand-in is to be used.
func (s Store) Read(in Instance) ([]byte, error) {
	data, err := s.read(in)
	switch {
	case err == nil:
		return data, nil
	case errors.Is(err, errChecksum):
		return nil, fmt.Errorf("%s is not %s: %w; delete it and fetch it again, or read it with -graph", s.path(in), in.Name, err)
	case !errors.Is(err, fs.ErrNotExist):
		return nil, err
	case s.Chosen:
		return nil, fmt.Errorf("%s: %w; check -data and $%s, or download %s with cndp-actors fetch",
			s.path(in), fs.ErrNotExist, DataVariable, in.Name)
	case in.model == nil:
		return nil, fmt.Errorf("%s has no stand-in and its %w; run cndp-actors fetch, or name its folder with -data", in.Name, fs.ErrNotExist)
	}
	return nil, nil
}

func (s Store) path(in Instance) string { return filepath.Join(s.Dir, in.File) }

func (s Store) read(in Instance) ([]byte, error) {
	if s.Dir == "" {
		return nil, fs.ErrNotExist
	}
	file, err := os.Open(s.path(in))
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return in.check(file)
}

func (in Instance) check(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxFileSize))
	if err != nil {
		return nil, err
	}
	if sum := sha256.Sum256(data); hex.EncodeToString(sum[:]) != in.SHA256 {
		return nil, errChecksum
	}
	return data, nil
}
