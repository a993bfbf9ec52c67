package main

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

var (
	//go:embed data/records.txt
	recordsText string
	//go:embed data/fronts.txt
	frontsText string
	//go:embed data/costs.txt
	costsText string
	//go:embed data/weighted.txt
	weightedText string
	//go:embed data/networks.txt
	networksText string
	//go:embed data/large.txt
	largeText string
	//go:embed data/largest.txt
	largestText string
	//go:embed data/order.txt
	orderText string
	//go:embed data/links.txt
	linkText string
	//go:embed data/hops.txt
	hopText string

	graphNames, recordRows      = parseRows(recordsText)
	_, frontRows                = parseRows(frontsText)
	forests, costRows           = parseRows(costsText)
	weightedNames, weightedRows = parseRows(weightedText)
	networkNames, networkRows   = parseRows(networksText)
	largeKeys, largeRows        = parseRows(largeText)
	largestKeys, largestRows    = parseRows(largestText)
	orderKeys, orderRows        = parseRows(orderText)
	linkKeys, linkRows          = parseRows(linkText)
	hopKeys, hopRows            = parseRows(hopText)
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
			rows[fields[0]] = append(rows[fields[0]], number(field))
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

// budgetsOf returns the budgets at which a large network has references.
func budgetsOf(network string) []int64 { return budgetsIn(largeKeys, network) }

// hasRow reports whether any table has a graph.
func hasRow(graph string) bool {
	rows := slices.Concat(graphNames, networkNames, largestKeys, orderKeys, linkKeys, hopKeys)
	return slices.ContainsFunc(rows, func(row string) bool { return keyOf("", row).Graph == graph })
}

func budgetsIn(keys []string, network string) (budgets []int64) {
	for _, k := range keys {
		var budget int64
		if _, err := fmt.Sscanf(k, network+"/%d", &budget); err == nil {
			budgets = append(budgets, budget)
		}
	}
	return budgets
}

// largeReference returns the fewest pairs known on a large network, and those that METIS leaves.
func largeReference(network string, budget int64) (best, metis int64) {
	row := largeRows[fmt.Sprintf("%s/%d", network, budget)]
	return row[0], row[1]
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

// writeCosts writes the costs of the nodes 0, 1, 2 and so on as a file for -weights.
func writeCosts[T int64 | string](dir string, costs []T) (path string, err error) {
	text := []byte("node,cost\n")
	for node, cost := range costs {
		text = fmt.Appendf(text, "%d,%v\n", node, cost)
	}
	path = filepath.Join(dir, "costs.csv")
	return path, os.WriteFile(path, text, 0o666)
}
