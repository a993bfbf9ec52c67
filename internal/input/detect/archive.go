package detect

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

var (
	edgeTableName = regexp.MustCompile(`(?i)(^|[/_. -])(edges|links)\.[ct]sv$`)
	nodeTableName = regexp.MustCompile(`(?i)(^|[/_. -])(nodes|vertices)\.[ct]sv$`)
	// Netzschleuder escapes quotes with a backslash.
	backslashEscapes = strings.NewReplacer(`\\`, `\`, `\"`, `""`)
)

// readArchive reads a zip archive of several files, which must be one network's
// tables of edges and of nodes, as Netzschleuder and Gephi write them.
func readArchive(b *network.Builder, archive textfile.File, members []textfile.Member, options network.Options) (string, error) {
	var names []string
	var edges, nodes []textfile.Member
	for _, m := range members {
		switch name := m.Path(); {
		case strings.HasSuffix(name, ".npy"):
			return "", refuseNumPyArchive(members)
		case edgeTableName.MatchString(name):
			edges = append(edges, m)
		case nodeTableName.MatchString(name):
			nodes = append(nodes, m)
		case path.Base(name) == "gprops.csv": // Netzschleuder's description of the network
			continue
		}
		names = append(names, m.Path())
	}
	if len(edges) != 1 || len(nodes) > 1 || len(names) > len(edges)+len(nodes) {
		return "", fmt.Errorf("the zip archive holds %s; unpack it and name the file with the network", parse.QuoteAll(names))
	}
	text, _, err := memberText(b, archive, edges[0], options)
	format := ""
	if err == nil {
		format, err = readText(b, network.Source{Text: text, Options: options, Budget: b.Budget}.Skipping(options.Skip))
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", parse.Quote(edges[0].Path()), err)
	}
	if len(nodes) == 1 {
		if err := readNodeTable(b, archive, nodes[0], options); err != nil {
			return "", fmt.Errorf("%s: %w", parse.Quote(nodes[0].Path()), err)
		}
	}
	b.Notes.Add("read the archive's %s", parse.QuoteAll(names))
	return format, nil
}

// memberText returns a table's text, without the "# " with which Netzschleuder starts its headers.
func memberText(b *network.Builder, archive textfile.File, m textfile.Member, options network.Options) (text string, netzschleuder bool, err error) {
	file, err := archive.Open(m)
	if err != nil {
		return "", false, err
	}
	if text, err = Decode(file.Data, options, &b.Notes); err != nil {
		return "", false, err
	}
	if strings.HasPrefix(text, "# source, target") || strings.HasPrefix(text, "# index") {
		return text[len("# "):], true, nil
	}
	return text, false, nil
}

// readNodeTable adds the nodes that have no edges, and every node's attributes.
// The table must have all the nodes that the edges name.
func readNodeTable(b *network.Builder, archive textfile.File, m textfile.Member, options network.Options) error {
	text, netzschleuder, err := memberText(b, archive, m, options)
	if err = cmp.Or(err, b.CheckLines(text)); err != nil {
		return err
	}
	if netzschleuder {
		text = backslashEscapes.Replace(text)
	}
	rows := csv.NewReader(strings.NewReader(text))
	rows.FieldsPerRecord, rows.LazyQuotes = -1, true
	first, _, _ := strings.Cut(text, "\n")
	rows.Comma = slices.MaxFunc([]rune(",;\t"), func(p, q rune) int { return strings.Count(first, string(p)) - strings.Count(first, string(q)) })
	header, _ := rows.Read()
	idColumn := -1
	for _, name := range []string{"name", "node", "index", "id"} { // the later, the better
		if i := slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(strings.TrimSpace(h), name) }); i >= 0 && (name != "id" || !netzschleuder) {
			idColumn = i
		}
	}
	if idColumn < 0 {
		return errors.New("no column is headed id, index, node or name")
	}
	for v, id := range b.IDs {
		b.Index[id] = evaluator.Node(v)
	}
	listed := make([]bool, len(b.IDs))
	for rows.ReuseRecord = true; ; {
		cells, err := rows.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		if idColumn >= len(cells) || strings.TrimSpace(cells[idColumn]) == "" {
			continue
		}
		v := b.Node(strings.TrimSpace(cells[idColumn]))
		if int(v) < len(listed) {
			listed[v] = true
		}
		for i, name := range header[:min(len(header), len(cells))] {
			if name = strings.TrimSpace(name); i != idColumn && name != "" && cells[i] != "" {
				b.Set(v, name, cells[i])
			}
		}
	}
	if v := slices.Index(listed, false); v >= 0 {
		return fmt.Errorf("an edge names the node %s, which this table does not declare", parse.Quote(b.IDs[v]))
	}
	return nil
}
