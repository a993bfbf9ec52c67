package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var separatorLine = regexp.MustCompile(`^(?i)"?sep=([^"\n])"?[,;\t]*\n`)

// Open finds the text's delimiter and its rule for comments, unless the options give them.
func Open(text string, options network.Options) Table {
	start := Scanner{Rest: text}
	if m := separatorLine.FindStringSubmatch(text[:min(len(text), 100)]); m != nil { // Excel's hint
		start.Rest, start.LinesRead, start.Delimiter = text[len(m[0]):], 1, m[1][0]
	}
	if options.Delimiter != "" {
		start.Delimiter = options.Delimiter[0]
	}
	if options.Comments == "no" {
		start.Comments = NoComments
	} else if options.Comments == "" && hasTags(text) {
		start.Comments = SpacedComments
	}
	if start.Delimiter != 0 {
		return New(start)
	}
	return detectDelimiter(start)
}

// hasTags reports whether names start with # or %, which shows when one is second in its row.
func hasTags(text string) bool {
	for number, line := range parse.Lines(text[:min(len(text), 1<<20)]) {
		if number > SampleRows {
			break
		}
		if line == "" || (line[0] == '#' || line[0] == '%') && !parse.IsTag(line) {
			continue
		}
		for _, delimiter := range [...]string{" ", "\t", ",", ";", "|"} {
			_, second, _ := strings.Cut(line, delimiter)
			if second = strings.TrimLeft(second, ` "`); parse.IsTag(second) && !strings.HasPrefix(second, "#N/A") {
				return true
			}
		}
	}
	return false
}

// WithDelimiter opens the scanner's text with another delimiter.
func WithDelimiter(start Scanner, delimiter byte) Table {
	start.Delimiter = delimiter
	return New(start)
}

// detectDelimiter prefers the delimiter that reveals a header, then the one that
// splits most rows, then the one under which the first two columns share names.
// Commas come late because names and numbers hold them.
func detectDelimiter(start Scanner) Table {
	spaces := WithDelimiter(start, ' ')
	best, bestScore := spaces, 0
	for _, delimiter := range []byte("\t;,|") {
		t := WithDelimiter(start, delimiter)
		split := func(r Row) bool { return len(r.Cells) > 1 && !strings.HasSuffix(r.Cells[0], ",") }
		fit, first := CountIf(t.Sample, split), slices.IndexFunc(t.Sample, split)
		if fit == 0 {
			continue
		}
		score := 2 * fit
		if Overlap(t.Sample, 0, 1) {
			score++
		}
		tuples := strings.Contains(t.Sample[first].Raw, "),(")
		padded := CountIf(t.Sample, func(r Row) bool { return r.Width > 1 })
		if _, _, named := t.FindHeader(); named {
			score += 4 * SampleRows
		} else if Widest(spaces.Sample) > 1 && !tuples && 2*padded <= len(t.Sample) && (fit < 2 || delimiter != '\t' && first+padded < len(t.Sample)) || t.hidesSpaces(spaces, first) {
			continue
		}
		if score > bestScore {
			best, bestScore = t, score
		}
	}
	if best.Start.Delimiter == '\t' {
		best.collapseAlignment()
	}
	return best
}

// hidesSpaces reports whether the delimiter only occurs in what is really a table of words.
func (t *Table) hidesSpaces(spaces Table, firstSplit int) bool {
	mark := string(t.Start.Delimiter)
	if mark == "\t" {
		body := t.Sample[firstSplit:]
		inCells := CountIf(body, func(r Row) bool { return r.Width > 1 && strings.Contains(r.Cell(0)+r.Cell(1), " ") })
		inLines := CountIf(body, func(r Row) bool { return r.Width == 1 && strings.Contains(r.Cell(0), " ") })
		if inCells == 0 {
			// Tabs on some lines and spaces on others, unless those are lone names among longer rows.
			return inLines > 0 && Widest(spaces.Sample[min(firstSplit, len(spaces.Sample)):]) == Widest(body) && !t.Sample[len(t.Sample)-1].AfterGap
		}
	}
	wordy := CountIf(spaces.Sample, func(r Row) bool {
		switch ends := r.Cell(0) + r.Cell(1); {
		case len(r.Cells) < 2:
			return false
		case mark == "\t":
			return r.Numeric()
		case ends[:min(1, len(ends))] == "(" && strings.HasSuffix(r.Cells[0], ")"):
			return true
		}
		return !strings.Contains(r.Cell(0)+r.Cell(1), mark) &&
			(r.Numeric() || parse.IsNumber(r.Cell(2)) || parse.IsNumber(r.Cell(0)) && parse.IsNumber(r.Cell(1)) || len(r.Cells) == 2)
	})
	return wordy > 0 && wordy >= len(spaces.Sample)-min(1, len(spaces.Sample)/3)
}

// collapseAlignment treats runs of tabs as one where they only line columns up.
func (t *Table) collapseAlignment() {
	uneven := slices.ContainsFunc(t.Sample, func(r Row) bool { return len(r.Cells) != len(t.Sample[0].Cells) })
	if uneven && !slices.ContainsFunc(t.Sample, func(r Row) bool { return r.Filled() != t.Sample[0].Filled() || r.Cell(0) == "" }) {
		t.Start.collapse = true
		t.Resample()
	}
}
