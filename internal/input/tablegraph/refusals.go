package tablegraph

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// checkSpacedNames refuses a list between spaces whose names hold spaces too.
// Either more than two words come before NetworkX's data, or the first two words
// of a row come again further along one, and are never swapped.
func checkSpacedNames(t *table.Table) error {
	if !t.Spaced() || table.Widest(t.Sample) < 3 {
		return nil
	}
	later := map[[2]string]bool{}
	for _, r := range t.Sample {
		for i := 2; i+1 < len(r.Cells); i++ {
			later[[2]string(r.Cells[i:])] = true
		}
	}
	apart := !table.Overlap(t.Sample, 0, 1)
	for _, r := range t.Sample {
		data := strings.Contains(r.Raw, " {") && strings.HasSuffix(strings.TrimSpace(r.Raw), "}")
		if len(r.Cells) > 2 && (data || apart && !parse.IsNumber(r.Cells[0]) && later[[2]string(r.Cells)]) {
			return parse.ErrorAt(r.Line, "the names in %s seem to hold spaces, which also separate them; put them in quotes, or write the file with tabs or commas between them", parse.Quote(r.Raw))
		}
	}
	return nil
}

var sectionMark = regexp.MustCompile(`^\s*(\[[\w -]+\]|[A-Za-z][\w.]*\s*=\s*[\[{(].*|[A-Z_]+ \(|<[A-Z ]+>.*)\s*$`)

// checkSections refuses a program's own file, from which no flag would get the right graph.
func checkSections(t *table.Table) error {
	marks := slices.DeleteFunc(slices.Clone(t.Sample), func(r table.Row) bool { return !sectionMark.MatchString(r.Raw) })
	if len(marks) < 2 || len(marks) == len(t.Sample) {
		return nil
	}
	return parse.ErrorAt(marks[0].Line, "this file has sections, such as %s, and is in no format that can be read; save its edges as a table of their own", parse.Quote(strings.TrimSpace(marks[0].Raw)))
}
