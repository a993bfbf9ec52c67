package network

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// Options settle what a file's content leaves open. The zero value detects everything.
type Options struct {
	Format    string // a value of -format
	Delimiter string // tab, space or one character
	Header    string // yes or no
	Comments  string // yes or no
	Columns   string // two names, or numbers from 1, with a comma between
	Sheet     string
	Skip      int
	Bipartite bool
	Where     string // conditions on an edge table's rows, with commas between
	Missing   string // the ids that mean no node, with commas between
	IDs       string // text or numbers

	Links    bool   // keep the edges as they are stated, since links are to be removed
	LinkCost string // with Links, the edges' column or attribute that holds their costs
	Parallel string // a value of [Repeats]

	Encoding   string // also for cost tables and node lists
	CostColumn string // a name, or a number from 1
	Decimal    string // point or comma
}

// AllRows is the value of -where that every row passes.
const AllRows = "all"

// Normalised returns the options in lower case, with the delimiter as its character.
func (o Options) Normalised() (Options, error) {
	err := cmp.Or(Choose("header", &o.Header, "yes", "no"), Choose("comments", &o.Comments, "yes", "no"), Choose("decimal", &o.Decimal, "point", "comma"), Choose("ids", &o.IDs, "text", "numbers"),
		Choose("parallel", &o.Parallel, string(AllParallel), string(SameWayParallel), string(NoneParallel)))
	if mark, ok := delimiterNames[strings.ToLower(o.Delimiter)]; ok {
		o.Delimiter = mark
	}
	switch {
	case err != nil:
		return o, err
	case len(o.Delimiter) > 1 || o.Delimiter == `"` || o.Delimiter == "\n":
		return o, fmt.Errorf("-delimiter is %q; it must be tab, space or one ASCII character other than a quote", o.Delimiter)
	case o.Skip < 0:
		return o, errors.New("-skip must not be negative")
	case o.Columns != "" && strings.Count(o.Columns, ",") != 1:
		return o, fmt.Errorf("-columns is %q; it must name two columns, as in from,to or 2,3", o.Columns)
	case o.Encoding != "":
		return o, textfile.CheckEncoding(o.Encoding)
	}
	return o, nil
}

var delimiterNames = map[string]string{"tab": "\t", `\t`: "\t", "space": " ", "comma": ",", "semicolon": ";"}

// synonyms are other words that people use for the flags' values.
var synonyms = map[string]string{
	"auto": "", "number": "numbers", "true": "yes", "false": "no", ".": "point", ",": "comma",
	"edgelist": "edges", "snap": "edges", "konect": "edges", "ncol": "edges", "tsv": "csv",
	"adjlist": "adjacency", "matrixmarket": "mtx", "net": "pajek", "gv": "dot", "node-link": "json",
	"inp": "epanet", "cx2": "cx", "ucinet": "dl", "graph-tool": "gt",
}

// Choose replaces a flag's value by the allowed word that it means. An empty value stays.
func Choose(flag string, value *string, allowed ...string) error {
	given := *value
	*value = strings.ToLower(given)
	if meant, ok := synonyms[*value]; ok {
		*value = meant
	}
	if *value != "" && !slices.Contains(allowed, *value) {
		return fmt.Errorf("-%s is %q; it must be one of %s", flag, given, strings.Join(allowed, ", "))
	}
	return nil
}
