package nodedata

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var (
	// pythonStart matches the opening of a printed list, tuple, set or dictionary, or of a call around one.
	pythonStart = regexp.MustCompile(`^\s*(?:[\w.]+\(\s*)?([\[({])`)
	// pythonToken matches a string, a tuple that is one name, a number as NumPy prints it, or a mark.
	pythonToken = regexp.MustCompile(`^(?:(?:np\.\w+\(|u)?('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|np\.\w+\(([^()]*)\)|(\([^()]*\)|[^\s,:'"()\[\]{}]+))`)
	escapes     = regexp.MustCompile(`\\(x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|U[[:xdigit:]]{8}|.)`)
)

var errShortened = errors.New("Python has left out the middle of this, where it shows ...; save it whole, as with to_csv or tolist") //nolint:staticcheck // a proper name

// pythonItems reads a collection as Python prints it. A dictionary's values
// become costs. It reports false if the text is no such collection.
func pythonItems(text string) (entries []entry, ok bool, err error) {
	start := pythonStart.FindStringSubmatch(text[:min(len(text), 1000)])
	if start == nil {
		return nil, false, nil
	}
	closer := map[string]byte{"[": ']', "(": ')', "{": '}'}[start[1]]
	line, isValue := 1+strings.Count(start[0], "\n"), false
	for rest := text[len(start[0]):]; rest != ""; {
		size := 1
		switch c := rest[0]; {
		case c == closer: // only the end of a call, such as dtype='object'), may follow
			after := strings.TrimSpace(rest[1:])
			return entries, after == "" || strings.HasSuffix(after, ")") && len(strings.TrimSpace(start[0])) > 1, err
		case c == ':':
			isValue = len(entries) > 0
		case c != ',' && c != ' ' && c != '\t' && c != '\n':
			m := pythonToken.FindStringSubmatch(rest[:min(len(rest), 2*network.MaxNameBytes)])
			if m == nil {
				return nil, false, nil
			}
			if size = len(m[0]); strings.HasPrefix(m[0], "np.") && m[1] != "" {
				size = min(size+1, len(rest))
			}
			switch item := m[2] + m[3] + pythonString(m[1]); {
			case m[3] == "...":
				err = errShortened
			case isValue:
				entries[len(entries)-1].cost, isValue = item, false
			default:
				entries = append(entries, entry{line: line, name: item})
			}
		}
		line, rest = line+strings.Count(rest[:size], "\n"), rest[size:]
	}
	return nil, false, nil
}

func pythonString(literal string) string {
	if literal == "" {
		return ""
	}
	return escapes.ReplaceAllStringFunc(literal[1:len(literal)-1], func(escape string) string {
		if r, _, _, err := strconv.UnquoteChar(escape, escape[1]); err == nil {
			return string(r)
		}
		return escape[1:]
	})
}

var (
	seriesFooter = regexp.MustCompile(`^((Name|Length|Freq): .*, )*dtype: \w+$`)
	seriesRow    = regexp.MustCompile(`^(\S.*?)\s\s+(\S+)$`)
)

// pythonCosts reads a pandas Series as it is printed, or a dictionary, which is
// also what its to_json writes. It reports false if the text is neither.
func pythonCosts(text string) (entries []entry, ok bool, err error) {
	if strings.HasPrefix(strings.TrimSpace(text), "{") {
		return pythonItems(text)
	}
	text = strings.TrimRight(text, " \t\n")
	end := strings.LastIndexByte(text, '\n') + 1
	footer := text[end:]
	if !seriesFooter.MatchString(footer) {
		return nil, false, nil
	}
	for number, line := range parse.Lines(text[:end]) {
		m := seriesRow.FindStringSubmatch(line)
		switch {
		case strings.Trim(line, ". ") == "" && line != "":
			return nil, true, errShortened
		case m != nil:
			entries = append(entries, entry{number, m[1], m[2]})
		case line != "" && entries != nil: // above the rows is the name of the index
			return nil, true, parse.ErrorAt(number, "%s is not a node and its cost", parse.Quote(line))
		}
	}
	return entries, true, nil
}
