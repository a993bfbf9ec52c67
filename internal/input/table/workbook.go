package table

import (
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// Sheet is a worksheet as comma-separated text, with a line for each row.
type Sheet struct{ Name, Text string }

// Table opens the sheet's text.
func (s Sheet) Table() Table { return Open(s.Text, network.Options{Delimiter: ","}) }

// IsZip reports whether the data starts as a zip archive does, and so as a workbook.
func IsZip(data string) bool { return strings.HasPrefix(data, "PK\x03\x04") }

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
