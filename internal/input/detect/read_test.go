package detect_test

import (
	"bufio"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/dev/publicdata"
	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

func TestLimits(t *testing.T) {
	deep := network.MaxNesting + 1
	group := "{" + eachNumber(1200, " ") + "}"
	networktest.Check(t, []networktest.Sample{
		{Name: "long line", Text: "1 2\n" + strings.Repeat("7", parse.MaxLineBytes+1), Err: "line 2: longer than the limit"},
		{Name: "long name", Text: "a " + strings.Repeat("b", network.MaxNameBytes+1), Err: "longer than the limit"},
		{Name: "deep GML", Text: "graph [" + strings.Repeat(" a [", deep), Err: "nested deeper"},
		{Name: "deep XML", Text: "<?xml version='1.0'?><graphml>" + strings.Repeat("<a>", deep), Err: "nested deeper"},
		{Name: "deep JSON", Text: strings.Repeat("[", deep+1), Err: "nested deeper"},
		{Name: "deep DOT", Text: "graph {" + strings.Repeat("{", deep), Err: "nested deeper"},
		{Name: "DOT's groups", Text: "graph {" + group + "--" + group + "}", Err: "imply too much"},
		{Name: "binary", Text: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", Err: "not a text file"},
		{Name: "unknown format", Text: "a b", Options: network.Options{Format: "gefx"}, Err: "-format"},
		{Name: "unknown encoding", Text: "a b", Options: network.Options{Encoding: "ebcdic"}, Err: "unknown encoding"},
		{Name: "Windows-1252", Text: "K\xf6ln \x80\n", Format: "edges", Graph: "Köln-€", Note: "-encoding"},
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
			var err error
			used := networktest.Allocated(func() {
				_, err = networktest.Read(strings.ReplaceAll(s.text, "N", size), network.Options{Format: s.format})
			})
			if err == nil || !strings.Contains(err.Error(), "declared") || used > 4<<20 {
				t.Errorf("%q: error %v after allocating %d bytes", s.text, err, used)
			}
		}
	}
}

func TestNumbersKeepTheirOrder(t *testing.T) {
	for text, want := range map[string]string{"4\n3: 1\n1: 3\n": "1|2|3|4", "x 10\n10 9\n09 x\n": "9|10|x|09", "900000000 5\n5 70\n": "5|70|900000000"} {
		n := networktest.MustRead(t, text)
		if got := eachID(n.Graph, "|%s", asIs)[1:]; got != want {
			t.Errorf("%q has the nodes %s, want %s", text, got, want)
		}
	}
}

func TestAFaultBeyondTheSampleIsFound(t *testing.T) {
	text := eachNumber(2*table.SampleRows, " hub\n")
	networktest.Check(t, []networktest.Sample{
		{Name: "split name", Text: text + "New York hub\n", Err: "line 1001: this row has 3 values"},
		{Name: "cut short", Text: text + "7", Err: "line 1001"},
	})
}

func TestLinesOfNumbersAllocateNothing(t *testing.T) {
	allocations := func(lines int) float64 {
		text := eachNumber(lines, " 7\n")
		return testing.AllocsPerRun(2, func() { networktest.MustRead(t, text) })
	}
	if few, many := allocations(1000), allocations(21_000); many > few+2000 {
		t.Errorf("%v allocations for 1,000 lines and %v for 21,000", few, many)
	}
}

// TestPublicFiles reads other people's files, which are not part of the project.
func TestPublicFiles(t *testing.T) {
	dir := publicdata.Path(t, "graphs")
	expected, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(expected)), "\n")[1:] {
		want := strings.Split(line, "\t")
		data, err := os.ReadFile(filepath.Join(dir, want[0]))
		if err != nil {
			t.Fatal(err)
		}
		g := networktest.MustRead(t, string(data)).Graph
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
			if err := errors.Join(w.Flush(), f.Close()); err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				if _, err := detect.ReadFile(path, nil, network.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
