package resume

import (
	"errors"
	"flag"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func TestRestore(t *testing.T) {
	c := &checkpoint.Checkpoint{Run: checkpoint.Run{Settings: map[string]string{"seed": "4", "time": "1m", "generations": "9", "cores": "2"}}}
	for args, want := range map[string]string{
		"":                "4 1m 9 2",
		"-seed 4":         "4 1m 9 2",
		"-time 1h":        "4 1h 0 2",
		"-generations 20": "4 0 20 2",
		"-cores 8":        "4 1m 9 8",
		"-seed 5":         `the run was begun with -seed "4", and a resumed run cannot change that`,
	} {
		flags := flag.NewFlagSet("", flag.ContinueOnError)
		seed, limit, generations, cores := flags.String("seed", "0", ""), flags.String("time", "0", ""), flags.String("generations", "0", ""), flags.String("cores", "0", "")
		err := errors.Join(flags.Parse(strings.Fields(args)), Restore(c, flags, new(time.Duration)))
		got := strings.Join([]string{*seed, *limit, *generations, *cores}, " ")
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", args, got, want)
		}
	}
}

func TestARunOnAPublishedGraphOutlivesItsFile(t *testing.T) {
	instancetest.UseStandIns(t)
	began, dir := fronttest.Random(t, 235, 350), t.TempDir()
	must.Succeed(t, files.Write(filepath.Join(dir, result.NetworkFile), result.NewEncoder(result.Input{Problem: began}).WriteNetwork))
	from := input.Flags{Spec: input.Spec{Instance: "ER235", Weights: "unit"}}

	c := checkpoint.New(checkpoint.Run{Name: "ER235", Source: input.Published}, began)
	in := must.Value(Load(t.Context(), c, dir, from))(t)
	const note = "the run began on the published ER235, and -instance now gives the generated one; using the copy"
	if in.Source != input.Published || in.Problem.Graph().Hash() != began.Graph().Hash() || !strings.HasPrefix(in.Network.Notes[0], note) {
		t.Errorf("the run goes on with the %s graph, and the notes %q", in.Source, in.Network.Notes)
	}

	c.Source = input.Generated
	if _, err := Load(t.Context(), c, dir, from); err == nil || !strings.Contains(err.Error(), "have changed") {
		t.Errorf("a difference that the cache does not explain gives %v", err)
	}
}
