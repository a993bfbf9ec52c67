package detect_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// Writing to memory cannot fail, and a writer that did would fail the tests that read its output.
func packedBy(open func(io.Writer) io.WriteCloser) func(string) string {
	return func(text string) string {
		var out bytes.Buffer
		w := open(&out)
		_, _ = io.WriteString(w, text)
		_ = w.Close()
		return out.String()
	}
}

var (
	gzipped = packedBy(func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) })
	inXZ    = packedBy(func(w io.Writer) io.WriteCloser {
		x, _ := xz.WriterConfig{DictCap: 1 << 12, BlockSize: 64}.NewWriter(w)
		return x
	})
	inZstd = packedBy(func(w io.Writer) io.WriteCloser {
		z, _ := zstd.NewWriter(w, zstd.WithEncoderConcurrency(1))
		return z
	})
)

// zipped returns an archive of the files, given as name and text in turn.
func zipped(files ...string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for file := range slices.Chunk(files, 2) {
		w, _ := archive.Create(file[0])
		_, _ = io.WriteString(w, file[1])
	}
	_ = archive.Close()
	return out.String()
}

const pathEdges = "1 2\n2 3\n3 4\n"

var packedSamples = []networktest.Sample{
	{Name: "xz", Text: inXZ(pathEdges), Format: "edges", Graph: networktest.Numbers},
	{Name: "xz in parts", Text: inXZ(pathEdges[:5]) + "\x00\x00\x00\x00" + inXZ(pathEdges[5:]), Format: "edges", Graph: networktest.Numbers},
	{Name: "xz with a vast dictionary", Text: strings.Replace(inXZ(pathEdges), "\x21\x01\x00", "\x21\x01\x28", 1), Err: "window too large"},
	{Name: "zstd in parts", Text: inZstd(pathEdges[:5]) + inZstd(pathEdges[5:]), Format: "edges", Graph: networktest.Numbers},
	{Name: "zstd with a vast window", Text: "\x28\xb5\x2f\xfd\x00\xa8\x09\x00\x00a", Err: "window too large"},
	{Name: "zip", Text: zipped("d/", "", "d/g.txt.gz", gzipped(pathEdges), "__MACOSX/d/._g.txt.gz", "x", "readme.html", "x"), Format: "edges", Graph: networktest.Numbers},
	{Name: "a member's ending breaks a tie", Text: zipped("g.lgl.xz", inXZ("# 1\n2 5\n")), Format: "lgl", Graph: "1-2"},
	{Name: "a network and its description", Text: zipped("g.txt", "About it", "g.gml", "graph [ node [ id 1 ] ]"), Format: "gml", Graph: "1"},
	{Name: "Netzschleuder", Text: zipped("edges.csv", "# source, target\n0,1\n", "nodes.csv", "# index, id, _pos\n0,\"a \\\"b\\\", c\",\"array([1., 2.])\"\n1,d,\"array([3., 4.])\"\n2,e,\n", "gprops.csv", "# prop_name, value\n"), Format: "csv", Graph: "0-1|2", Note: "no coordinates for 1 of the 3"},
	{Name: "Gephi's tables", Text: zipped("g/nodes.csv", "Label;Id\nAnn;a\nBob;b\nCy;c\n", "g/edges.csv", "Source;Target\na;b\n"), Format: "csv", Graph: "a-b|c"},
	{Name: "tables that disagree", Text: zipped("nodes.csv", "id\na\n", "edges.csv", "source,target\na,b\n"), Err: `"nodes.csv": an edge names the node "b"`},
	{Name: "two networks", Text: zipped("a.txt", pathEdges, "b.txt", pathEdges), Err: `holds "a.txt", "b.txt"; unpack it`},
	{Name: "too many layers", Text: gzipped(gzipped(gzipped(gzipped(pathEdges)))), Err: "packed more than 3 times"},
}

func TestPackedFiles(t *testing.T) { networktest.Check(t, packedSamples) }

func FuzzPackedFiles(f *testing.F) { networktest.Fuzz(f, "", packedSamples) }

func TestDamagedPackingIsNeverAnotherGraph(t *testing.T) {
	g := ring(t, 20)
	text := writers["edges"].write(g)
	for name, packed := range map[string]string{"gzip": gzipped(text), "xz": inXZ(text), "zstd": inZstd(text), "zip": zipped("g.txt", text)} {
		const markBytes = 6 // without its mark, a file is not known to be packed
		for at := markBytes; at < len(packed); at++ {
			for _, damaged := range []string{packed[:at], packed[:at] + string([]byte{packed[at] ^ 1<<(at%8)}) + packed[at+1:]} {
				if n, err := networktest.Read(damaged, network.Options{}); err == nil && networktest.Sketch(n.Graph) != networktest.Sketch(g) {
					t.Errorf("%s damaged at byte %d gives %s", name, at, networktest.Sketch(n.Graph))
				}
			}
		}
	}
}

// bomb returns a gzip file of a start, and then a piece repeated for so many megabytes.
func bomb(start, piece string, megabytes int, end string) string {
	return gzipped(start) + strings.Repeat(gzipped(strings.Repeat(piece, 1<<20/len(piece))), megabytes) + gzipped(end)
}

func TestASmallFileCannotTakeMuchMemory(t *testing.T) {
	// Packing twice leaves each file with little more than the base of its budget.
	for name, packed := range map[string]string{
		"text":             bomb("", "\n", 500, ""),
		"zstd":             strings.Repeat(inZstd(strings.Repeat("\n", 1<<20)), 500),
		"one line":         bomb("", "a ", 15, ""),
		"declared nodes":   bomb("*Vertices 20000000\n", strings.Repeat(" ", 999)+"\n", 20, ""),
		"a line of counts": bomb("20000000\n0 1\n", strings.Repeat(" ", 999)+"\n", 20, ""),
		"lines":            bomb("", "1 2\n", 20, ""),
		"JSON values":      bomb("[", "0,", 21, "0]"),
	} {
		var err error
		used := networktest.Allocated(func() { _, err = networktest.Read(gzipped(packed), network.Options{}) })
		if !errors.Is(err, budget.ErrExceeded) || !strings.Contains(err.Error(), "unpack it") || used > budget.Base {
			t.Errorf("%s: error %v after allocating %d bytes", name, err, used)
		}
	}
}

func TestAnHonestFileMayUnpackFarBeyondItsSize(t *testing.T) {
	const nodes = 600
	var matrix strings.Builder
	for v := range nodes {
		row := slices.Repeat([]string{"0"}, nodes)
		row[(v+1)%nodes] = "1"
		matrix.WriteString(strings.Join(row, ",") + "\n")
	}
	if packed := inZstd(matrix.String()); 200*len(packed) > matrix.Len() || networktest.MustRead(t, packed).Graph.Edges() != nodes {
		t.Errorf("the matrix packs to %d of %d bytes, or loses edges", len(packed), matrix.Len())
	}
}
