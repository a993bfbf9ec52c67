package network

import (
	"hash/maphash"
	"strings"
)

// nameTable numbers names in the order in which they come. It stands in for a
// map because it can look up many names at once: in a large graph each look-up
// misses the cache three times, and only independent misses overlap.
type nameTable struct {
	names []string
	slots []nameSlot // open addressing; a power of two, at most half full
	seed  maphash.Seed
	sink  byte // keeps the loads of prefetch from being optimised away
}

type nameSlot struct {
	hash   uint32
	number int32 // from 1; 0 in a free slot
}

func newNameTable() nameTable {
	return nameTable{slots: make([]nameSlot, 64), seed: maphash.MakeSeed()}
}

func (t *nameTable) hash(name string) uint32 { return uint32(maphash.String(t.seed, name)) }

// slot returns where a name is, or the free slot where it belongs.
func (t *nameTable) slot(name string, hash uint32) *nameSlot {
	for at := hash; ; at++ {
		s := &t.slots[int(at)&(len(t.slots)-1)]
		if s.number == 0 || s.hash == hash && t.names[s.number-1] == name {
			return s
		}
	}
}

// add returns the name's place in names.
func (t *nameTable) add(name string, hash uint32) int32 {
	s := t.slot(name, hash)
	if s.number != 0 {
		return s.number - 1
	}
	t.names = append(t.names, strings.Clone(name))
	*s = nameSlot{hash, int32(len(t.names))}
	if old := t.slots; 2*len(t.names) > len(old) {
		t.slots = make([]nameSlot, 2*len(old))
		for _, s := range old {
			if s.number != 0 {
				*t.slot(t.names[s.number-1], s.hash) = s
			}
		}
	}
	return int32(len(t.names) - 1)
}

const nameBatch = 256

// prefetch brings what adding the names of up to nameBatch hashes will read into the cache.
func (t *nameTable) prefetch(hashes []uint32) {
	var numbers [nameBatch]int32
	for i, hash := range hashes {
		numbers[i] = t.slots[int(hash)&(len(t.slots)-1)].number
	}
	var sink byte
	for _, number := range numbers[:len(hashes)] {
		if number != 0 && t.names[number-1] != "" {
			sink ^= t.names[number-1][0]
		}
	}
	t.sink = sink
}
