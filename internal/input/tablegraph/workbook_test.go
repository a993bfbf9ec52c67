package tablegraph_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

func workbook(t *testing.T, sheets map[string][]string) string {
	t.Helper()
	book := excelize.NewFile()
	for name, rows := range sheets {
		if _, err := book.NewSheet(name); err != nil {
			t.Fatal(err)
		}
		for y, r := range rows {
			for x, cell := range strings.Split(r, "|") {
				at, _ := excelize.CoordinatesToCellName(x+2, y+1)
				err := book.SetCellStr(name, at, cell)
				if value, ok := parse.Number(cell); ok && cell[0] != '0' {
					rounded, _ := book.NewStyle(&excelize.Style{NumFmt: 3})
					err = errors.Join(book.SetCellFloat(name, at, value, -1, 64), book.SetCellStyle(name, at, at, rounded))
				}
				if err != nil {
					t.Fatal(err)
				}
			}
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestWorkbooks(t *testing.T) {
	both := workbook(t, map[string][]string{
		"Sites": {"Name|Cost", "007|1234.5", "1000|2", "a, b|3"},
		"Data":  {"Our network", "", "From|To|Note", "007|1000", "1000|a, b|two\nlines"},
	})
	years := workbook(t, map[string][]string{"2030": {"from|to", "a|b"}, "2031": {"from|to", "a|c"}})
	networktest.Check(t, []networktest.Sample{
		{Name: "edges", Text: both, Format: "xlsx", Graph: "007-1000|1000-a, b", Note: `sheet "Data"`},
		{Name: "matrix", Text: workbook(t, map[string][]string{"M": {"|a|b|c", "a||x", "b|||1", "c"}}), Format: "xlsx", Graph: "a-b|b-c"},
		{Name: "sheet unclear", Text: years, Err: "-sheet"},
		{Name: "sheet by flag", Text: years, Options: network.Options{Sheet: "2031"}, Format: "xlsx", Graph: "a-c"},
		{Name: "bad row", Text: workbook(t, map[string][]string{"E": {"from|to", "a|b", "|b"}}), Err: `sheet "E": line 3`},
		{Name: "cut short", Text: both[:len(both)/2], Err: "cut short"},
	})
	costs, err := nodedata.ReadCosts(networktest.MustRead(t, both), "-", strings.NewReader(both), nil)
	if err != nil || !slices.Equal(costs, []float64{2, 1234.5, 3}) {
		t.Errorf("costs %v, %v", costs, err)
	}
}

// rawBook packs a sheet's rows and shared strings as they are.
func rawBook(t testing.TB, rows, shared string) string {
	t.Helper()
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for _, part := range [][2]string{
		{"xl/workbook.xml", `<workbook xmlns:r="r"><sheets><sheet name="S" r:id="a"/></sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Target="/xl/worksheets/s.xml"/></Relationships>`},
		{"xl/sharedStrings.xml", "<sst>" + shared + "</sst>"},
		{"xl/worksheets/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"},
	} {
		f, err := w.Create(part[0])
		if err == nil {
			_, err = io.WriteString(f, part[1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

const (
	cellKinds = `<row><c t="s"><v>0</v></c><c t="inlineStr"><is><t>b_x0020_c</t></is></c></row>` +
		`<row r="4"><c r="A4" t="str"><f>A1</f><v>ann</v></c><c r="B4"><v>7</v></c><c r="D4" s="1"/></row>`
	richText = `<si><r><t>a</t></r><r><t>nn</t></r><rPh><t>reading</t></rPh></si>`
)

func TestWorkbookCells(t *testing.T) {
	networktest.Check(t, []networktest.Sample{
		{Name: "kinds", Text: rawBook(t, cellKinds, richText), Format: "xlsx", Graph: "7-ann|ann-b c"},
		{Name: "text missing", Text: rawBook(t, cellKinds, ""), Err: "damaged"},
		{Name: "bare ampersand", Text: rawBook(t, cellKinds+"<row><c><v>R&D</v></c></row>", richText), Err: "damaged"},
		{Name: "sheet cut short", Text: rawBook(t, cellKinds+"<row><c>", richText), Err: "damaged"},
		{Name: "beyond the last column", Text: rawBook(t, `<row><c r="XFE1"><v>1</v></c></row>`, ""), Err: "damaged"},
	})
}

// Some bits, such as those of a date, carry nothing; the others must be noticed.
func TestAFlippedBitNeverChangesTheGraph(t *testing.T) {
	book := workbook(t, map[string][]string{"E": strings.Split("from|to\n"+kiteRows("{U}|{v}"), "\n")})
	want := networktest.Sketch(networktest.MustRead(t, book).Graph)
	rng, refused := rand.New(rand.NewPCG(7, 8)), 0
	const trials = 300
	for range trials {
		damaged := []byte(book)
		at := rng.IntN(len(damaged))
		damaged[at] ^= 1 << rng.IntN(8)
		if n, err := networktest.Read(string(damaged), network.Options{}); err != nil {
			refused++
		} else if got := networktest.Sketch(n.Graph); got != want {
			t.Fatalf("a bit of byte %d gives %q", at, got)
		}
	}
	if refused < trials*2/3 {
		t.Errorf("only %d of %d were refused", refused, trials)
	}
}

func TestSmallWorkbooksCannotExpand(t *testing.T) {
	for name, book := range map[string]string{
		"one long string in many cells": rawBook(t, "<row>"+strings.Repeat(`<c t="s"><v>0</v></c>`, 10_000)+"</row>", "<si><t>"+strings.Repeat("a", 500_000)+"</t></si>"),
		"a million attributes":          rawBook(t, "<row><c "+strings.Repeat(`a="" `, 1_200_000)+"/></row>", ""),
		"a cell in the last column":     rawBook(t, `<row><c r="XFD1"><v>1</v></c></row>`+strings.Repeat("<row><c><v>1</v></c></row>", 20_000), ""),
	} {
		var err error
		if used := networktest.Allocated(func() { _, err = networktest.Read(book, network.Options{}) }); !errors.Is(err, budget.ErrExceeded) || used > 300<<20 {
			t.Errorf("%s: error %v after allocating %d bytes", name, err, used)
		}
	}
}

func FuzzWorkbook(f *testing.F) {
	for _, rows := range networktest.Mutants(cellKinds, 60) {
		f.Add(rows, richText)
	}
	for _, shared := range networktest.Mutants(richText, 20) {
		f.Add(cellKinds, shared)
	}
	f.Fuzz(func(t *testing.T, rows, shared string) {
		networktest.CheckIDs(t, rawBook(t, rows, shared), network.Options{})
	})
}
