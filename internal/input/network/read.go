package network

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// readers holds the formats that mark themselves; readRows reads the others.
var readers = map[string]func(*builder, source) error{
	"dimacs": readDIMACS, "dot": readDOT, "gexf": readGEXF, "gml": readGML, "graphml": readGraphML,
	"json": readJSON, "metis": readMETIS, "mtx": readMatrixMarket, "pajek": readPajek, "tgf": readTGF,
}

var (
	rowFormats      = []string{"edges", "csv", "adjacency", "matrix", "sif", "xlsx"}
	documentFormats = []string{"dot", "gexf", "gml", "graphml", "json"} // which may be one long line
)

// Formats returns the values of -format.
func Formats() []string { return slices.Concat(rowFormats, slices.Sorted(maps.Keys(readers))) }

// source is a graph file's text.
type source struct {
	text      string
	extension string // in lower case; it only breaks ties
	options   Options
}

// head returns as much of the text as a format needs to mark itself.
func (s source) head() string { return s.text[:min(len(s.text), 16<<10)] }

func (s source) lineOf(offset int) int { return textfile.LineAt(s.text, offset) }

// skipping empties the first lines, so that the others keep their numbers.
func (s source) skipping(count int) source {
	skipped := 0
	for ; skipped < count && s.text != ""; skipped++ {
		_, s.text, _ = strings.Cut(s.text, "\n")
	}
	s.text = strings.Repeat("\n", skipped) + s.text
	return s
}

// ReadFile reads the network in a file, or in stdin when the path is "-".
func ReadFile(path string, stdin io.Reader, options Options) (*Network, error) {
	options, err := options.normalised()
	if err != nil {
		return nil, err
	}
	data, err := textfile.Load(path, stdin, maxFileBytes)
	if err != nil {
		return nil, inFile(path, err)
	}
	n, err := parse(data, filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz")), options)
	return n, inFile(path, err)
}

func parse(data, extension string, options Options) (*Network, error) {
	b := newBuilder()
	format, err := "xlsx", error(nil)
	switch {
	case isZip(data) && readers[options.Format] == nil:
		err = readWorkbook(b, data, options)
	case options.Format == "xlsx":
		err = errors.New("this is not an xlsx workbook; leave out -format to detect what it is")
	default:
		src := source{extension: extension, options: options}
		if src.text, err = decode(data, options, &b.notes); err == nil {
			format, err = readText(b, src.skipping(options.Skip))
		}
	}
	if err != nil {
		return nil, err
	}
	return b.network(format, options)
}

// foreign lists what users may bring that is not read, lest it be taken for an edge list.
var foreign = []struct {
	start  *regexp.Regexp
	advice string
}{
	{regexp.MustCompile(`(?i)^\s*nodedef>`), "GDF; export GraphML or GEXF"},
	{regexp.MustCompile(`(?i)^\s*dl(\s*\n\s*format\s*=|[\s,]+n[rcm]?\s*=|\s*\n)`), "UCINET DL; export Pajek or GraphML"},
	{regexp.MustCompile(`(?i)^\s*\*(node|tie) (data|properties)`), "Netdraw VNA; export Pajek or GraphML"},
	{regexp.MustCompile(`^\s*\(tlp\b`), "Tulip's TLP; export GML"},
	{regexp.MustCompile(`(?m)^LEDA\.GRAPH`), "a LEDA graph; export GML or GraphML"},
	{regexp.MustCompile(`^\s*(graph|flowchart) (TD|TB|BT|LR|RL);?\s*\n`), "a Mermaid diagram; give an edge list or DOT"},
	{regexp.MustCompile(`^version https://git-lfs`), "a Git LFS pointer; fetch the file that it stands for"},
	{regexp.MustCompile(`^%PDF-`), "a PDF; give the data as CSV or xlsx"},
	{regexp.MustCompile(`^\{\\rtf`), "rich text; save it as plain text"},
}

func decode(data string, options Options, n *notes) (string, error) {
	switch {
	case strings.HasPrefix(data, "\xd0\xcf\x11\xe0"):
		return "", errors.New("this is an old or password-protected Excel workbook; save it as xlsx or CSV")
	case len(data) > 262 && data[257:262] == "ustar" && strings.Contains(data[:257], "\x00"):
		return "", errors.New("this is a tar archive; unpack it and name the file inside")
	}
	text, err := textfile.DecodeAs(data, options.Encoding)
	if text.Guessed {
		n.add("the text is not UTF-8 and was read as %s; if names look wrong, give -encoding", text.Encoding)
	}
	return text.Content, err
}

func readText(b *builder, src source) (format string, err error) {
	if strings.TrimSpace(src.text) == "" {
		return "", errors.New("the file is empty")
	}
	tooLong := checkLineLengths(src.text)
	if format = src.options.Format; format == "" {
		if format, err = documentFormat(src); err != nil {
			return "", err
		}
	}
	if tooLong != nil && !slices.Contains(documentFormats, format) {
		return "", tooLong
	}
	if format == "" {
		format = lineFormat(src)
	}
	if read := readers[format]; read != nil {
		return format, read(b, src)
	}
	return readRows(b, src, format)
}

func documentFormat(src source) (string, error) {
	head := src.head()
	for _, f := range foreign {
		if f.start.MatchString(head) && !isDOT(src.text) {
			return "", fmt.Errorf("this is %s instead", f.advice)
		}
	}
	switch {
	case xmlStart.MatchString(head):
		root, err := xmlRoot(src.text)
		if err == nil && root != "graphml" && root != "gexf" {
			err = fmt.Errorf("this is XML or HTML with the root %s, not GraphML or GEXF", quote(root))
		}
		return root, err
	case jsonStart.MatchString(head):
		return "json", nil
	case gmlStart.MatchString(head):
		return "gml", nil
	case isDOT(src.text):
		return "dot", nil
	}
	if at := buriedDocument.FindStringIndex(head); at != nil {
		line := src.lineOf(at[0])
		return "", errorAt(line, "a graph document starts here, after other text; give -skip %d to pass over that", line-1)
	}
	return "", nil
}

var buriedDocument = regexp.MustCompile(`(?m)^(<\?xml |<graphml|<gexf|graph\s*\[\s*$|(strict )?(di)?graph( +\S+)? *\{\s*$|\s*\{\s*"\w+"\s*:)`)

func lineFormat(src source) string {
	switch {
	case marketBanner.MatchString(src.head()):
		return "mtx"
	case pajekStart.MatchString(src.head()):
		return "pajek"
	case isDIMACS(src):
		return "dimacs"
	case src.options.Header != "" || src.options.Columns != "" || src.options.Delimiter != "": // flags for tables
		return ""
	case isTGF(src):
		return "tgf"
	case isMETIS(src):
		return "metis"
	}
	return ""
}
