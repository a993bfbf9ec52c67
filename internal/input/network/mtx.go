package network

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Network Repository's files start the banner with one percent sign.
var marketBanner = regexp.MustCompile(`(?im)^\s*%+ ?MatrixMarket\s+matrix\b.*`)

// market is a Matrix Market file being read.
type market struct {
	*builder
	dense, symmetric, skew bool

	rows, columns, entries int
	firstColumn            evaluator.Node // the node of column 1
	row, column            int            // where a dense file's next value belongs
}

func readMatrixMarket(b *builder, src source) error {
	banner := strings.ToLower(marketBanner.FindString(src.head()))
	m := market{
		builder:   b,
		dense:     strings.Contains(banner, "array"),
		symmetric: strings.Contains(banner, "symmetric") || strings.Contains(banner, "hermitian"),
		skew:      strings.Contains(banner, "skew"),
	}
	sizeLine, found, zeros := 0, 0, 0
	for line, words := range records(src.text, "%") {
		var err error
		switch {
		case sizeLine == 0:
			sizeLine, err = line, m.size(words, src)
		case m.dense:
			found++
			err = m.value(words)
		default:
			found++
			err = m.entry(words)
			if len(words) == 3 && isZero(words[2]) {
				zeros++
			}
		}
		if err != nil {
			return errorAt(line, "%w", err)
		}
	}
	if found != m.entries {
		return errorAt(sizeLine, "%d entries are declared but %d follow; the file may be cut short", m.entries, found)
	}
	if zeros > 0 {
		b.notes.add("kept %s whose listed value is zero", counted(zeros, "edge"))
	}
	b.directed = !m.symmetric && m.firstColumn == 0
	b.mirrored = b.directed
	return nil
}

func (m *market) size(words []string, src source) error {
	size, ok := wholeNumbers(words)
	if !ok || m.dense && len(size) != 2 || !m.dense && len(size) != 3 {
		return fmt.Errorf("expected Matrix Market's size line, found %s; -skip passes over a title, and -format edges reads a plain list", quote(strings.Join(words, " ")))
	}
	m.rows, m.columns = size[0], size[1]
	if err := checkDeclared(max(m.rows, m.columns), len(src.text)); err != nil {
		return err
	}
	switch {
	case m.symmetric && m.rows != m.columns:
		return fmt.Errorf("a symmetric matrix cannot have %d rows and %d columns", m.rows, m.columns)
	case m.rows != m.columns || src.options.Bipartite && !m.symmetric:
		m.number(rowPrefix, 1, m.rows)
		m.number(columnPrefix, 1, m.columns)
		m.firstColumn = evaluator.Node(m.rows)
		m.noteTwoKinds(rowPrefix, columnPrefix)
	default:
		m.number("", 1, m.rows)
	}
	switch {
	case !m.dense:
		m.entries = size[2]
	case m.skew:
		m.entries, m.row = m.rows*(m.rows-1)/2, 1
	case m.symmetric:
		m.entries = m.rows * (m.rows + 1) / 2
	default:
		m.entries = m.rows * m.columns
	}
	return nil
}

func (m *market) entry(words []string) error {
	if len(words) < 2 {
		return errors.New("an entry needs a row and a column")
	}
	u, err := numberedNode(words[0], 1, m.rows)
	if err != nil {
		return err
	}
	v, err := numberedNode(words[1], 1, m.columns)
	m.edge(u, m.firstColumn+v)
	m.weighted = m.weighted || len(words) > 2
	return err
}

// value reads the next entry of a dense matrix, which runs down each column in turn.
func (m *market) value(words []string) error {
	zero := true
	for _, word := range words {
		if !isNumber(word) {
			return fmt.Errorf("%s is not a number", quote(word))
		}
		zero = zero && isZero(word)
	}
	if !zero {
		m.edge(evaluator.Node(m.row), m.firstColumn+evaluator.Node(m.column))
		m.weighted = m.weighted || !isOne(words[0])
	}
	if m.row++; m.row == m.rows {
		m.row, m.column = 0, m.column+1
		if m.symmetric {
			m.row = m.column
		}
		if m.skew {
			m.row++
		}
	}
	return nil
}
