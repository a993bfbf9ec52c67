package tablegraph_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
)

// scaledFiles spell a graph of about a number of edges in each form of table.
var scaledFiles = map[string]struct {
	flags string
	write func(t testing.TB, edges int) string
}{
	"edges":   {"", func(_ testing.TB, edges int) string { return spell(edges, "%d %d") }},
	"weights": {"", func(_ testing.TB, edges int) string { return spell(edges, "%d %d 0.25") }},
	"names":   {"", func(_ testing.TB, edges int) string { return "from,to\n" + spell(edges, "Site %d,Site %d") }},
	"where":   {"-where w>0 -missing NA -ids numbers", func(_ testing.TB, edges int) string { return "from,to,w\n" + spell(edges, "%d,%d.0,1") }},
	"two tables": {"", func(_ testing.TB, edges int) string {
		return "from,to\n" + spell(edges, "%d,%d") + "\nid,label\n" + eachNode(edges/3, "%d,x\n")
	}},
	"SIF": {"", func(_ testing.TB, edges int) string { return spell(edges, "a%d pp a%d") }},
	// Its ids have one width, so that ten times the edges are ten times the bytes.
	"adjacency": {"", func(_ testing.TB, edges int) string { return spell(edges, "1%04d: 1%04d") }},
	"nominations": {"-format adjacency", func(_ testing.TB, edges int) string {
		return "name,friend1,friend2\n" + spell(edges, "p%d,p%d,p1")
	}},
	"matrix": {"", func(_ testing.TB, edges int) string {
		size := int(math.Sqrt(float64(4 * edges)))
		return strings.Repeat(strings.Repeat("0,1,", size/2)+"0\n", size/2*2+1)
	}},
	"workbook": {"", func(t testing.TB, edges int) string {
		return rawBook(t, spell(edges, "<row><c><v>%d</v></c><c><v>%d</v></c></row>"), "")
	}},
}

func spell(edges int, format string) string {
	return randomRows(rand.New(rand.NewPCG(1, 1)), edges/3, edges, false, func(_, u, v int) string { return fmt.Sprintf(format, u, v) })
}

func eachNode(nodes int, format string) string {
	var text strings.Builder
	for v := range nodes {
		fmt.Fprintf(&text, format, v+1)
	}
	return text.String()
}

func readScaled(t testing.TB, text, flags string) {
	if _, err := networktest.Read(text, optionsOf(flags)); err != nil {
		t.Fatal(err)
	}
}

func TestTenTimesTheSizeAllocatesAtMostTwelveTimesAsMuch(t *testing.T) {
	for name, file := range scaledFiles {
		allocated := func(edges int) uint64 {
			text := file.write(t, edges)
			return networktest.Allocated(func() { readScaled(t, text, file.flags) })
		}
		if small, large := allocated(2000), allocated(20_000); large > 12*small {
			t.Errorf("%s: %d bytes, and then %d", name, small, large)
		}
	}
}

// BenchmarkScaling reads each form of table at two sizes, one ten times the other.
func BenchmarkScaling(b *testing.B) {
	for _, name := range slices.Sorted(maps.Keys(scaledFiles)) {
		for _, edges := range []int{50_000, 500_000} {
			b.Run(fmt.Sprint(name, "/", edges), func(b *testing.B) {
				text := scaledFiles[name].write(b, edges)
				b.ReportAllocs()
				for b.Loop() {
					readScaled(b, text, scaledFiles[name].flags)
				}
			})
		}
	}
}
