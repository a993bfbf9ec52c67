package formats

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var (
	// Two nodes may be called DL and n, so more than the first word must fit.
	dlStart = regexp.MustCompile(`(?i)^\s*dl([\s,]+(n[rcm]?[\s=]+\d|format\b|(row |col\w* )?labels\b|data\s*:)|\s*$)`)
	dlData  = regexp.MustCompile(`(?i)\bdata\s*:|(?m:^[ \t]*data[ \t]*$)`)
	// dlPhrase matches the phrases of the header. All but the first kind end a list of labels.
	dlPhrase = regexp.MustCompile(`(?i)^(?:(n[rcm]?)\b[\s=]*(\d+)\b` +
		`|(?:(row|col|column|matrix|level)\s+)?labels?\b[\s=]*(embedded\b\s*:?|:)` +
		`|(format)\b[\s=:]*(\w+)|(diagonal)\b[\s=:]*(present|absent|yes|no)\b|(datafile)\b|(data)\b[ \t]*(?::|\n))`)
)

func isDL(src network.Source) bool {
	head := strings.ToLower(src.Head())
	return dlStart.MatchString(head) && (strings.Contains(head, "=") || dlData.MatchString(head) || strings.Contains(head, "labels") || strings.TrimSpace(head) == "dl")
}

// dlWords splits DL's text at spaces, commas and equals signs. Quotes hold a word together.
type dlWords struct {
	text string
	at   int
}

func isDLSeparator(c byte) bool { return c == ' ' || c == '\t' || c == '\n' || c == ',' || c == '=' }

// more moves to the next word, and reports whether there is one.
func (w *dlWords) more() bool {
	for w.at < len(w.text) && isDLSeparator(w.text[w.at]) {
		w.at++
	}
	return w.at < len(w.text)
}

func (w *dlWords) next() (string, bool) {
	if !w.more() {
		return "", false
	}
	start := w.at
	if quote := w.text[start]; quote == '"' || quote == '\'' {
		rest := w.text[start+1 : min(len(w.text), start+network.MaxNameBytes)]
		for i := 0; i < len(rest) && rest[i] != '\n'; i++ {
			if end := start + i + 2; rest[i] == quote && (end == len(w.text) || isDLSeparator(w.text[end])) {
				w.at = end
				return rest[:i], true
			} else if rest[i] == quote && i > 0 && isDLSeparator(rest[i-1]) {
				break // another word opens a quote, so this one only starts with an apostrophe
			}
		}
	}
	for w.at < len(w.text) && !isDLSeparator(w.text[w.at]) {
		w.at++
	}
	return w.text[start:w.at], true
}

// dlSide describes the rows or the columns of a DL file's matrix.
type dlSide struct {
	count    int
	labels   []string
	embedded bool // the labels are among the data
}

// dlHeader is what a DL file says before "data:".
type dlHeader struct {
	rows, columns dlSide
	matrices      int
	matrixLabels  []string
	format        string
	noDiagonal    bool
	rectangular   bool // the counts were given as nr and nc
}

var dlFormats = map[string]string{
	"fm": "fullmatrix", "full": "fullmatrix", "uh": "upperhalf", "lh": "lowerhalf",
	"el1": "edgelist1", "edgelist": "edgelist1", "el2": "edgelist2", "edgearray1": "edgelist1", "edgearray2": "edgelist2",
	"nl1": "nodelist1", "nodelist": "nodelist1", "nl2": "nodelist2", "nl1b": "nodelist1b", "ranklist1": "nodelist1", "ranklist2": "nodelist2",
}

func (w *dlWords) phrase() []string {
	const longest = 100
	if !w.more() || !strings.ContainsRune("nrcmlfd", rune(w.text[w.at]|0x20)) {
		return nil
	}
	return dlPhrase.FindStringSubmatch(w.text[w.at:min(len(w.text), w.at+longest)])
}

func readDLHeader(b *network.Builder, w *dlWords) (h dlHeader, err error) {
	if first, _ := w.next(); !strings.EqualFold(first, "dl") {
		return h, errors.New("a UCINET file must start with DL")
	}
	h.format, h.matrices = "fullmatrix", 1
	for {
		found := w.phrase()
		if found == nil {
			if word, ok := w.next(); ok {
				return h, fmt.Errorf("%s is not a phrase of UCINET's DL header", parse.Quote(word))
			}
			return h, errors.New(`the file ends before "data:"; it may be cut short`)
		}
		w.at += len(found[0])
		for i := range found {
			found[i] = strings.ToLower(found[i])
		}
		switch {
		case found[1] != "":
			h.setCount(found[1], found[2])
		case found[4] != "":
			h.readLabels(b, w, found[3], found[4] != ":")
		case found[5] != "":
			if h.format = found[6]; dlFormats[h.format] != "" {
				h.format = dlFormats[h.format]
			}
		case found[7] != "":
			h.noDiagonal = found[8] == "absent" || found[8] == "no"
		case found[9] != "":
			return h, errors.New(`the data is in another file; put it below "data:" in place of this line`)
		default:
			return h, nil
		}
	}
}

func (h *dlHeader) setCount(name, value string) {
	count, _ := parse.WholeNumber(value)
	switch name {
	case "n":
		h.rows.count, h.columns.count = count, count
	case "nr":
		h.rows.count, h.rectangular = count, true
	case "nc":
		h.columns.count, h.rectangular = count, true
	case "nm":
		h.matrices = max(1, count)
	}
}

func (h *dlHeader) readLabels(b *network.Builder, w *dlWords, of string, embedded bool) {
	sides := map[string][]*dlSide{"": {&h.rows, &h.columns}, "row": {&h.rows}, "col": {&h.columns}, "column": {&h.columns}}[of]
	var labels []string
	for w.more() {
		// A count follows the labels only with its equals sign, since a label may be N and the next one a number.
		if found := w.phrase(); found != nil && (found[1]+found[5] == "" || embedded || strings.Contains(found[0], "=")) {
			break
		}
		label, _ := w.next()
		b.Spend(seenKeyBytes)
		labels = append(labels, label)
	}
	if sides == nil {
		h.matrixLabels = labels
	}
	for _, side := range sides {
		if side.embedded = side.embedded || embedded; labels != nil {
			side.labels = labels
		}
	}
}
