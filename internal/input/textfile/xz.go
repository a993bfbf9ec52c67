package textfile

import (
	"encoding/binary"
	"errors"
	"io"
	"strings"

	"github.com/ulikunitz/xz/lzma"
)

const xzMagic = "\xfd7zXZ\x00"

// xzHeaders walks the headers of an xz file. Past the end it reads zeros, which
// end every loop, and remembers that the file was short.
type xzHeaders struct {
	data  string
	at    int
	short bool
}

func (x *xzHeaders) take(count int) []byte {
	if x.skip(count); x.short {
		return make([]byte, count)
	}
	return []byte(x.data[x.at-count : x.at])
}

func (x *xzHeaders) skip(count int) {
	x.short = x.short || count > len(x.data)-x.at
	x.at = min(x.at+count, len(x.data))
}

func (x *xzHeaders) align() { x.skip(-x.at & 3) }

// ReadByte lets [binary.ReadUvarint] read xz's numbers.
func (x *xzHeaders) ReadByte() (byte, error) { return x.take(1)[0], nil }

func (x *xzHeaders) number() uint64 { n, _ := binary.ReadUvarint(x); return n }

func (x *xzHeaders) chunkSize() int { return int(binary.BigEndian.Uint16(x.take(2))) + 1 }

// measureXZ returns the unpacked size, from the headers alone. The decoder has
// no limits of its own: it allocates whatever dictionary each block asks for.
func measureXZ(data string, maxWindow int64) (size int64, err error) {
	const (
		streamHeader, streamFooter, indexCheck = 12, 12, 4
		windowsPerFile                         = 16 // beyond those that the blocks fill
	)
	x := xzHeaders{data: data}
	var windows int64
	for x.at < len(data) && !x.short {
		header := x.take(streamHeader)
		if !x.short && !strings.HasPrefix(string(header), xzMagic) {
			return 0, errors.New("something else follows the xz stream")
		}
		checkBytes := 0
		if kind := int(header[7] & 15); kind > 0 {
			checkBytes = 4 << ((kind - 1) / 3)
		}
		for words := int(x.take(1)[0]); words > 0; words = int(x.take(1)[0]) {
			window, err := x.blockWindow(4*words + 3)
			if err != nil {
				return 0, err
			}
			size += x.blockSize()
			if windows += window; window > maxWindow || windows > windowsPerFile*(maxWindow+size) {
				return 0, errWindow
			}
			x.align()
			x.skip(checkBytes)
		}
		for records := x.number(); records > 0 && !x.short; records-- {
			x.number()
			x.number()
		}
		x.align()
		x.skip(indexCheck + streamFooter)
		for strings.HasPrefix(data[x.at:], "\x00\x00\x00\x00") {
			x.skip(4)
		}
	}
	if x.short {
		return 0, io.ErrUnexpectedEOF
	}
	return size, nil
}

// blockWindow reads the rest of a block's header, and returns its dictionary's size.
func (x *xzHeaders) blockWindow(headerBytes int) (int64, error) {
	const lzma2, hasPackedSize, hasUnpackedSize = 0x21, 0x40, 0x80
	header := xzHeaders{data: string(x.take(headerBytes))}
	if x.short {
		return 0, io.ErrUnexpectedEOF
	}
	flags := header.take(1)[0]
	for _, field := range []byte{hasPackedSize, hasUnpackedSize} {
		if flags&field != 0 {
			header.number()
		}
	}
	filter := header.take(3) // its kind, the size of its properties, and the dictionary's code
	if filter[0] != lzma2 {
		return 0, errors.New("a block has a filter other than LZMA2, so only xz itself may unpack it")
	}
	return lzma.DecodeDictCap(filter[2])
}

// blockSize passes over a block's LZMA2 chunks, and adds up their unpacked sizes.
func (x *xzHeaders) blockSize() (size int64) {
	const packed, withProperties = 0x80, 0xc0
	for control := x.take(1)[0]; control != 0; control = x.take(1)[0] {
		unpacked := x.chunkSize()
		stored := unpacked
		if control >= packed {
			unpacked += int(control&0x1f) << 16
			stored = x.chunkSize()
		}
		if control >= withProperties {
			stored++
		}
		x.skip(stored)
		size += int64(unpacked)
	}
	return size
}
