// Package formats reads the graph formats that have a syntax of their own. A
// new format is one file here and one line in [All].
package formats

import (
	"regexp"
	"slices"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// Format is a graph format, under the name that -format gives it.
type Format struct {
	Name   string
	Kind   Kind
	Detect func(network.Source) bool
	Read   func(*network.Builder, network.Source) error
}

// Kind says how a format is recognised.
type Kind uint8

// The kinds of format, in the order in which they are tried.
const (
	Binary   Kind = iota // marks itself at its start, and is not decoded as text
	Document             // marks itself at its start, and may be one long line
	Marked               // is made of lines, one of which marks it
	Unmarked             // shows only in its shape, so a flag for tables rules it out
)

// All lists the formats. Within a kind, the first that detects a file reads it.
var All = []Format{
	{"gt", Binary, isGraphTool, readGraphTool},
	{"graphml", Document, hasRoot("graphml"), readGraphML},
	{"gexf", Document, hasRoot("gexf"), readGEXF},
	{"xgmml", Document, isXGMML, readXGMML},
	{"geojson", Document, isGeoJSON, readGeoJSON},
	{"cx", Document, isCX, readCX},
	{"json", Document, IsJSON, readJSON},
	{"gml", Document, headMatches(gmlStart), readGML},
	{"dot", Document, isDOT, readDOT},
	{"sndlib", Document, isSNDlib, readSNDlib},
	{"matpower", Document, isMATPOWER, readMATPOWER},
	{"dl", Document, isDL, readDL},
	{"epanet", Marked, headMatches(epanetStart), readEPANET},
	{"tntp", Marked, headMatches(tntpStart), readTNTP},
	{"gdf", Marked, headMatches(gdfStart), readGDF},
	{"mtx", Marked, headMatches(marketBanner), readMatrixMarket},
	{"pajek", Marked, headMatches(pajekStart), readPajek},
	{"dimacs", Marked, isDIMACS, readDIMACS},
	{"lgl", Unmarked, isLGL, readLGL},
	{"tgf", Unmarked, isTGF, readTGF},
	{"metis", Unmarked, isMETIS, readMETIS},
}

// Named returns the format with the name, or nil.
func Named(name string) *Format { return find(func(f Format) bool { return f.Name == name }) }

// Detect returns the format of a kind that the text is in, or nil.
func Detect(src network.Source, kind Kind) *Format {
	return find(func(f Format) bool { return f.Kind == kind && f.Detect(src) })
}

func find(test func(Format) bool) *Format {
	if i := slices.IndexFunc(All, test); i >= 0 {
		return &All[i]
	}
	return nil
}

func headMatches(mark *regexp.Regexp) func(network.Source) bool {
	return func(src network.Source) bool { return mark.MatchString(src.Head()) }
}
