package files

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// ErrDamaged means that a file does not hold what its format requires.
var ErrDamaged = errors.New("it is damaged")

// ErrNewer ends the error for a file that a later version of the program wrote.
var ErrNewer = errors.New("use a newer cndp-actors")

// CheckFormat returns an error unless the format that a file states is from 1 to
// the latest that this version knows. The error reads well after the file's name.
func CheckFormat(found, latest int) error {
	switch {
	case found > latest:
		return fmt.Errorf("has format %d, and this version reads up to format %d; %w", found, latest, ErrNewer)
	case found < 1:
		return errors.New("states no format, so cndp-actors did not write it")
	}
	return nil
}

// Cause drops the operation and the path from an error, for a message that has its own.
func Cause(err error) error {
	if inPath, ok := errors.AsType[*fs.PathError](err); ok {
		return inPath.Err
	}
	return err
}

// Missing reports whether it is certain that nothing has this path, not even a broken link.
func Missing(path string) bool {
	_, err := os.Lstat(path)
	return errors.Is(err, fs.ErrNotExist)
}
