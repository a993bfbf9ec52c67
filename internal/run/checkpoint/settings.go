package checkpoint

import (
	"flag"
	"fmt"
	"maps"
	"slices"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
)

// A resumed run may change these flags and no others of the saved ones. The two
// limits go together: if one is given, neither is restored.
var (
	limitFlags   = []string{"time", "generations"}
	machineFlags = []string{"cores", "in-flight", "data", "checkpoint"}
)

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
// another value, if that would make the run another run.
func (c *Checkpoint) Restore(flags *flag.FlagSet) error {
	set := flagvalue.Given(flags)
	newLimits := slices.ContainsFunc(limitFlags, func(name string) bool { return set[name] })
	for _, name := range slices.Sorted(maps.Keys(c.Settings)) {
		switch f, value := flags.Lookup(name), c.Settings[name]; {
		case f == nil:
			return fmt.Errorf("the run has the setting -%s, which this version lacks; resume it with version %s", name, c.Version)
		case f.Value.String() == value:
		case newLimits && slices.Contains(limitFlags, name), set[name] && slices.Contains(machineFlags, name):
		case set[name]:
			return fmt.Errorf("the run was begun with -%s %q, and a resumed run cannot change that", name, value)
		default:
			if err := flags.Set(name, value); err != nil {
				return fmt.Errorf("the run's setting -%s %q: %w", name, value, err)
			}
		}
	}
	return nil
}
