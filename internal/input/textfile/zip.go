package textfile

import (
	"archive/zip"
	"errors"
	"fmt"
	"math"
	"path"
	"regexp"
	"slices"
	"strings"
)

var (
	// A workbook or an office document is a zip archive too, but its parts are not files of the user's.
	documentPart = regexp.MustCompile(`^(\[Content_Types\]\.xml|mimetype|.*workbook\.xml)$`)
	// What archivers add, and what describes the data.
	besideData = regexp.MustCompile(`(?i)(^|/)(__MACOSX/.*|\.[^/]*|thumbs\.db|(read_?me|licen[cs]e|copying|citation)([._-][^/]*)?|[^/]*\.(md|html?|pdf|bib|png|jpe?g))$`)
)

// Member is a file in a zip archive.
type Member struct{ entry *zip.File }

// Path returns the member's name, with its folders.
func (m Member) Path() string { return m.entry.Name }

// Members returns the files of a zip archive that may hold data. It returns
// none for anything else: a workbook, a damaged archive, or no archive at all.
func (f File) Members() []Member {
	if !strings.HasPrefix(f.Data, "PK\x03\x04") {
		return nil
	}
	archive, err := zip.NewReader(strings.NewReader(f.Data), int64(len(f.Data)))
	if err != nil {
		return nil
	}
	var members []Member
	for _, entry := range archive.File {
		if documentPart.MatchString(entry.Name) {
			return nil
		}
		if !entry.FileInfo().IsDir() && !besideData.MatchString(entry.Name) {
			members = append(members, Member{entry})
		}
	}
	// Collections of networks put x.txt beside x.gml to describe it.
	if text := slices.IndexFunc(members, func(m Member) bool { return path.Ext(m.Path()) == ".txt" }); text >= 0 && len(members) == 2 {
		if other := members[1-text]; slices.Contains([]string{".gml", ".graphml", ".gexf", ".net", ".paj", ".mtx"}, strings.TrimPrefix(other.Path(), strings.TrimSuffix(members[text].Path(), ".txt"))) {
			return []Member{other}
		}
	}
	return members
}

// Open returns one of the archive's members, unpacked, at the cost of the archive's budget.
func (f File) Open(m Member) (File, error) {
	f, err := f.extract(m)
	if err != nil {
		return File{}, err
	}
	return f.unpacked()
}

func (f File) extract(m Member) (File, error) {
	const encrypted = 1
	switch {
	case m.entry.Flags&encrypted != 0:
		return File{}, errors.New("the zip archive needs a password; unpack it and name the file inside")
	case m.entry.Method != zip.Store && m.entry.Method != zip.Deflate:
		return File{}, fmt.Errorf("the zip archive is packed by method %d, not by Deflate; unpack it and name the file inside", m.entry.Method)
	}
	inner, err := f.filled(int64(min(m.entry.UncompressedSize64, math.MaxInt64)), m.entry.Open)
	inner.Name = path.Base(m.Path())
	return inner, err
}
