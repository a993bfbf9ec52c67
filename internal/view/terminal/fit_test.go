package terminal

import (
	"slices"
	"strings"
	"testing"
)

const wideSummary = `Graph   roads.csv: 264,346 nodes, 365,050 edges, 34,939,271,685 pairs
Front   1,200 points, HV 0.999871, breakup cost 112.4

     cost   nodes removed       pairs left   share
      0.0               0   34,939,271,685    100%
   1226.5           1,105      228,000,123   0.65%  <- knee

Nodes   cndp-actors pick runs/roads -budget 1226.5
`

// onScreen returns the rows in which a terminal shows the text.
func onScreen(text string, columns int) (rows []string) {
	for line := range strings.SplitSeq(text, "\n") {
		for row := range slices.Chunk([]rune(line), columns) {
			rows = append(rows, string(row))
		}
	}
	return rows
}

func TestNoWordIsCutAtAnyWidth(t *testing.T) {
	words := func(text string) []string { // without those that a short heading leaves out
		return slices.DeleteFunc(strings.Fields(text), func(word string) bool { return word == "removed" || word == "left" })
	}
	for columns := 20; columns < 100; columns++ {
		fitted := fit(wideSummary, columns)
		shown := strings.Join(onScreen(fitted, columns), "\n")
		if !slices.Equal(words(shown), words(wideSummary)) {
			t.Fatalf("in %d columns:\n%s", columns, shown)
		}
		if _, command, _ := strings.Cut(fitted, "cndp-actors"); strings.Count(command, "\n") != 1 {
			t.Fatalf("in %d columns, the command is no longer one line: %q", columns, command)
		}
	}
}

func TestATableIsNarrowedBeforeItIsFolded(t *testing.T) {
	const table = "    cost   nodes removed   pairs left   share\n    26.5               5          228   17.9%"
	for columns, want := range map[int]string{
		45: table,
		40: " cost  nodes removed  pairs left  share\n 26.5              5         228  17.9%",
		36: " cost nodes removed pairs left share\n 26.5             5        228 17.9%",
		30: " cost  nodes  pairs  share\n 26.5      5    228  17.9%",
	} {
		if got := fit(table, columns); got != want {
			t.Errorf("in %d columns:\n%s", columns, got)
		}
	}
}

func TestAPipeGetsTheTextAsItIs(t *testing.T) {
	if long := strings.Repeat("word ", 100); Fit(new(strings.Builder), long) != long {
		t.Error("the text was folded")
	}
}
