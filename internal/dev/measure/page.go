package main

import (
	"fmt"
	"math"
	"os"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
)

const (
	notRun    = "not run"
	endMarker = "<!-- /measure -->"
)

// rewrite replaces the text under a marker of the page at path.
func rewrite(path, marker, text string) error {
	old, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	page, err := replaceBlock(string(old), marker, text)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return files.WriteBytes(path, []byte(page))
}

func replaceBlock(page, marker, text string) (string, error) {
	start := "<!-- measure:" + marker + " -->"
	before, rest, _ := strings.Cut(page, start)
	old, after, closed := strings.Cut(rest, endMarker)
	if !closed || strings.Contains(old, "<!-- measure:") || strings.Contains(after, start) {
		return "", fmt.Errorf("it needs one %s, closed by %s", start, endMarker)
	}
	return before + start + "\n\n" + strings.TrimSpace(text) + "\n\n" + endMarker + after, nil
}

// table is a Markdown table with names in its first column and figures in the others.
type table [][]string

func newTable(headings ...string) *table { return &table{headings} }

func (t *table) row(cells ...string) { *t = append(*t, cells) }

func (t *table) String() string { return texttable.Markdown(*t) }

func figure(format string, x float64) string {
	if math.IsNaN(x) {
		return notRun
	}
	return fmt.Sprintf(format, x)
}

func ratio(x float64) string { return figure("%.4f", x) }

func whole(x float64) string {
	if math.IsNaN(x) {
		return notRun
	}
	return numfmt.Count(int64(math.Round(x)))
}

func memory(runs ...*outcome) string {
	megabytes := sample(runs).median((*outcome).megabytes)
	if megabytes == 0 {
		return "unknown"
	}
	return figure("%.0f MB", megabytes)
}

// spread gives the median of some values and their range.
func spread(format string, values []float64) string {
	if len(values) < 2 {
		return figure(format, median(values))
	}
	least, greatest := extremes(values)
	return fmt.Sprintf(format+" ("+format+" to "+format+")", median(values), least, greatest)
}
