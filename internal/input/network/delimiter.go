package network

import (
	"regexp"
	"slices"
	"strings"
)

var separatorLine = regexp.MustCompile(`^(?i)"?sep=([^"\n])"?[,;\t]*\n`)

// openTable finds the text's delimiter and its rule for comments, unless the options give them.
func openTable(text string, options Options) table {
	start := scanner{rest: text}
	if m := separatorLine.FindStringSubmatch(text[:min(len(text), 100)]); m != nil { // Excel's hint
		start.rest, start.linesRead, start.delimiter = text[len(m[0]):], 1, m[1][0]
	}
	if options.Delimiter != "" {
		start.delimiter = options.Delimiter[0]
	}
	if options.Comments == "no" {
		start.comments = noComments
	} else if options.Comments == "" && hasTags(text) {
		start.comments = spacedComments
	}
	if start.delimiter != 0 {
		return newTable(start)
	}
	return detectDelimiter(start)
}

// hasTags reports whether names start with # or %, which shows when one is second in its row.
func hasTags(text string) bool {
	for number, line := range lines(text[:min(len(text), 1<<20)]) {
		if number > sampleRows {
			break
		}
		if line == "" || (line[0] == '#' || line[0] == '%') && !isTag(line) {
			continue
		}
		for _, delimiter := range [...]string{" ", "\t", ",", ";", "|"} {
			_, second, _ := strings.Cut(line, delimiter)
			if second = strings.TrimLeft(second, ` "`); isTag(second) && !strings.HasPrefix(second, "#N/A") {
				return true
			}
		}
	}
	return false
}

func withDelimiter(start scanner, delimiter byte) table {
	start.delimiter = delimiter
	return newTable(start)
}

// detectDelimiter prefers the delimiter that reveals a header, then the one that
// splits most rows, then the one under which the first two columns share names.
// Commas come late because names and numbers hold them.
func detectDelimiter(start scanner) table {
	spaces := withDelimiter(start, ' ')
	best, bestScore := spaces, 0
	for _, delimiter := range []byte("\t;,|") {
		t := withDelimiter(start, delimiter)
		split := func(r row) bool { return len(r.cells) > 1 && !strings.HasSuffix(r.cells[0], ",") }
		fit, first := countIf(t.sample, split), slices.IndexFunc(t.sample, split)
		if fit == 0 {
			continue
		}
		score := 2 * fit
		if overlap(t.sample, 0, 1) {
			score++
		}
		tuples := strings.Contains(t.sample[first].raw, "),(")
		padded := countIf(t.sample, func(r row) bool { return r.width > 1 })
		if _, _, named := t.findHeader(); named {
			score += 4 * sampleRows
		} else if widest(spaces.sample) > 1 && !tuples && 2*padded <= len(t.sample) && (fit < 2 || delimiter != '\t' && first+padded < len(t.sample)) || t.hidesSpaces(spaces, first) {
			continue
		}
		if score > bestScore {
			best, bestScore = t, score
		}
	}
	if best.start.delimiter == '\t' {
		best.collapseAlignment()
	}
	return best
}

// hidesSpaces reports whether the delimiter only occurs in what is really a table of words.
func (t *table) hidesSpaces(spaces table, firstSplit int) bool {
	mark := string(t.start.delimiter)
	if mark == "\t" {
		body := t.sample[firstSplit:]
		inCells := countIf(body, func(r row) bool { return r.width > 1 && strings.Contains(r.cell(0)+r.cell(1), " ") })
		inLines := countIf(body, func(r row) bool { return r.width == 1 && strings.Contains(r.cell(0), " ") })
		if inCells == 0 {
			// Tabs on some lines and spaces on others, unless those are lone names among longer rows.
			return inLines > 0 && widest(spaces.sample[min(firstSplit, len(spaces.sample)):]) == widest(body) && !t.sample[len(t.sample)-1].afterGap
		}
	}
	wordy := countIf(spaces.sample, func(r row) bool {
		switch ends := r.cell(0) + r.cell(1); {
		case len(r.cells) < 2:
			return false
		case mark == "\t":
			return r.numeric()
		case ends[:min(1, len(ends))] == "(" && strings.HasSuffix(r.cells[0], ")"):
			return true
		}
		return !strings.Contains(r.cell(0)+r.cell(1), mark) &&
			(r.numeric() || isNumber(r.cell(2)) || isNumber(r.cell(0)) && isNumber(r.cell(1)) || len(r.cells) == 2)
	})
	return wordy > 0 && wordy >= len(spaces.sample)-min(1, len(spaces.sample)/3)
}

// collapseAlignment treats runs of tabs as one where they only line columns up.
func (t *table) collapseAlignment() {
	uneven := slices.ContainsFunc(t.sample, func(r row) bool { return len(r.cells) != len(t.sample[0].cells) })
	if uneven && !slices.ContainsFunc(t.sample, func(r row) bool { return r.filled() != t.sample[0].filled() || r.cell(0) == "" }) {
		t.start.collapse = true
		t.resample()
	}
}
