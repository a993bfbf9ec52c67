package pick

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// Format is a way to write a solution. It is a [flag.Value].
type Format string

// The formats.
const (
	Text    Format = "text"
	CSV     Format = "csv"
	JSON    Format = "json"
	GraphML Format = "graphml"
	GeoJSON Format = "geojson"
)

var writers = map[Format]func(*Solution, io.Writer) error{
	Text: (*Solution).writeText, CSV: (*Solution).writeCSV, JSON: (*Solution).writeJSON,
	GraphML: (*Solution).writeGraphML, GeoJSON: (*Solution).writeGeoJSON,
}

// String returns the format's name.
func (f Format) String() string { return string(f) }

// Set parses a format's name.
func (f *Format) Set(name string) error {
	format := Format(strings.ToLower(name))
	if writers[format] == nil {
		return errors.New("want text, csv, json or graphml, or geojson for a map")
	}
	*f = format
	return nil
}

// Suit adds the notes that a format calls for, or returns why the run cannot be written in it.
func (s *Solution) Suit(format Format) error {
	// A spreadsheet or a map has no place for the assessment, so the one that calls for action becomes a note.
	if format != Text && format != JSON && s.trust.Verdict == trust.Improving {
		s.Notes = append(s.Notes, "this was still improving when the run ended; pick's text gives the command that spends a whole run on it")
	}
	if format == GeoJSON {
		return s.suitMap()
	}
	return nil
}

// Write writes the solution in a format that [Solution.Suit] has accepted.
func (s *Solution) Write(w io.Writer, format Format) error {
	out := bufio.NewWriter(w)
	return cmp.Or(writers[format](s, out), out.Flush())
}

func (s *Solution) writeCSV(w io.Writer) error {
	q := s.run.Problem.Question()
	rows := [][]string{{"node", "label", "rank", "pairs_back", "cost", "degree"}}
	switch {
	case q.Links:
		rows[0] = []string{"from", "to", "from_label", "to_label", "rank", "pairs_back", "cost"}
	case q.Largest:
		rows[0] = append(rows[0], "largest_if_spared")
	case q.Hops > 0:
		rows[0] = append(rows[0], "hops")
	}
	for i, r := range s.ranking {
		e := s.entry(r)
		figures := []string{strconv.Itoa(i + 1), strconv.FormatInt(r.pairsBack, 10), numfmt.Amount(e.Cost)}
		if q.Links {
			rows = append(rows, append([]string{escape.Cell(e.From), escape.Cell(e.To), escape.Cell(e.FromLabel), escape.Cell(e.ToLabel)}, figures...))
			continue
		}
		row := append(append([]string{escape.Cell(e.Node), escape.Cell(e.Label)}, figures...), strconv.Itoa(r.degree))
		if extra := cmp.Or(r.largest, q.Hops); extra > 0 {
			row = append(row, strconv.Itoa(extra))
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}
