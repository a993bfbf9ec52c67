// Package detect reads a graph file in any format. It tells formats apart by
// content, and stops with a message that names a flag where the content allows
// two readings. Every error that it returns is the fault of the input.
package detect

import (
	"cmp"
	"errors"
	"io"
	"runtime"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/formats"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
	"github.com/cndp-actors/cndp-actors/internal/input/tablegraph"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// largeFileBytes is the size from which freeing a file's text is worth a collection.
const largeFileBytes = 16 << 20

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
	file, err := textfile.LoadFile(path, stdin, network.MaxFileBytes)
	if err != nil {
		return nil, parse.InFile(path, err)
	}
	n, err := network.Build(file.Budget, options, func(b *network.Builder) (string, error) {
		large := len(file.Data) > largeFileBytes
		format, err := readData(b, file, options)
		if file.Data = ""; large {
			runtime.GC() // the graph can have the text's memory
		}
		return format, err
	})
	return n, parse.InFile(path, file.Advise(err))
}

func readData(b *network.Builder, file textfile.File, options network.Options) (format string, err error) {
	src := network.Source{Text: file.Data, Extension: file.Extension(), Options: options, Budget: file.Budget}
	f := formats.Named(options.Format)
	if options.Format == "" {
		f = formats.Detect(src, formats.Binary)
	}
	switch members := file.Members(); {
	case len(members) > 0:
		return readArchive(b, file, members, options)
	case f != nil && f.Kind == formats.Binary:
		return f.Name, f.Read(b, src)
	case table.IsZip(file.Data) && f == nil:
		return "xlsx", tablegraph.ReadWorkbook(b, file.Data, options)
	case options.Format == "xlsx":
		return "", errors.New("this is not an xlsx workbook; leave out -format to detect what it is")
	}
	if src.Text, err = Decode(file.Data, options, &b.Notes); err != nil {
		return "", err
	}
	return readText(b, src.Skipping(options.Skip))
}

// Decode returns a file's bytes as text, and notes an encoding that it had to guess.
func Decode(data string, options network.Options, n *network.Notes) (string, error) {
	if err := refuseBinary(data); err != nil {
		return "", err
	}
	text, err := textfile.DecodeAs(data, options.Encoding)
	if text.Guessed {
		n.Add("the text is not UTF-8 and was read as %s; if names look wrong, give -encoding", text.Encoding)
	}
	return unfenced(text.Content), err
}

// unfenced empties the lines that mark text as code where it was copied from Markdown.
func unfenced(text string) string {
	const fence = "```"
	inner, closed := strings.CutSuffix(strings.TrimRight(text, " \n"), "\n"+fence)
	if first := strings.IndexByte(inner, '\n'); closed && first >= 0 && strings.HasPrefix(text, fence) {
		return inner[first:]
	}
	return text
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
		if err := b.CheckLines(src.Text); err != nil {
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
	if f.Kind == formats.Document {
		b.PayForItems(src.Text)
	}
	return f.Name, f.Read(b, src)
}
