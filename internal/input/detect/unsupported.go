package detect

import (
	"cmp"
	"fmt"
	"regexp"

	"github.com/cndp-actors/cndp-actors/internal/input/formats"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// unsupported lists what users may bring that is not read, lest it be taken for an edge list.
var unsupported = []struct {
	start  *regexp.Regexp
	advice string
}{
	{regexp.MustCompile(`(?i)^\s*\*(node|tie) (data|properties)`), "Netdraw VNA; export Pajek or GraphML"},
	{regexp.MustCompile(`^ *[01][, ] *[\d.]+[\d., ]*/ *PSS`), "a PSS/E case; give the case that MATPOWER's psse2mpc('FILE', 'case.m') writes"},
	{regexp.MustCompile(`(?m)^ +ppc\[["']\w+["']\] *=`), "a PYPOWER case; give a MATPOWER case, or its branches as a table"},
	{regexp.MustCompile(`^\s*\(tlp\b`), "Tulip's TLP; export GML"},
	{regexp.MustCompile(`(?m)^LEDA\.GRAPH`), "a LEDA graph; export GML or GraphML"},
	{regexp.MustCompile(`^\s*(graph|flowchart) (TD|TB|BT|LR|RL);?\s*\n`), "a Mermaid diagram; give an edge list or DOT"},
	{regexp.MustCompile(`^version https://git-lfs`), "a Git LFS pointer; fetch the file that it stands for"},
	{regexp.MustCompile(`^%PDF-`), "a PDF; give the data as CSV or xlsx"},
	{regexp.MustCompile(`^\{\\rtf`), "rich text; save it as plain text"},
}

var buriedDocument = regexp.MustCompile(`(?m)^(\?SNDlib native|function +mpc *=|(?i:dl +n[rm]? *= *\d)|<\?xml |<graphml|<gexf|graph\s*\[\s*$|(strict )?(di)?graph( +\S+)? *\{\s*$|\s*\{\s*"\w+"\s*:)`)

// detectDocument returns the text's document format, or nil if it is made of
// lines. It refuses a document that no reader takes.
func detectDocument(src network.Source) (*formats.Format, error) {
	for _, f := range unsupported {
		if f.start.MatchString(src.Head()) && !formats.Named("dot").Detect(src) {
			return nil, fmt.Errorf("this is %s instead", f.advice)
		}
	}
	if f := formats.Detect(src, formats.Document); f != nil {
		return f, nil
	}
	if root, err := formats.XMLRoot(src); err != nil || root != "" {
		return nil, cmp.Or(err, fmt.Errorf("this is XML or HTML with the root %s, not GraphML, GEXF, XGMML or SNDlib", parse.Quote(root)))
	}
	if at := buriedDocument.FindStringIndex(src.Head()); at != nil {
		line := src.LineOf(at[0])
		return nil, parse.ErrorAt(line, "a graph document starts here, after other text; give -skip %d to pass over that", line-1)
	}
	return nil, nil
}
