// Package budget bounds the memory that reading one file may take, in
// proportion to the file's size, so that a small file cannot unpack or expand
// into more than the machine holds.
package budget

import (
	"errors"
	"fmt"
)

// A file may take Base bytes, and PerByte more for each of its own. Real files
// seldom pack to less than a hundredth of their size, and Base covers the small
// ones that do.
const (
	Base    = 64 << 20
	PerByte = 500
)

// PerItem is charged for each line, value or statement that a reader will pass
// over. It makes the budget a bound on time too.
const PerItem = 24

// ErrExceeded is in the chain of every error that [Budget.Spend] returns.
var ErrExceeded = errors.New("the file expands too far")

// Budget counts the bytes that a file has been unpacked or expanded into. One
// budget serves all the layers of a file. A nil budget has no limit.
type Budget struct{ fileBytes, spent int64 }

// For returns the budget of a file that has the size as it is stored.
func For(fileBytes int) *Budget { return &Budget{fileBytes: int64(fileBytes)} }

func (b *Budget) total() int64 { return Base + PerByte*b.fileBytes }

// Left returns how many bytes may still be spent.
func (b *Budget) Left() int64 {
	if b == nil {
		return 1 << 62
	}
	return b.total() - b.spent
}

// Spend takes bytes from the budget, or fails and takes none. Call it before
// allocating them.
func (b *Budget) Spend(bytes int64) error {
	switch {
	case b == nil:
	case bytes < 0 || bytes > b.Left(): // a negative size has overflowed
		return fmt.Errorf("%w: its %d bytes may take %d MiB of memory, and it needs more", ErrExceeded, b.fileBytes, b.total()>>20)
	default:
		b.spent += bytes
	}
	return nil
}
