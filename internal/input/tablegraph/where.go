package tablegraph

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// condition is one test of -where.
type condition struct {
	name, operator, value string
	column                int
	number                float64 // the value, if it is numeric
	numeric               bool
}

var conditionForm = regexp.MustCompile(`(?s)^(.*?)(<=|>=|!=|==|=|<|>)(.*)$`)

// parseWhere splits the text at each comma that another test follows.
func parseWhere(text string) (conditions []condition, err error) {
	if text == "" || text == network.AllRows {
		return nil, nil
	}
	var tests []string
	for part := range strings.SplitSeq(text, ",") {
		if last := len(tests) - 1; last >= 0 && (!conditionForm.MatchString(part) || !conditionForm.MatchString(tests[last])) {
			tests[last] += "," + part
		} else {
			tests = append(tests, part)
		}
	}
	for _, test := range tests {
		m := conditionForm.FindStringSubmatch(test)
		if m == nil || unquoted(m[1]) == "" || strings.IndexAny(m[3], "<>=") == 0 {
			return nil, fmt.Errorf("-where is %s; it must be a column, one of = != < <= > >=, and a value, in quotes for the shell: -where 'score>=700'", parse.Quote(test))
		}
		c := condition{name: unquoted(m[1]), operator: m[2], value: unquoted(m[3])}
		c.number, c.numeric = numberOrTruth(c.value)
		conditions = append(conditions, c)
	}
	return conditions, nil
}

func unquoted(text string) string {
	text = strings.TrimSpace(text)
	if last := len(text) - 1; last > 0 && text[0] == text[last] && (text[0] == '"' || text[0] == '\'') {
		return text[1:last]
	}
	return text
}

// numberOrTruth reads true as 1 and false as 0.
func numberOrTruth(cell string) (float64, bool) {
	switch truth, ok := parse.Truth(cell); {
	case truth:
		return 1, true
	case ok:
		return 0, true
	}
	if word := strings.ToLower(strings.TrimLeft(cell, "+-")); word == "inf" || word == "infinity" {
		x, err := strconv.ParseFloat(cell, 64)
		return x, err == nil
	}
	return parse.Number(cell)
}

func isBlank(cell string) bool { return parse.IsMissing(cell) || parse.IsMissingMark(cell) }

var thousands = regexp.MustCompile(`^[-+]?[1-9]\d{0,2},\d{3}$`)

// passes tests a cell. A missing value passes no test against a number.
func (c condition) passes(cell, decimal string) (bool, error) {
	var order int
	if c.numeric {
		switch {
		case decimal == "point":
			cell = strings.ReplaceAll(cell, ",", "")
		case decimal == "comma" && parse.IsNumber(strings.ReplaceAll(cell, ".", "")):
			cell = strings.ReplaceAll(cell, ".", "")
		case strings.Contains(cell, ",") && thousands.MatchString(cell):
			return false, fmt.Errorf("the mark in %s may be decimal or may group thousands; give -decimal point or -decimal comma", parse.Quote(cell))
		}
		x, ok := numberOrTruth(cell)
		switch {
		case ok:
			order = cmp.Compare(x, c.number)
		case isBlank(cell):
			return false, nil
		case c.orders():
			return false, fmt.Errorf("-where compares the column %s with a number, and %s is none", parse.Quote(c.name), parse.Quote(cell))
		default:
			order = 1
		}
	} else if !strings.EqualFold(cell, c.value) {
		if order = strings.Compare(cell, c.value); c.orders() && isBlank(cell) {
			return false, nil
		}
	}
	switch {
	case order == 0:
		return c.operator != "!=" && strings.HasSuffix(c.operator, "="), nil
	case order < 0:
		return c.operator[0] == '<' || c.operator == "!=", nil
	}
	return c.operator[0] == '>' || c.operator == "!=", nil
}

func (c condition) orders() bool { return c.operator[0] == '<' || c.operator[0] == '>' }

// findConditionColumns looks up the columns that -where names.
func (e *edgeTable) findConditionColumns() (err error) {
	for i := range e.where {
		c := &e.where[i]
		if c.column, err = table.ColumnCalled(c.name, e.header, e.width()); err != nil {
			return fmt.Errorf("-where: %w", err)
		}
		if c.orders() && !c.numeric && table.NumericColumn(e.Sample, c.column) {
			return fmt.Errorf("-where: the column %s holds numbers, and %s is none; give each test its own -where", parse.Quote(c.name), parse.Quote(c.value))
		}
	}
	return nil
}

func (e *edgeTable) passes(r *table.Row) (bool, error) {
	for _, c := range e.where {
		if ok, err := c.passes(r.Cell(c.column), e.options.Decimal); !ok {
			return false, err
		}
	}
	return true, nil
}
