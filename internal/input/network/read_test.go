package network

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestLimits(t *testing.T) {
	deep := maxNesting + 1
	group := "{" + eachNumber(1200, " ") + "}"
	check(t, []sample{
		{name: "long line", text: "1 2\n" + strings.Repeat("7", maxLineBytes+1), err: "line 2: longer than the limit"},
		{name: "long name", text: "a " + strings.Repeat("b", maxNameBytes+1), err: "longer than the limit"},
		{name: "deep GML", text: "graph [" + strings.Repeat(" a [", deep), err: "nested deeper"},
		{name: "deep XML", text: "<?xml version='1.0'?><graphml>" + strings.Repeat("<a>", deep), err: "nested deeper"},
		{name: "deep JSON", text: strings.Repeat("[", deep+1), err: "nested deeper"},
		{name: "deep DOT", text: "graph {" + strings.Repeat("{", deep), err: "nested deeper"},
		{name: "DOT's groups", text: "graph {" + group + "--" + group + "}", err: "imply too much"},
		{name: "binary", text: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", err: "not a text file"},
		{name: "unknown format", text: "a b", options: Options{Format: "gefx"}, err: "-format"},
		{name: "unknown encoding", text: "a b", options: Options{Encoding: "ebcdic"}, err: "unknown encoding"},
		{name: "Windows-1252", text: "K\xf6ln \x80\n", format: "edges", graph: "Köln-€", note: "-encoding"},
	})
}

func eachNumber(count int, separator string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strconv.Itoa(i) + separator)
	}
	return text.String()
}

func TestHugeHeadersAllocateNothing(t *testing.T) {
	for _, size := range []string{"40000000", "99999999999999999999"} {
		for _, s := range []struct{ format, text string }{
			{"mtx", "%%MatrixMarket matrix coordinate pattern general\nN N N\n1 2\n"},
			{"mtx", "%%MatrixMarket matrix coordinate pattern general\n2 2 N\n1 2\n"},
			{"dimacs", "p edge N 1\ne 1 2\n"}, {"dimacs", "p edge 2 N\ne 1 2\n"},
			{"metis", "N 1\n2\n1\n"}, {"pajek", "*Vertices N\n"}, {"adjacency", "N\n0: 1\n"}, {"edges", "N\n0 1\n"},
		} {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			_, err := read(strings.ReplaceAll(s.text, "N", size), Options{Format: s.format})
			runtime.ReadMemStats(&after)
			if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), "declared") || used > 4<<20 {
				t.Errorf("%q: error %v after allocating %d bytes", s.text, err, used)
			}
		}
	}
}

func TestNumbersKeepTheirOrder(t *testing.T) {
	for text, want := range map[string]string{"4\n3: 1\n1: 3\n": "1|2|3|4", "x 10\n10 9\n09 x\n": "9|10|x|09", "900000000 5\n5 70\n": "5|70|900000000"} {
		n := mustRead(t, text)
		if got := eachID(n.Graph, "|%s", asIs)[1:]; got != want {
			t.Errorf("%q has the nodes %s, want %s", text, got, want)
		}
	}
}

func TestAFaultBeyondTheSampleIsFound(t *testing.T) {
	text := eachNumber(2*sampleRows, " hub\n")
	check(t, []sample{
		{name: "split name", text: text + "New York hub\n", err: "line 1001: this row has 3 values"},
		{name: "cut short", text: text + "7", err: "line 1001"},
	})
}

func TestLinesOfNumbersAllocateNothing(t *testing.T) {
	allocations := func(lines int) float64 {
		text := eachNumber(lines, " 7\n")
		return testing.AllocsPerRun(2, func() { mustRead(t, text) })
	}
	if few, many := allocations(1000), allocations(21_000); many > few+2000 {
		t.Errorf("%v allocations for 1,000 lines and %v for 21,000", few, many)
	}
}

func TestTilesKeepEveryEdge(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, nodes := range []int32{1, 63, 64, 1 << 21, maxNodes} {
		edges := []evaluator.Edge{{nodes - 1, nodes - 1}}
		for range 500 {
			edges = append(edges, evaluator.Edge{rng.Int32N(nodes), rng.Int32N(nodes)})
		}
		order := func(a, b evaluator.Edge) int { return slices.Compare(a[:], b[:]) }
		tiled := slices.SortedFunc(slices.Values(inTiles(edges, int(nodes))), order)
		if slices.SortFunc(edges, order); !slices.Equal(tiled, edges) {
			t.Errorf("the edges among %d nodes changed", nodes)
		}
	}
}

func workbook(t *testing.T, sheets map[string][]string) string {
	t.Helper()
	book := excelize.NewFile()
	for name, rows := range sheets {
		if _, err := book.NewSheet(name); err != nil {
			t.Fatal(err)
		}
		for y, r := range rows {
			for x, cell := range strings.Split(r, "|") {
				at, _ := excelize.CoordinatesToCellName(x+2, y+1)
				err := book.SetCellStr(name, at, cell)
				if value, ok := number(cell); ok && cell[0] != '0' {
					rounded, _ := book.NewStyle(&excelize.Style{NumFmt: 3})
					err = firstError(book.SetCellFloat(name, at, value, -1, 64), func() error { return book.SetCellStyle(name, at, at, rounded) })
				}
				if err != nil {
					t.Fatal(err)
				}
			}
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestWorkbooks(t *testing.T) {
	both := workbook(t, map[string][]string{
		"Sites": {"Name|Cost", "007|1234.5", "1000|2", "a, b|3"},
		"Data":  {"Our network", "", "From|To|Note", "007|1000", "1000|a, b|two\nlines"},
	})
	years := workbook(t, map[string][]string{"2030": {"from|to", "a|b"}, "2031": {"from|to", "a|c"}})
	check(t, []sample{
		{name: "edges", text: both, format: "xlsx", graph: "007-1000|1000-a, b", note: `sheet "Data"`},
		{name: "matrix", text: workbook(t, map[string][]string{"M": {"|a|b|c", "a||x", "b|||1", "c"}}), format: "xlsx", graph: "a-b|b-c"},
		{name: "sheet unclear", text: years, err: "-sheet"},
		{name: "sheet by flag", text: years, options: Options{Sheet: "2031"}, format: "xlsx", graph: "a-c"},
		{name: "bad row", text: workbook(t, map[string][]string{"E": {"from|to", "a|b", "|b"}}), err: `sheet "E": line 3`},
		{name: "cut short", text: both[:len(both)/2], err: "cut short"},
	})
	costs, err := mustRead(t, both).ReadCosts("-", strings.NewReader(both), nil)
	if err != nil || !slices.Equal(costs, []float64{2, 1234.5, 3}) {
		t.Errorf("costs %v, %v", costs, err)
	}
}

// TestPublicFiles reads other people's files, which are not part of the project.
func TestPublicFiles(t *testing.T) {
	dir := filepath.Join("..", "..", "..", "..", "shared", "graphs")
	expected, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		t.Skip("the public graph files are not beside the checkout")
	}
	for _, line := range strings.Split(strings.TrimSpace(string(expected)), "\n")[1:] {
		want := strings.Split(line, "\t")
		data, err := os.ReadFile(filepath.Join(dir, want[0]))
		if err != nil {
			t.Fatal(err)
		}
		g := mustRead(t, string(data)).Graph
		p, err := evaluator.NewProblem(g, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(g.Nodes(), g.Edges(), p.IntactPairs()); got != strings.Join(want[2:5], " ") {
			t.Errorf("%s: nodes, edges and pairs are %s, want %s", want[0], got, want[2:5])
		}
	}
}

// BenchmarkEdgeList loads a file of random edges in random order, the worst
// case for the cache, among a fifth as many nodes.
func BenchmarkEdgeList(b *testing.B) {
	for _, size := range []struct {
		name, line string
		lines      int
	}{
		{"numbers-3M", "%d\t%d\n", 3_000_000},
		{"names-3M", "user%d,user%d\n", 3_000_000},
		{"numbers-30M", "%d\t%d\n", 30_000_000},
	} {
		b.Run(size.name, func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "edges")
			f, err := os.Create(path)
			if err != nil {
				b.Fatal(err)
			}
			w, rng := bufio.NewWriter(f), rand.New(rand.NewPCG(1, 1))
			for range size.lines {
				_, _ = fmt.Fprintf(w, size.line, rng.IntN(size.lines/5), rng.IntN(size.lines/5))
			}
			if err := firstError(w.Flush(), f.Close); err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				if _, err := ReadFile(path, nil, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
