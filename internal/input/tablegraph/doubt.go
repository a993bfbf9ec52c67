package tablegraph

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// doubt is the error for a table that has several plausible readings.
type doubt struct {
	cause    string
	readings []reading
}

// reading is one way to read a table: the flags that choose it, and what they give.
type reading struct {
	flags  network.Options
	result string
}

func newDoubt(cause string, choices ...network.Options) *doubt {
	d := &doubt{cause: cause}
	for _, flags := range choices {
		d.readings = append(d.readings, reading{flags: flags})
	}
	return d
}

func doubtAt(line int, cause string, choices ...network.Options) *doubt {
	return newDoubt(parse.ErrorAt(line, "%s", cause).Error(), choices...)
}

func (d *doubt) Error() string {
	var flags []string
	var results string
	for _, r := range d.readings {
		_, words := r.over(network.Options{})
		if flags = append(flags, words); r.result != "" {
			results += fmt.Sprintf(". With %s: %s", words, r.result)
		}
	}
	if len(flags) == 0 {
		return d.cause
	}
	return d.cause + "; give " + strings.Join(flags, " or ") + results
}

// over returns the options with the reading's flags set, and those flags as a user types them.
func (r reading) over(o network.Options) (network.Options, string) {
	var words []string
	set := func(flag string, option *string, value string) {
		if value != "" {
			*option, words = value, append(words, flag, escape.ShellWord(value))
		}
	}
	set("-format", &o.Format, r.flags.Format)
	set("-header", &o.Header, r.flags.Header)
	set("-columns", &o.Columns, r.flags.Columns)
	set("-where", &o.Where, r.flags.Where)
	set("-missing", &o.Missing, r.flags.Missing)
	set("-ids", &o.IDs, r.flags.IDs)
	return o, strings.Join(words, " ")
}

const (
	previewBytes = 2 << 20 // of a larger file, only the start is read to show a reading
	previewEdges = 3
	maxDoubts    = 4 // that one file raises one after another
)

// preview tries each reading, so that the advice holds none that fails, and
// shows what each of the others gives.
func (d *doubt) preview(src network.Source) {
	whole := len(src.Text) <= previewBytes
	if !whole {
		src.Text = src.Text[:strings.LastIndexByte(src.Text[:previewBytes], '\n')+1]
	}
	var working []reading
	for _, r := range d.readings {
		b, settled, err := r.try(src)
		if err != nil {
			if !whole { // the cut may be at fault
				working = append(working, r)
			}
			continue
		}
		var edges []string
		for _, e := range b.Edges[:min(previewEdges, len(b.Edges))] {
			edges = append(edges, escape.Short(b.IDs[e[0]], 30)+" -- "+escape.Short(b.IDs[e[1]], 30))
		}
		if r.result = strings.Join(edges, ", "); len(b.Edges) > previewEdges {
			r.result += " and more"
		}
		if n, err := b.Finish("", network.Options{}); err == nil && whole && settled {
			r.result = strings.TrimSpace(fmt.Sprintf("%s (%s, %s)", r.result, parse.Counted(n.Graph.Nodes(), "node"), parse.Counted(n.Graph.Edges(), "edge")))
		}
		working = append(working, r)
	}
	d.readings = working
}

// try reads the text with the reading's flags. If that raises further doubts,
// it takes the first answer to each, and reports that the result is not settled.
func (r reading) try(src network.Source) (b *network.Builder, settled bool, err error) {
	for round := range maxDoubts {
		src.Options, _ = r.over(src.Options)
		b = network.Trial(src.Budget)
		_, err = readGraph(b, src)
		var next *doubt
		if !errors.As(err, &next) {
			return b, round == 0, err
		}
		r = next.readings[0]
	}
	return nil, false, err
}
