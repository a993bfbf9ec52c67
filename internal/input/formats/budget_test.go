package formats_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/formats"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

func TestReadersStopWhenTheBudgetIsSpent(t *testing.T) {
	const left, repeats = 100_000, 20_000
	for _, c := range []struct{ format, start, piece, end string }{
		{"json", "[", "[1,2],", "[1,2]]"},
		{"json", `{"links":[],"nodes":[{"id":1`, `,"a":1`, "}]}"},
		{"gml", "graph [ node [ id 1 ", "a [ ] ", "] ]"},
		{"gml", "graph [ ", "edge [ source 1 target 2 ] ", "]"},
		{"graphml", "<graphml><graph><node id='a'/>", "<edge source='a' target='a'/>", "</graph></graphml>"},
		{"dot", "graph { a", "--b", "}"},
		{"dot", "graph { ", "a ", "}"},
		{"matpower", "bus = [", "1 ", "]; branch = [];"},
		{"dl", "dl n=2 format=nodelist1 data:\n", "1 2\n", ""},
		{"lgl", "# a\n", "b\n", ""},
	} {
		src := network.Source{Text: c.start + strings.Repeat(c.piece, repeats) + c.end, Options: network.Options{Format: c.format}}
		read := func(b *network.Builder) (string, error) { return c.format, formats.Named(c.format).Read(b, src) }
		if _, err := network.Build(budget.For(len(src.Text)), src.Options, read); err != nil {
			t.Errorf("%s as a plain file gives %v", c.start, err)
		}
		unpacked := budget.For(0)
		if err := unpacked.Spend(budget.Base - left); err != nil {
			t.Fatal(err)
		}
		if _, err := network.Build(unpacked, src.Options, read); !errors.Is(err, budget.ErrExceeded) {
			t.Errorf("%s with %d bytes left gives %v", c.start, left, err)
		}
	}
	networktest.Check(t, []networktest.Sample{{Name: "attributes", Text: "<graphml><graph" + strings.Repeat(` a="'"`, repeats) + "/></graphml>", Err: "limit of 10000 attributes"}})
}

func TestJSONTakesLittleMoreThanItsText(t *testing.T) {
	text := `{"nodes":[{"id":"a"},{"id":"b"}],"links":[` + strings.Repeat(`{"source":"a","target":"b","weight":1.5,"tags":[1,2,{"x":3}]},`, 20_000) + `["a","b"]]}`
	read := func(b *network.Builder) (string, error) {
		return "json", formats.Named("json").Read(b, network.Source{Text: text})
	}
	var err error
	if used := networktest.Allocated(func() { _, err = network.Build(nil, network.Options{}, read) }); err != nil || used > uint64(2*len(text)) {
		t.Errorf("%d bytes of JSON take %d, with the error %v", len(text), used, err)
	}
}
