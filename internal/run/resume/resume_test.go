package resume

import (
	"errors"
	"flag"
	"strings"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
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
