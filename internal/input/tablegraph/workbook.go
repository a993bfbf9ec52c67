package tablegraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// ReadWorkbook reads the graph in the sheet that the options or the sheets' contents point to.
func ReadWorkbook(b *network.Builder, data string, options network.Options) error {
	sheets, err := table.ReadSheets(data, b.Budget)
	if err != nil {
		return err
	}
	called := func(s table.Sheet) bool { return strings.EqualFold(s.Name, options.Sheet) }
	if options.Sheet != "" && !slices.ContainsFunc(sheets, called) {
		return fmt.Errorf("-sheet is %s, but the sheets that hold anything are %s", parse.Quote(options.Sheet), table.SheetNames(sheets))
	}
	chosen, ok := table.ChooseSheet(sheets, &b.Notes, called,
		func(s table.Sheet) bool { return table.Widest(s.Table().Sample) > 1 },
		func(s table.Sheet) bool { t := s.Table(); _, _, named := t.FindHeader(); return named },
		func(s table.Sheet) bool {
			return table.HasWord(s.Name, "edges edge links connections ties network matrix")
		},
		func(s table.Sheet) bool {
			return !table.HasWord(s.Name, "nodes vertices costs cost notes readme about")
		})
	if !ok {
		return fmt.Errorf("the workbook has the sheets %s; name the one that holds the graph with -sheet", table.SheetNames(sheets))
	}
	format := options.Format
	if format == "xlsx" {
		format = ""
	}
	options.Delimiter = ","
	if _, err := Read(b, network.Source{Text: chosen.Text, Options: options}.Skipping(options.Skip), format); err != nil {
		return fmt.Errorf("sheet %s: %w", parse.Quote(chosen.Name), err)
	}
	return nil
}
