package main

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

var (
	//go:embed data/records.txt
	recordsText string
	//go:embed data/fronts.txt
	frontsText string
	//go:embed data/costs.txt
	costsText string

	graphNames, recordRows = parseRows(recordsText)
	_, frontRows           = parseRows(frontsText)
	forests, costRows      = parseRows(costsText)
)

// The costs that a reference front is for.
const (
	unitCosts  = "unit"
	wholeCosts = "whole"
)

// parseRows reads embedded lines of a name and whole numbers.
func parseRows(text string) (names []string, rows map[string][]int64) {
	rows = map[string][]int64{}
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		fields := strings.Fields(line)
		names = append(names, fields[0])
		for _, field := range fields[1:] {
			n, err := strconv.ParseInt(field, 10, 64)
			if err != nil {
				panic(err)
			}
			rows[fields[0]] = append(rows[fields[0]], n)
		}
	}
	return names, rows
}

// record holds the fewest pairs that others left with a budget of nodes.
type record struct {
	budget, pairs int64
	pycnp         int64 // 0: it gave no answer
}

func recordOf(graph string) record {
	row := recordRows[graph]
	return record{budget: row[0], pairs: row[1], pycnp: row[2]}
}

func referenceOf(graph, costs string) reference {
	row := frontRows[graph+"/"+costs]
	return reference{end: row[0], pairs: row[1:]}
}

// paperGraphs returns the paper's 16 graphs, which are those with a reference front.
func paperGraphs() (names []string) {
	for _, name := range graphNames {
		if frontRows[name+"/"+unitCosts] != nil {
			names = append(names, name)
		}
	}
	return names
}

// writeCosts writes a graph's whole-number costs as a file for -weights.
func writeCosts(dir, graph string) (path string, err error) {
	text := []byte("node,cost\n")
	for node, cost := range costRows[graph] {
		text = fmt.Appendf(text, "%d,%d\n", node, cost)
	}
	path = filepath.Join(dir, graph+".csv")
	return path, os.WriteFile(path, text, 0o666)
}
