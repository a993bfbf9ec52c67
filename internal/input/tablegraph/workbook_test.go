package tablegraph_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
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
