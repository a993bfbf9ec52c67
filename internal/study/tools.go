package study

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

const maxFrontFile = 256 << 20

// Tool is another program, known by its fronts.
type Tool struct {
	Name   string
	fronts map[int][][]evaluator.Point // by problem
}

// loadTools reads a folder for each tool. Each file INSTANCE.WEIGHTS.csv or
// INSTANCE.WEIGHTS.ANYTHING.csv in it is one run.
func (p *Plan) loadTools() error {
	for _, dir := range items(p.Flags.Fronts) {
		entries, err := os.ReadDir(dir)
		if err != nil {
			return fmt.Errorf("fronts takes folders of INSTANCE.WEIGHTS.csv files: %w", err)
		}
		whole, err := filepath.Abs(dir)
		if err != nil {
			return err
		}
		tool := Tool{Name: filepath.Base(whole), fronts: map[int][][]evaluator.Point{}}
		if slices.Contains(p.Names(), tool.Name) {
			return fmt.Errorf("fronts: the folder %s would give the study a second %s; rename it", dir, tool.Name)
		}
		for _, entry := range entries {
			if err := p.loadFront(tool, filepath.Join(dir, entry.Name())); err != nil {
				return err
			}
		}
		if first := p.Problems[0]; len(tool.fronts) == 0 {
			return fmt.Errorf("fronts: %s has no file for this study's problems, such as %s.%s.csv", dir, first.Instance, first.Weights)
		}
		p.Tools = append(p.Tools, tool)
	}
	return nil
}

// Names returns the names of the contenders, and then of the tools.
func (p *Plan) Names() []string {
	var names []string
	for _, c := range p.Contenders {
		names = append(names, c.Name)
	}
	for _, tool := range p.Tools {
		names = append(names, tool.Name)
	}
	return names
}

func (p *Plan) loadFront(tool Tool, path string) error {
	name := strings.ToLower(filepath.Base(path))
	if !strings.HasSuffix(name, ".csv") || strings.HasPrefix(name, ".") {
		return nil
	}
	i := slices.IndexFunc(p.Problems, func(q Problem) bool { return strings.HasPrefix(name, strings.ToLower(q.Instance+"."+q.Weights+".")) })
	if i < 0 {
		p.Notes = append(p.Notes, path+" is left out: its name is not INSTANCE.WEIGHTS.csv for a problem of this study")
		return nil
	}
	data, err := textfile.Load(path, nil, maxFrontFile)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	text, err := textfile.Decode([]byte(data))
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	front, line, err := p.Problems[i].parseFront(string(text))
	if err != nil {
		return fmt.Errorf("%s:%d: %w", path, line, err)
	}
	tool.fronts[i] = append(tool.fronts[i], front)
	return nil
}

// parseFront returns the nondominated points of a table, or an error and its line.
// A header, if there is one, says which columns hold the cost and the count, by their names in front.csv.
func (p Problem) parseFront(text string) (front []evaluator.Point, line int, err error) {
	rows := csv.NewReader(strings.NewReader(indentErrorMarks(text)))
	rows.Comment, rows.FieldsPerRecord, rows.TrimLeadingSpace = '#', -1, true
	cost, pairs := 0, 1
	costName, countName := result.TableColumns(p.Question())
	for first := true; ; first = false {
		row, err := rows.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if bad, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, bad.Line, bad.Err
		}
		line, _ = rows.FieldPos(0)
		for i, cell := range row {
			row[i] = strings.ToLower(strings.TrimSpace(cell))
		}
		if first && slices.ContainsFunc(row, func(cell string) bool { return strings.HasSuffix(cell, "cost") }) {
			if cost, pairs = slices.Index(row, costName), slices.Index(row, countName); min(cost, pairs) < 0 {
				return nil, line, fmt.Errorf("the header needs the columns %s and %s, since the study's question is %s", costName, countName, p.Question().Phrase())
			}
			continue
		}
		if len(row) <= max(cost, pairs) {
			return nil, line, fmt.Errorf("expected a cost and the %s, with a comma between them", p.Question().Counted())
		}
		at, err := p.parsePoint(row[cost], row[pairs])
		if err != nil {
			return nil, line, err
		}
		front = append(front, at)
	}
	if len(front) == 0 {
		return nil, max(1, line), errors.New("the file has no points")
	}
	return nondominated(front), 0, nil
}

// indentErrorMarks keeps a row that begins with a spreadsheet's error, such as #N/A, from passing for a comment.
func indentErrorMarks(text string) string {
	var indented strings.Builder
	for line := range strings.Lines(text) {
		if cell, _, _ := strings.Cut(line, ","); parse.IsMissingMark(cell) {
			indented.WriteByte(' ')
		}
		indented.WriteString(line)
	}
	return indented.String()
}

func (p Problem) parsePoint(costText, pairsText string) (evaluator.Point, error) {
	// Half a unit rounds to the nearest cost, which undoes the errors of another tool's sums.
	half, total := p.Amount(1)/2, p.Amount(p.TotalCost())
	cost, err := strconv.ParseFloat(costText, 64)
	if err != nil || !(cost >= 0 && cost < total+half) {
		return evaluator.Point{}, fmt.Errorf("the cost is %q; it must be a number from 0 to %v, the cost of all %ss", costText, total, p.Question().Element())
	}
	q := p.Question()
	pairs, err := strconv.ParseFloat(pairsText, 64)
	if most := q.Value(p.IntactPairs()); err != nil || pairs != math.Trunc(pairs) || pairs < 0 || pairs > float64(most) {
		wording := "the pairs are %q; they must be a whole number from 0 to %d, the graph's own"
		if q.Largest {
			wording = "the largest component is %q; it must be a whole number from 0 to %d, the graph's own"
		}
		return evaluator.Point{}, fmt.Errorf(wording, pairsText, most)
	}
	return evaluator.Point{Cost: p.Afford(cost + half), Pairs: q.Pairs(int64(pairs))}, nil
}

func nondominated(points []evaluator.Point) []evaluator.Point {
	solutions := make([]evaluator.Solution, len(points))
	for i, at := range points {
		solutions[i].Point = at
	}
	return evaluator.NewFront(solutions).Points()
}
