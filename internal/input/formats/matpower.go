package formats

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var (
	// A case is a function, or a script that fills mpc. Its comments may be long.
	matlabCode    = regexp.MustCompile(`^(function[ \t]*(\[[\w\s,.]*\]|[ \t]\w+)[ \t]*=|\w+\.(version|baseMVA|bus)[ \t]*=|baseMVA[ \t]*=)`)
	matpowerField = regexp.MustCompile(`(?m)^[ \t]*\w+\.(bus|branch)[ \t]*=[ \t]*\[`)
	// Version 2 of the format fills the fields of a struct, and version 1 plain variables.
	matpowerTable = regexp.MustCompile(`^(?:\w+\.)?(bus|branch|dcline|bus_name)[ \t]*(\(.*?\))?[ \t]*=[ \t]*`)
	// The columns that cases rescale with code, and that have no bearing on the graph.
	matpowerQuantities = "PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT ANGMIN ANGMAX"
)

// matpowerStatus gives the column, from 0, that says whether a row is in service.
var matpowerStatus = map[string]int{"bus": 1, "branch": 10, "dcline": 2}

const (
	isolatedBus = 4 // the type of a bus that is out of service
	rewriteCase = "write a plain case with MATPOWER's savecase('plain.m', loadcase('FILE'))"
)

func isMATPOWER(src network.Source) bool {
	s := matlabText{text: src.Text}
	return s.nextStatement() && matlabCode.MatchString(s.rest()) || matpowerField.MatchString(src.Head())
}

// matpower is a power grid in MATPOWER's case format, being read. Buses are
// nodes; branches and DC lines that are in service are edges.
type matpower struct {
	*network.Builder
	starts   map[string]int // where each table's values start
	isolated map[evaluator.Node]bool
	dropped  int
	lineOf   func(offset int) int
}

func readMATPOWER(b *network.Builder, src network.Source) error {
	m := matpower{Builder: b, starts: map[string]int{}, isolated: map[evaluator.Node]bool{}, lineOf: src.Lines()}
	s := matlabText{text: src.Text}
	if err := m.findTables(&s); err != nil {
		return parse.ErrorAt(src.LineOf(s.at), "%w", err)
	}
	if m.starts["bus"] == 0 || m.starts["branch"] == 0 {
		return errors.New("this is MATLAB code, but not a whole MATPOWER case with the tables bus and branch; if it is not cut short, " + rewriteCase)
	}
	for _, table := range []string{"bus", "branch", "dcline"} {
		edges := len(b.Edges)
		if s.at = m.starts[table]; s.at > 0 {
			if err := m.readTable(&s, table); err != nil {
				return parse.ErrorAt(src.LineOf(s.at), "%w", err)
			}
		}
		if added := len(b.Edges) - edges; table == "dcline" && added > 0 {
			b.Notes.Add("read %s as edges too", parse.Counted(added, "DC line"))
		}
	}
	if m.dropped > 0 {
		b.Notes.Add("dropped the branches that are out of service (status 0, or at a bus of type 4): %d of %d", m.dropped, m.dropped+len(b.Edges))
	}
	if s.at = m.starts["bus_name"]; s.at > 0 {
		m.readNames(&s)
	}
	return nil
}

// findTables refuses code that could change the graph, since none is run.
func (m *matpower) findTables(s *matlabText) error {
	for s.nextStatement() {
		rest := s.rest()
		if found := matpowerTable.FindStringSubmatch(rest); found != nil {
			table, index, value := found[1], found[2], rest[len(found[0]):]
			switch {
			case table == "bus_name":
				if index == "" && strings.HasPrefix(value, "{") {
					m.starts[table] = s.at + len(found[0]) + 1
				}
			case index == "" && strings.HasPrefix(value, "[") && m.starts[table] == 0:
				m.starts[table] = s.at + len(found[0]) + 1
			case strings.HasPrefix(value, "[]") || !onlyQuantities(table, index):
				return fmt.Errorf("code changes the table %s here, and code is not run; %s", table, rewriteCase)
			}
		}
		if !s.skipStatement() {
			return errors.New("the file ends inside a table; it may be cut short")
		}
	}
	return nil
}

// onlyQuantities reports whether an index such as (:, [BR_R BR_X]) leaves the ends and the status alone.
func onlyQuantities(table, index string) bool {
	_, columns, _ := strings.Cut(index, ",")
	words := strings.FieldsFunc(columns, func(c rune) bool { return strings.ContainsRune("[](), \t", c) })
	for _, word := range words {
		from, to, isRange := strings.Cut(word, ":")
		first, numbered := parse.WholeNumber(from)
		last, ends := first, true
		if isRange {
			last, ends = parse.WholeNumber(to)
		}
		status := matpowerStatus[table] + 1
		if !parse.IsOneOf(word, matpowerQuantities) && (!numbered || !ends || first <= 2 || first <= status && status <= last) {
			return false
		}
	}
	return len(words) > 0
}

func (m *matpower) readTable(s *matlabText, table string) error {
	width := 0
	err := s.eachRow(m.Builder, func(row []string) error {
		if width == 0 {
			width = len(row)
		}
		switch {
		case len(row) != width:
			return fmt.Errorf("this row of the table %s has %s, and the first has %d", table, parse.Counted(len(row), "value"), width)
		case table == "bus":
			return m.bus(row)
		}
		edge := len(m.Edges)
		err := m.branch(row, matpowerStatus[table])
		if m.KeepsLinks() && table == "branch" && len(m.Edges) > edge {
			setEdgeRow(m.Builder, edge, branchColumns, row, m.lineOf(s.at-1))
		}
		return err
	})
	if after := strings.TrimSpace(s.rest()); err == nil && after != "" && !strings.ContainsAny(after[:1], ";,%#") {
		return fmt.Errorf("code changes the table %s here, and code is not run; %s", table, rewriteCase)
	}
	return err
}

// busID gives one spelling to a bus's number, which MATLAB may write as 1e+05.
func busID(word string) (string, error) {
	if _, plain := parse.WholeNumber(word); plain && word[0] != '0' {
		return word, nil
	}
	x, ok := parse.Number(word)
	if !ok || x < 0 || x != float64(int64(x)) {
		return "", fmt.Errorf("%s is not a bus's number; if it is code, %s", parse.Quote(word), rewriteCase)
	}
	return strconv.FormatInt(int64(x), 10), nil
}

var (
	busColumns    = []string{1: "type", 2: "Pd", 3: "Qd", 6: "area", 9: "baseKV", 10: "zone"}
	branchColumns = []string{2: "r", "x", "b", "rateA", "rateB", "rateC"}
)

func (m *matpower) bus(row []string) error {
	id, err := busID(row[0])
	if err != nil {
		return err
	}
	v, err := m.Declare(id)
	if err != nil {
		return err
	}
	for i, name := range busColumns[:min(len(row), len(busColumns))] {
		if name != "" {
			m.Set(v, name, row[i])
		}
	}
	if kind, _ := parse.Number(row[min(len(row)-1, matpowerStatus["bus"])]); kind == isolatedBus && len(row) > 1 {
		m.isolated[v] = true
	}
	return nil
}

func (m *matpower) branch(row []string, status int) error {
	if len(row) < 2 {
		return errors.New("a branch needs two buses")
	}
	var ends evaluator.Edge
	for i := range ends {
		id, err := busID(row[i])
		if err != nil {
			return err
		}
		var known bool
		if ends[i], known = m.Index[id]; !known {
			return fmt.Errorf("a branch names the bus %s, which the file does not declare", id)
		}
	}
	switch {
	case status < len(row) && !parse.IsNumber(row[status]):
		return fmt.Errorf("the status %s is not a number; if it is code, %s", parse.Quote(row[status]), rewriteCase)
	case status < len(row) && parse.IsZero(row[status]), m.isolated[ends[0]], m.isolated[ends[1]]:
		m.dropped++
	default:
		m.Edge(ends[0], ends[1])
	}
	return nil
}

// readNames labels the buses, if there is a name for each.
func (m *matpower) readNames(s *matlabText) {
	var names []string
	err := s.eachRow(m.Builder, func(row []string) error {
		m.Spend(seenKeyBytes * len(row))
		names = append(names, row...)
		return nil
	})
	if err != nil || len(names) != len(m.IDs) {
		m.Notes.Add("dropped bus_name, which does not have one name for each bus")
		return
	}
	for v, name := range names {
		if quote := name[:1]; len(name) >= 2 && (quote == "'" || quote == `"`) {
			name = strings.ReplaceAll(name[1:len(name)-1], quote+quote, quote)
		}
		m.Label(evaluator.Node(v), name)
	}
}
