package network

import (
	"archive/zip"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// sheet is a worksheet as comma-separated text, with a line for each row.
type sheet struct{ name, text string }

func (s sheet) table() table { return openTable(s.text, Options{Delimiter: ","}) }

func isZip(data string) bool { return strings.HasPrefix(data, "PK\x03\x04") }

// readSheets returns a workbook's sheets that hold anything. Numbers are as
// stored, not as rounded for display.
func readSheets(data string) ([]sheet, error) {
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook or archive is damaged or cut short: %w", err)
	}
	if !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasSuffix(f.Name, "workbook.xml") }) {
		return nil, errors.New("this is a zip archive but not an xlsx workbook; unpack it, or save it as xlsx or CSV")
	}
	// With equal limits nothing is unpacked into temporary files.
	book, err := excelize.OpenReader(strings.NewReader(data), excelize.Options{UnzipSizeLimit: maxWorkbookBytes, UnzipXMLSizeLimit: maxWorkbookBytes})
	if err != nil {
		return nil, fmt.Errorf("cannot open the workbook: %w", err)
	}
	defer func() { _ = book.Close() }()
	var sheets []sheet
	for _, name := range book.GetSheetList() {
		text, err := sheetText(book, name)
		if err != nil {
			return nil, fmt.Errorf("sheet %s: %w", quote(name), err)
		}
		if strings.Trim(text, ",\n") != "" {
			sheets = append(sheets, sheet{name, text})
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
		if text.Len() > maxWorkbookBytes || count > excelize.TotalRows {
			return "", fmt.Errorf("larger than the limit of %d MiB or %d rows", maxWorkbookBytes>>20, excelize.TotalRows)
		}
	}
	out.Flush()
	return text.String(), rows.Error()
}

// chooseSheet narrows the sheets by each test in turn that some of them pass.
func chooseSheet(sheets []sheet, n *notes, tests ...func(sheet) bool) (sheet, bool) {
	left := sheets
	for _, test := range tests {
		if passed := slices.DeleteFunc(slices.Clone(left), func(s sheet) bool { return !test(s) }); len(passed) > 0 {
			left = passed
		}
	}
	if len(sheets) > 1 {
		n.add("read the sheet %s", quote(left[0].name))
	}
	return left[0], len(left) == 1
}

func sheetNames(sheets []sheet) string {
	var names []string
	for _, s := range sheets {
		names = append(names, s.name)
	}
	return quoteAll(names)
}

func readWorkbook(b *builder, data string, options Options) error {
	sheets, err := readSheets(data)
	if err != nil {
		return err
	}
	called := func(s sheet) bool { return strings.EqualFold(s.name, options.Sheet) }
	if options.Sheet != "" && !slices.ContainsFunc(sheets, called) {
		return fmt.Errorf("-sheet is %s, but the sheets that hold anything are %s", quote(options.Sheet), sheetNames(sheets))
	}
	chosen, ok := chooseSheet(sheets, &b.notes, called,
		func(s sheet) bool { return widest(s.table().sample) > 1 },
		func(s sheet) bool { t := s.table(); _, _, named := t.findHeader(); return named },
		func(s sheet) bool { return hasWord(s.name, "edges edge links connections ties network matrix") },
		func(s sheet) bool { return !hasWord(s.name, "nodes vertices costs cost notes readme about") })
	if !ok {
		return fmt.Errorf("the workbook has the sheets %s; name the one that holds the graph with -sheet", sheetNames(sheets))
	}
	format := options.Format
	if format == "xlsx" {
		format = ""
	}
	options.Delimiter = ","
	if _, err := readRows(b, source{text: chosen.text, options: options}.skipping(options.Skip), format); err != nil {
		return fmt.Errorf("sheet %s: %w", quote(chosen.name), err)
	}
	return nil
}
