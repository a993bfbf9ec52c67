// Package resume decides what a resumed run keeps of the earlier one, and what it may change.
package resume

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// A resumed run may change these flags and no others of the saved ones. The two
// limits go together: if one is given, neither is restored.
var (
	limitFlags   = []string{"time", "generations"}
	machineFlags = []string{"cores", "in-flight", "dispatch", "data", "checkpoint", "coordinates"}
)

// A checkpoint that lacks these settings, or those of the question, is of a run that had their defaults.
var laboratoryFlags = []string{"clock", "topology", "scenario", "amnesia"}

// Settings returns the values of the named flags. It leaves out the defaults that
// belong to this machine, which another should choose anew.
func Settings(flags *flag.FlagSet, names []string) map[string]string {
	settings, set := map[string]string{}, flagvalue.Given(flags)
	for _, name := range names {
		if set[name] || !slices.Contains(machineFlags, name) {
			settings[name] = flags.Lookup(name).Value.String()
		}
	}
	return settings
}

// Restore sets the flags as they were saved. It refuses a flag that was given
// another value, if that would make the run another run. Limit is the variable
// of -time: a new one counts from now, so the time already spent is added to it.
func Restore(c *checkpoint.Checkpoint, flags *flag.FlagSet, limit *time.Duration) error {
	set := flagvalue.Given(flags)
	moreTime := set["time"] && *limit > 0
	newLimits := slices.ContainsFunc(limitFlags, func(name string) bool { return set[name] })
	settings := map[string]string{}
	for _, name := range slices.Concat(laboratoryFlags, input.QuestionFlags()) {
		if f := flags.Lookup(name); f != nil {
			settings[name] = f.DefValue
		}
	}
	maps.Copy(settings, c.Settings)
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		switch f, value := flags.Lookup(name), settings[name]; {
		case f == nil:
			return fmt.Errorf("the run has the setting -%s, which this version lacks; resume it with version %s", name, c.Version)
		case f.Value.String() == value:
		case newLimits && slices.Contains(limitFlags, name), set[name] && slices.Contains(machineFlags, name):
		case set[name] && value == "":
			return fmt.Errorf("the run was begun without -%s, and a resumed run cannot change that", name)
		case set[name]:
			return fmt.Errorf("the run was begun with -%s %q, and a resumed run cannot change that", name, value)
		default:
			if err := flags.Set(name, value); err != nil {
				return fmt.Errorf("the run's setting -%s %q: %w", name, value, err)
			}
		}
	}
	if c.State != nil && moreTime {
		*limit += c.State.Elapsed
	}
	return nil
}

// Load returns the problem of the run in dir, and refuses one that has changed.
// If its files are out of reach, or its instance is now another graph, it takes the copy in the folder.
func Load(ctx context.Context, c *checkpoint.Checkpoint, dir string, from input.Flags) (in *input.Input, err error) {
	if slices.Contains([]string{from.Graph, from.Weights, from.Protect}, "-") {
		err = errors.New("the run read standard input")
	} else if in, err = from.Load(ctx, nil); ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err == nil && in.Source != c.Source {
		// The cache has gained or lost the published file, which the user's flags did not ask for.
		err = fmt.Errorf("the run began on the %s %s, and -instance now gives the %s one", c.Source, c.Name, in.Source)
	}
	if err != nil {
		saved, failure := result.OpenNetwork(dir)
		if failure != nil {
			return nil, errors.Join(err, failure)
		}
		in = &input.Input{Name: c.Name, Source: c.Source, Costs: c.Costs, Problem: saved.Problem, Spec: from.Spec}
		in.Network = network.FromGraph(saved.Problem.Graph())
		in.Network.Labels, in.Network.Coordinates = saved.Labels, saved.Coordinates
		in.Network.Notes = []string{fmt.Sprintf("%v; using the copy of the network in %s", err, dir)}
	}
	if !c.Of(in.Problem) {
		return nil, fmt.Errorf("the graph %s, its costs or its protected nodes have changed since the run in %s began; put them back, or begin a new run", in.Name, dir)
	}
	return in, nil
}
