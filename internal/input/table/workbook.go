package table

import (
	"archive/zip"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// Sheet is a worksheet as comma-separated text, with a line for each row.
type Sheet struct{ Name, Text string }

// Table opens the sheet's text.
func (s Sheet) Table() Table { return Open(s.Text, network.Options{Delimiter: ","}) }

// IsZip reports whether the data starts as a zip archive does, and so as a workbook.
func IsZip(data string) bool { return strings.HasPrefix(data, "PK\x03\x04") }

// ReadSheets returns a workbook's sheets that hold anything. Numbers are as
// stored, not as rounded for display.
func ReadSheets(data string) ([]Sheet, error) {
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook or archive is damaged or cut short: %w", err)
	}
	if !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasSuffix(f.Name, "workbook.xml") }) {
		return nil, errors.New("this is a zip archive but not an xlsx workbook; unpack it, or save it as xlsx or CSV")
	}
	// With equal limits nothing is unpacked into temporary files.
	book, err := excelize.OpenReader(strings.NewReader(data), excelize.Options{UnzipSizeLimit: network.MaxWorkbookBytes, UnzipXMLSizeLimit: network.MaxWorkbookBytes})
	if err != nil {
		return nil, fmt.Errorf("cannot open the workbook: %w", err)
	}
	defer func() { _ = book.Close() }()
	var sheets []Sheet
	for _, name := range book.GetSheetList() {
		text, err := sheetText(book, name)
		if err != nil {
			return nil, fmt.Errorf("sheet %s: %w", parse.Quote(name), err)
		}
		if strings.Trim(text, ",\n") != "" {
			sheets = append(sheets, Sheet{name, text})
		}
	}
	if len(sheets) == 0 {
		return nil, errors.New("the workbook is empty")
	}
	return sheets, nil
}

var lineEnds = strings.NewReplacer("\r\n", " ", "\n", " ", "\r", " ")

func sheetText(book *excelize.File, name string) (string, error) {
	rows, err := book.Rows(name)
	if err != nil {
		return "", err
	}
	defer func() { _ = rows.Close() }()
	var text strings.Builder
	out := csv.NewWriter(&text)
	width := 2
	for count := 1; rows.Next(); count++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return "", err
		}
		for i, cell := range cells {
			cells[i] = lineEnds.Replace(cell)
		}
		// A sheet does not store the empty cells at a row's end.
		if width = max(width, len(cells)); len(cells) > 0 {
			cells = append(cells, make([]string, width-len(cells))...)
		}
		if err := out.Write(cells); err != nil {
			return "", err
		}
		if text.Len() > network.MaxWorkbookBytes || count > excelize.TotalRows {
			return "", fmt.Errorf("larger than the limit of %d MiB or %d rows", network.MaxWorkbookBytes>>20, excelize.TotalRows)
		}
	}
	out.Flush()
	return text.String(), rows.Error()
}

// ChooseSheet narrows the sheets by each test in turn that some of them pass.
func ChooseSheet(sheets []Sheet, n *network.Notes, tests ...func(Sheet) bool) (Sheet, bool) {
	left := sheets
	for _, test := range tests {
		if passed := slices.DeleteFunc(slices.Clone(left), func(s Sheet) bool { return !test(s) }); len(passed) > 0 {
			left = passed
		}
	}
	if len(sheets) > 1 {
		n.Add("read the sheet %s", parse.Quote(left[0].Name))
	}
	return left[0], len(left) == 1
}

// SheetNames lists the sheets for a message.
func SheetNames(sheets []Sheet) string {
	var names []string
	for _, s := range sheets {
		names = append(names, s.Name)
	}
	return parse.QuoteAll(names)
}
