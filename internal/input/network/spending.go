package network

import (
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// About how many bytes each part of a network takes, beside its text.
const (
	edgeBytes      = 16 // in the list, and then in the graph
	nodeBytes      = 64 // with its place in the index
	numberedBytes  = 32
	labelBytes     = 48
	valueBytes     = 16
	attributeBytes = 160
)

// overspent carries a budget's error from [Builder.Spend] to [Build], so that
// no reader has to check each node and edge that it adds.
type overspent struct{ error }

// Build returns the network with which read fills a builder. It stops read as
// soon as the file's budget is spent. Read returns the name of the format.
func Build(within *budget.Budget, options Options, read func(*Builder) (string, error)) (n *Network, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case overspent:
			n, err = nil, cause.error
		default:
			panic(cause)
		}
	}()
	b := NewBuilder()
	if b.Budget = within; options.Links {
		b.keepLinks(options.LinkCost)
	}
	format, err := read(b)
	if err != nil {
		return nil, err
	}
	b.Spend(edgeBytes * max(0, len(b.Edges)-b.paidEdges)) // a table hands over its edges all at once
	return b.Finish(format, options)
}

// Spend charges the file's budget for memory that a reader is about to take.
// If too little is left it does not return, and [Build] fails.
func (b *Builder) Spend(bytes int) {
	if err := b.Budget.Spend(int64(bytes)); err != nil {
		panic(overspent{err})
	}
}

// CheckDeclared refuses a header's node count, by the limits and by the budget,
// before anything is allocated for it.
func (b *Builder) CheckDeclared(nodes, fileBytes int) error {
	if err := CheckDeclared(nodes, fileBytes); err != nil || int64(nodes)*numberedBytes <= b.Budget.Left() {
		return err
	}
	return b.Budget.Spend(int64(nodes) * numberedBytes)
}

// Trial returns an empty builder for a reading that will be thrown away. It
// may spend what is left of the budget, and leaves the budget as it is.
func Trial(within *budget.Budget) *Builder {
	b := NewBuilder()
	if within != nil {
		b.Budget = new(*within)
	}
	return b
}

// CheckLines refuses a line that is too long, by the limit or because its words would exceed the budget.
func (b *Builder) CheckLines(text string) error {
	const bytesPerLineByte = 32 // a word may be one byte, and its cell is copied as the row grows
	if err := parse.CheckLineLengths(text); err != nil {
		return err
	}
	if most := b.Budget.Left() / bytesPerLineByte; most < parse.MaxLineBytes && parse.LongLine(text, int(most)) >= 0 {
		return b.Budget.Spend(b.Budget.Left() + 1)
	}
	return nil
}

// PayForItems charges for the values, elements and statements of a document,
// by the marks that separate them.
func (b *Builder) PayForItems(text string) {
	if b.Budget.Left() > 2*budget.PerItem*int64(len(text)) {
		return // no number of them would matter, as in every file that is not packed
	}
	for _, mark := range []string{",", ";", "[", "{", "<"} {
		b.Spend(budget.PerItem * strings.Count(text, mark))
	}
}
