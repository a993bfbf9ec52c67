package formats

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// Network Repository's files start the banner with one percent sign.
var marketBanner = regexp.MustCompile(`(?im)^\s*%+ ?MatrixMarket\s+matrix\b.*`)

// matrixMarket is a Matrix Market file being read.
type matrixMarket struct {
	*network.Builder
	dense, symmetric, skew bool

	rows, columns, entries int
	firstColumn            evaluator.Node // the node of column 1
	row, column            int            // where a dense file's next value belongs
}

func readMatrixMarket(b *network.Builder, src network.Source) error {
	banner := strings.ToLower(marketBanner.FindString(src.Head()))
	m := matrixMarket{
		Builder:   b,
		dense:     strings.Contains(banner, "array"),
		symmetric: strings.Contains(banner, "symmetric") || strings.Contains(banner, "hermitian"),
		skew:      strings.Contains(banner, "skew"),
	}
	sizeLine, found, zeros := 0, 0, 0
	for line, words := range parse.Records(src.Text, "%") {
		var err error
		switch {
		case sizeLine == 0:
			sizeLine, err = line, m.size(words, src)
		case m.dense:
			found++
			err = m.value(words, line)
		default:
			found++
			err = m.entry(words, line)
			if len(words) == 3 && parse.IsZero(words[2]) {
				zeros++
			}
		}
		if err != nil {
			return parse.ErrorAt(line, "%w", err)
		}
	}
	if found != m.entries {
		return parse.ErrorAt(sizeLine, "%d entries are declared but %d follow; the file may be cut short", m.entries, found)
	}
	if zeros > 0 {
		b.Notes.Add("kept %s whose listed value is zero", parse.Counted(zeros, "edge"))
	}
	b.Directed = !m.symmetric && m.firstColumn == 0
	b.Mirrored = b.Directed
	return nil
}

func (m *matrixMarket) size(words []string, src network.Source) error {
	size, ok := parse.WholeNumbers(words)
	if !ok || m.dense && len(size) != 2 || !m.dense && len(size) != 3 {
		return fmt.Errorf("expected Matrix Market's size line, found %s; -skip passes over a title, and -format edges reads a plain list", parse.Quote(strings.Join(words, " ")))
	}
	m.rows, m.columns = size[0], size[1]
	if err := m.CheckDeclared(max(m.rows, m.columns), len(src.Text)); err != nil {
		return err
	}
	switch {
	case m.symmetric && m.rows != m.columns:
		return fmt.Errorf("a symmetric matrix cannot have %d rows and %d columns", m.rows, m.columns)
	case m.rows != m.columns || src.Options.Bipartite && !m.symmetric:
		m.AddNumbered(network.RowPrefix, 1, m.rows)
		m.AddNumbered(network.ColumnPrefix, 1, m.columns)
		m.firstColumn = evaluator.Node(m.rows)
		m.NoteTwoKinds(network.RowPrefix, network.ColumnPrefix)
	default:
		m.AddNumbered("", 1, m.rows)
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

func (m *matrixMarket) entry(words []string, line int) error {
	if len(words) < 2 {
		return errors.New("an entry needs a row and a column")
	}
	u, err := numberedNode(words[0], 1, m.rows)
	if err != nil {
		return err
	}
	v, err := numberedNode(words[1], 1, m.columns)
	if m.Edge(u, m.firstColumn+v); len(words) > 2 {
		m.Weighted = true
		m.WeighLast(words[2], line)
	}
	return err
}

// value reads the next entry of a dense matrix, which runs down each column in turn.
func (m *matrixMarket) value(words []string, line int) error {
	zero := true
	for _, word := range words {
		if !parse.IsNumber(word) {
			return fmt.Errorf("%s is not a number", parse.Quote(word))
		}
		zero = zero && parse.IsZero(word)
	}
	if !zero {
		m.Edge(evaluator.Node(m.row), m.firstColumn+evaluator.Node(m.column))
		m.WeighLast(words[0], line)
		m.Weighted = m.Weighted || !parse.IsOne(words[0])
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
