package input

import (
	"context"
	"errors"
	"flag"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/publicdata"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

func parsed(t *testing.T, args ...string) *Flags {
	t.Helper()
	var f Flags
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	f.Bind(flags)
	if err := flags.Parse(args); err != nil {
		t.Fatal(err)
	}
	return &f
}

func TestFormulaCosts(t *testing.T) {
	for line, want := range map[string][]float64{
		"":                            {1, 1, 1},
		"-weights log":                {0.5, 1.193147, 0.5},
		"-weights log -cost-offset 2": {2, 2.693147, 2},
		"-weights random -cost-min 7 -cost-max 7": {7, 7, 7},
	} {
		in, err := parsed(t, strings.Fields("-graph - "+line)...).Load(t.Context(), strings.NewReader("0 1\n1 2\n"))
		if err != nil {
			t.Fatal(err)
		}
		var got []float64
		for v := range evaluator.Node(3) {
			got = append(got, in.Problem.Amount(in.Problem.Cost(v)))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: costs %v, want %v", line, got, want)
		}
	}
}

func TestLoadReturnsWhileItsInputHangs(t *testing.T) {
	stdin, feed := io.Pipe()
	defer func() { _ = feed.Close() }()
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		_, _ = io.WriteString(feed, "0 1\n")
		cancel()
	}()
	if _, err := parsed(t, "-graph", "-").Load(ctx, stdin); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestPublishedGraphsHaveTheirListedCounts(t *testing.T) {
	dir := publicdata.Instances(t)
	all, err := instances.Select("")
	if err != nil || len(all) != 31 {
		t.Fatalf("%d instances, error %v", len(all), err)
	}
	for _, want := range all {
		in, err := parsed(t, "-instance", want.Name, "-data", dir).Load(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		if g := in.Problem.Graph(); in.Source != Published || g.Nodes() != want.Nodes || g.Edges() != want.Edges {
			t.Errorf("%s is %s, with %d nodes and %d edges", want.Name, in.Source, g.Nodes(), g.Edges())
		}
	}
}
