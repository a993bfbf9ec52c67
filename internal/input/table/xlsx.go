package table

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// workbook is an xlsx file being read (ECMA-376, part 1). No library does this,
// because excelize drops checksum and XML errors, and expands a row without bound.
type workbook struct {
	parts   map[string]*zip.File // by name in lower case, until they are read
	budget  *budget.Budget
	strings []string // which cells refer to by number
}

// ReadSheets returns a workbook's sheets that hold anything. Numbers are as
// stored, not as rounded for display. It refuses a workbook with any damaged part.
func ReadSheets(data string, memory *budget.Budget) ([]Sheet, error) {
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook or archive is damaged or cut short: %w", err)
	}
	w := workbook{parts: map[string]*zip.File{}, budget: memory}
	var main string
	var unpacked uint64
	for _, f := range archive.File {
		name := partName("", f.Name)
		if w.parts[name] = f; path.Base(name) == "workbook.xml" {
			main = name
		}
		unpacked += min(f.UncompressedSize64, network.MaxWorkbookBytes+1)
	}
	if main == "" {
		return nil, errors.New("this is a zip archive but not an xlsx workbook, or a damaged one; unpack it, or save it as xlsx or CSV")
	}
	// The zip reader fails on a part that is larger than it declares.
	if err := memory.Spend(int64(unpacked)); err != nil {
		return nil, err
	}
	if unpacked > network.MaxWorkbookBytes {
		return nil, errTooLarge
	}
	var sheets []Sheet
	if err = w.verify(archive.File); err == nil {
		sheets, err = w.sheets(main)
	}
	switch {
	case errors.Is(err, budget.ErrExceeded), errors.Is(err, errTooLarge):
		return nil, err
	case err != nil:
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	case len(sheets) == 0:
		return nil, errors.New("the workbook is empty")
	}
	return sheets, nil
}

var errTooLarge = fmt.Errorf("unpacked, the workbook is larger than the limit of %d MiB", network.MaxWorkbookBytes>>20)

// verify unpacks every part to its end, where its checksum is tested, and pays
// for its tags and attributes before any is parsed.
func (w *workbook) verify(parts []*zip.File) error {
	for _, f := range parts {
		r, err := f.Open()
		if err != nil {
			return err
		}
		_, err = io.Copy(markupMeter{w.budget}, r)
		if err = cmp.Or(err, r.Close()); err != nil {
			return err
		}
	}
	return nil
}

// markupMeter charges a budget for the XML that is written to it.
type markupMeter struct{ *budget.Budget }

func (m markupMeter) Write(xml []byte) (int, error) {
	return len(xml), m.Spend(int64(tagCost*bytes.Count(xml, []byte("<")) + attributeCost*bytes.Count(xml, []byte("="))))
}

// partName resolves the name by which a part in a folder refers to another.
func partName(folder, name string) string {
	if name = strings.ToLower(strings.ReplaceAll(name, `\`, "/")); path.IsAbs(name) {
		folder = ""
	}
	return path.Join("/", folder, name)
}

func (w *workbook) sheets(main string) (sheets []Sheet, err error) {
	folder, targets, shared := path.Dir(main), map[string]string{}, ""
	err = w.read(path.Join(folder, "_rels", "workbook.xml.rels"), func(e element) error {
		if e.name == "Relationship" {
			if targets[e.attr("Id")] = partName(folder, e.attr("Target")); strings.HasSuffix(e.attr("Type"), "/sharedStrings") {
				shared = targets[e.attr("Id")]
			}
		}
		return nil
	})
	if usual := path.Join(folder, "sharedstrings.xml"); w.parts[shared] == nil {
		shared = usual
	}
	if err == nil && w.parts[shared] != nil {
		err = w.read(shared, func(e element) error {
			if e.name != "si" {
				return nil
			}
			w.strings = append(w.strings, csvCell(e.text))
			return w.budget.Spend(bytesPerString)
		})
	}
	if err != nil {
		return nil, err
	}
	err = w.read(main, func(e element) error {
		if e.name != "sheet" {
			return nil
		}
		s := sheetWriter{workbook: w, width: 2}
		if err := w.read(targets[e.attr("id")], s.add); err != nil {
			return fmt.Errorf("sheet %s: %w", parse.Quote(e.attr("name")), err)
		}
		if text := s.text.String(); strings.Trim(text, ",\n") != "" {
			sheets = append(sheets, Sheet{e.attr("name"), text})
		}
		return nil
	})
	return sheets, err
}

// element is an XML element that has ended.
type element struct {
	name  string
	attrs []xml.Attr
	text  string // of a cell or a shared string: its value, without formula or phonetic reading
}

func (e element) attr(name string) string {
	for _, a := range e.attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// read visits the elements of a part. No part is read twice, since it was paid for once.
func (w *workbook) read(name string, visit func(element) error) error {
	f := w.parts[name]
	if f == nil {
		return fmt.Errorf("its part %s is missing", parse.Quote(name))
	}
	delete(w.parts, name)
	r, err := f.Open()
	if err != nil {
		return err
	}
	defer func() { _ = r.Close() }()
	return walk(xml.NewDecoder(r), visit)
}

func walk(decoder *xml.Decoder, visit func(element) error) error {
	decoder.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		encoding, err := htmlindex.Get(name)
		if err != nil {
			return nil, err
		}
		return encoding.NewDecoder().Reader(r), nil
	}
	var open []element
	var text []byte
	for complete := false; ; {
		token, err := decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			if open = append(open, element{name: token.Name.Local, attrs: token.Attr}); len(open) > network.MaxNesting {
				return errors.New("its XML is nested too deeply")
			}
		case xml.CharData:
			if n := len(open); n > 1 && (open[n-1].name == "v" || open[n-1].name == "t" && open[n-2].name != "rPh") {
				text = append(text, token...)
			}
		case xml.EndElement:
			e := open[len(open)-1]
			if open, complete = open[:len(open)-1], true; e.name == "c" || e.name == "si" {
				e.text, text = string(text), text[:0]
			}
			err = visit(e)
		}
		switch {
		case err == io.EOF && complete: //nolint:errorlint // only the bare error means a clean end
			return nil
		case err != nil:
			return err
		}
	}
}
