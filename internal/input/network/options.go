package network

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// Options settle what a file's content leaves open. The zero value detects everything.
type Options struct {
	Format    string // one of [Formats]
	Delimiter string // tab, space or one character
	Header    string // yes or no
	Comments  string // yes or no
	Columns   string // two names, or numbers from 1, with a comma between
	Sheet     string
	Skip      int
	Bipartite bool

	Encoding   string // also for cost tables and node lists
	CostColumn string // a name, or a number from 1
	Decimal    string // point or comma
}

// Bind defines the options' flags.
func (o *Options) Bind(flags *flag.FlagSet) {
	flags.StringVar(&o.Format, "format", o.Format, "the graph file's `format`, instead of detecting it: "+strings.Join(Formats(), ", "))
	flags.StringVar(&o.Delimiter, "delimiter", o.Delimiter, "the `character` between the graph file's columns, or tab or space")
	flags.StringVar(&o.Header, "header", o.Header, "whether the graph file's first row is a header: `yes|no`")
	flags.StringVar(&o.Comments, "comments", o.Comments, "whether the graph file's lines that start with # or % are comments: `yes|no`")
	flags.StringVar(&o.Columns, "columns", o.Columns, "the two columns that hold an edge's ends, by name or number: `A,B`")
	flags.StringVar(&o.Sheet, "sheet", o.Sheet, "the `name` of the workbook's sheet that holds the graph")
	flags.IntVar(&o.Skip, "skip", o.Skip, "ignore the graph file's first `N` lines")
	flags.BoolVar(&o.Bipartite, "bipartite", o.Bipartite, "the two columns, or a matrix's rows and columns, are different kinds of node")
	flags.StringVar(&o.Encoding, "encoding", o.Encoding, "the `encoding` of files that are not Unicode (default windows-1252)")
	flags.StringVar(&o.CostColumn, "cost-column", o.CostColumn, "the cost table's `column` of costs, by name or number")
	flags.StringVar(&o.Decimal, "decimal", o.Decimal, "the decimal mark in costs such as 1,250: `point|comma`")
}

// normalised returns the options in lower case, with the delimiter as its character.
func (o Options) normalised() (Options, error) {
	for _, choice := range []struct {
		flag    string
		value   *string
		allowed []string
	}{
		{"format", &o.Format, Formats()},
		{"header", &o.Header, []string{"yes", "no"}},
		{"comments", &o.Comments, []string{"yes", "no"}},
		{"decimal", &o.Decimal, []string{"point", "comma"}},
	} {
		given := *choice.value
		*choice.value = strings.ToLower(given)
		if meant, ok := synonyms[*choice.value]; ok {
			*choice.value = meant
		}
		if *choice.value != "" && !slices.Contains(choice.allowed, *choice.value) {
			return o, fmt.Errorf("-%s is %q; it must be one of %s", choice.flag, given, strings.Join(choice.allowed, ", "))
		}
	}
	if mark, ok := delimiterNames[strings.ToLower(o.Delimiter)]; ok {
		o.Delimiter = mark
	}
	switch {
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
	"auto": "", "true": "yes", "false": "no", ".": "point", ",": "comma",
	"edgelist": "edges", "snap": "edges", "konect": "edges", "ncol": "edges", "tsv": "csv",
	"adjlist": "adjacency", "matrixmarket": "mtx", "net": "pajek", "gv": "dot", "node-link": "json",
}
