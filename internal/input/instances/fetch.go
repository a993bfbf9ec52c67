package instances

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
)

const repository = "https://raw.githubusercontent.com/xuebo100/PyCNP/"

// DefaultBase is the address of the published files: PyCNP's copies, at a fixed commit.
const DefaultBase = repository + "46a78f9b62f8f365c7d841c8ed0bc225ae2978ab/Instances/CNP"

// fallbackBase has the same files under a tag. The commit's branch has been
// rewritten before, and a commit that no branch holds may disappear.
const fallbackBase = repository + "v0.1.5/Instances/CNP"

// fetchTimeout lets the largest file arrive at under 10 kB/s.
const fetchTimeout = 5 * time.Minute

// ParseBases checks the address under which the files are, each at folder/file,
// and returns those to try in turn. Only [DefaultBase] has a fallback: whoever
// names a mirror wants no other server to be asked.
func ParseBases(address string) (bases []*url.URL, err error) {
	addresses := []string{address}
	if address == DefaultBase {
		addresses = append(addresses, fallbackBase)
	}
	for _, address := range addresses {
		base, err := url.Parse(address)
		if err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" {
			return nil, fmt.Errorf("the base address %q must begin with https:// or http:// and a host", address)
		}
		bases = append(bases, base)
	}
	return bases, nil
}

// Create makes the store's folder if need be.
func (s Store) Create() error {
	if s.Dir == "" {
		return errors.New("this system has no cache folder; name a folder with -data")
	}
	return os.MkdirAll(s.Dir, 0o777)
}

// Fetch downloads an instance's file unless the store has it already, and
// reports whether it did. It keeps the first whole file with the right checksum that a base gives.
// Another file of that name is replaced in the cache, but not in a chosen folder.
func (s Store) Fetch(ctx context.Context, bases []*url.URL, in Instance) (fetched bool, err error) {
	switch _, err := s.read(in); {
	case err == nil:
		return false, nil
	case s.Chosen && errors.Is(err, errChecksum):
		return false, fmt.Errorf("%s is in the way: %w; move it or delete it", s.path(in), err)
	}
	var failures []error
	for _, base := range bases {
		address := base.JoinPath(in.folder, in.File)
		data, err := in.download(ctx, address)
		if err == nil {
			return true, files.WriteBytes(s.path(in), data)
		}
		failures = append(failures, fmt.Errorf("fetching %s from %s: %w", in.Name, address.Redacted(), err))
		if ctx.Err() != nil {
			break
		}
	}
	return false, errors.Join(failures...)
}

func (in Instance) download(ctx context.Context, address *url.URL) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address.String(), nil)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: fetchTimeout}).Do(request)
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return nil, failure.Err // the caller names the address
	} else if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered %s", response.Status)
	}
	return in.check(response.Body)
}
