// Package detect reads a graph file in any format. It tells formats apart by
// content, and stops with a message that names a flag where the content allows
// two readings. Every error that it returns is the fault of the input.
package detect

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/formats"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
	"github.com/cndp-actors/cndp-actors/internal/input/tablegraph"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// Formats returns the values of -format.
func Formats() []string {
	var names []string
	for _, f := range formats.All {
		names = append(names, f.Name)
	}
	slices.Sort(names)
	return slices.Concat(tablegraph.Formats, names)
}

// ReadFile reads the network in a file, or in stdin when the path is "-".
func ReadFile(path string, stdin io.Reader, options network.Options) (*network.Network, error) {
	options, err := options.Normalised()
	if err = cmp.Or(network.Choose("format", &options.Format, Formats()...), err); err != nil {
		return nil, err
	}
	data, err := textfile.Load(path, stdin, network.MaxFileBytes)
	if err != nil {
		return nil, parse.InFile(path, err)
	}
	n, err := readData(data, filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz")), options)
	return n, parse.InFile(path, err)
}

func readData(data, extension string, options network.Options) (*network.Network, error) {
	b := network.NewBuilder()
	format, err := "xlsx", error(nil)
	switch {
	case table.IsZip(data) && formats.Named(options.Format) == nil:
		err = tablegraph.ReadWorkbook(b, data, options)
	case options.Format == "xlsx":
		err = errors.New("this is not an xlsx workbook; leave out -format to detect what it is")
	default:
		src := network.Source{Extension: extension, Options: options}
		if src.Text, err = Decode(data, options, &b.Notes); err == nil {
			format, err = readText(b, src.Skipping(options.Skip))
		}
	}
	if err != nil {
		return nil, err
	}
	return b.Finish(format, options)
}

// Decode returns a file's bytes as text, and notes an encoding that it had to guess.
func Decode(data string, options network.Options, n *network.Notes) (string, error) {
	switch {
	case strings.HasPrefix(data, "\xd0\xcf\x11\xe0"):
		return "", errors.New("this is an old or password-protected Excel workbook; save it as xlsx or CSV")
	case len(data) > 262 && data[257:262] == "ustar" && strings.Contains(data[:257], "\x00"):
		return "", errors.New("this is a tar archive; unpack it and name the file inside")
	}
	text, err := textfile.DecodeAs(data, options.Encoding)
	if text.Guessed {
		n.Add("the text is not UTF-8 and was read as %s; if names look wrong, give -encoding", text.Encoding)
	}
	return text.Content, err
}

func readText(b *network.Builder, src network.Source) (format string, err error) {
	if strings.TrimSpace(src.Text) == "" {
		return "", errors.New("the file is empty")
	}
	o := src.Options
	f := formats.Named(o.Format)
	if o.Format == "" {
		if f, err = detectDocument(src); err != nil {
			return "", err
		}
	}
	if f == nil || f.Kind != formats.Document {
		if err := parse.CheckLineLengths(src.Text); err != nil {
			return "", err
		}
	}
	if f == nil && o.Format == "" {
		if f = formats.Detect(src, formats.Marked); f == nil && o.Header+o.Columns+o.Delimiter == "" {
			f = formats.Detect(src, formats.Unmarked)
		}
	}
	if f == nil {
		return tablegraph.Read(b, src, o.Format)
	}
	return f.Name, f.Read(b, src)
}
