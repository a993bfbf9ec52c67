package input

import (
	"flag"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// Flags is a [Spec] that the command line fills in. Binding sets the defaults.
type Flags struct {
	Spec
	objective *choice // nil until the question is bound
}

// Bind defines all the flags.
func (f *Flags) Bind(flags *flag.FlagSet) {
	f.BindGraph(flags)
	f.BindQuestion(flags)
	f.BindCosts(flags)
	f.BindReading(flags)
}

// BindGraph defines the flags that name the graph.
func (f *Flags) BindGraph(flags *flag.FlagSet) {
	flags.StringVar(&f.Instance, "instance", "", "`name` of a benchmark graph, such as BA500")
	flags.StringVar(&f.Graph, "graph", "", "`file` with your own network; - reads standard input")
	flags.StringVar(&f.Coordinates, "coordinates", "", "`file` of node,x,y or node,lat,lon rows, which puts the results on a map")
	BindData(flags, &f.Data)
}

// BindData defines -data.
func BindData(flags *flag.FlagSet, dir *string) {
	flags.StringVar(dir, "data", "", "the published benchmark files are in `DIR` (default $"+instances.DataVariable+", or else the user's cache)")
}

// BindCosts defines the flags that price and protect nodes or links.
func (f *Flags) BindCosts(flags *flag.FlagSet) {
	flags.StringVar(&f.Weights, "weights", "", "removal `costs`: unit, random, log, or a file of node,cost or from,to,cost rows (default random for -instance, unit for -graph)")
	flags.StringVar(&f.CostAttribute, "cost-attribute", "", "take the costs from the attribute of this `name` in the graph's file; for links, it may be a column of the edge table")
	flags.Var(flagvalue.Optional(&f.CostDefault), "cost-default", "`cost` of a node or link that the table or the attribute leaves out")
	flags.Float64Var(&f.Formula.Min, "cost-min", defaultFormula.Min, "lowest random `cost`")
	flags.Float64Var(&f.Formula.Max, "cost-max", defaultFormula.Max, "highest random `cost`")
	flags.Uint64Var(&f.Formula.Seed, "cost-seed", defaultFormula.Seed, "seed the random costs with `N`")
	flags.Float64Var(&f.Formula.Offset, "cost-offset", defaultFormula.Offset, "log costs are ln(degree) plus this `cost`")
	flags.StringVar(&f.Protect, "protect", "", "`file` that lists nodes or links which may never be removed")
}

// BindReading defines the flags that settle how files are read.
func (f *Flags) BindReading(flags *flag.FlagSet) {
	o := &f.Reading
	flags.StringVar(&o.Format, "format", o.Format, "the graph file's `format`, instead of detecting it: "+strings.Join(detect.Formats(), ", "))
	flags.StringVar(&o.Delimiter, "delimiter", o.Delimiter, "the `character` between the graph file's columns, or tab or space")
	flags.StringVar(&o.Header, "header", o.Header, "whether the graph file's first row is a header: `yes|no`")
	flags.StringVar(&o.Comments, "comments", o.Comments, "whether the graph file's lines that start with # or % are comments: `yes|no`")
	flags.StringVar(&o.Columns, "columns", o.Columns, "the two columns that hold an edge's ends, by name or number: `A,B`")
	flags.StringVar(&o.Sheet, "sheet", o.Sheet, "the `name` of the workbook's sheet that holds the graph")
	flags.IntVar(&o.Skip, "skip", o.Skip, "ignore the graph file's first `N` lines")
	flags.BoolVar(&o.Bipartite, "bipartite", o.Bipartite, "the two columns, or a matrix's rows and columns, are different kinds of node")
	flags.Var(flagvalue.Repeated(&o.Where), "where", "only the rows that pass this `test`, such as 'score>=700', are edges; may repeat; all keeps every row")
	flags.Var(flagvalue.Repeated(&o.Missing), "missing", "this `word`, such as NA, in place of a node means that there is none; may repeat")
	flags.StringVar(&o.IDs, "ids", o.IDs, "whether 2, 2.0 and 2e0 are one node, or every id is a node as written: `numbers|text`")
	flags.StringVar(&o.Encoding, "encoding", o.Encoding, "the `encoding` of files that are not Unicode (default windows-1252)")
	flags.StringVar(&o.CostColumn, "cost-column", o.CostColumn, "the cost table's `column` of costs, by name or number")
	flags.StringVar(&o.Decimal, "decimal", o.Decimal, "the decimal mark in costs such as 1,250: `point|comma`")
}

// ExclusiveFlags lists the pairs of flags that exclude each other.
func ExclusiveFlags() [][2]string {
	return [][2]string{{"instance", "graph"}, {"weights", "cost-attribute"}}
}
