package study

import (
	"flag"
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
	"github.com/cndp-actors/cndp-actors/internal/run/topology"
)

// Contender is an algorithm with its settings, at one level of a [Variation].
type Contender struct {
	Name      string // Algorithm, and then any level as one more setting: i-moead:flip-rate=1/n:drop=0.2
	Algorithm string // as given, in lower case but for the names of files: i-moead:flip-rate=1/n
	Level     string // empty without -vary
	Config    config.Config
}

// searchFlags returns the flags that set c.
func searchFlags(c *config.Config) *flag.FlagSet {
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	topology.BindSearch(flags, c)
	return flags
}

// takesFile reports whether a search flag's value may name a file.
func takesFile(name string) bool { return name == "scenario" || name == "topology" }

// setSearchFlag sets one field of c. Commas part contenders and levels, so a list within a value has plus signs.
func setSearchFlag(c *config.Config, name, value string) error {
	flags := searchFlags(c)
	f := flags.Lookup(name)
	switch {
	case f == nil:
		return fmt.Errorf("unknown setting %q%s", name, suggest.Hint(name, suggest.Flags(flags)))
	case takesFile(name) && value == "-":
		return errStandardInput
	case name == "without":
		value = strings.ReplaceAll(value, "+", ",")
	}
	err := f.Value.Set(value)
	switch want := flagvalue.Expected(f); {
	case err == nil || takesFile(name):
		return err
	case want != "":
		return fmt.Errorf("%q is no value for %s; it must be %s", value, name, want)
	}
	return fmt.Errorf("%q is no value for %s; %w", value, name, err)
}

// parseContender reads ALGORITHM:FLAG=VALUE:FLAG=VALUE. It may not set the flag that is varied.
func parseContender(text string, common config.Config, varied string) (Contender, error) {
	c, parts := Contender{Config: common}, strings.Split(text, ":")
	parts[0] = strings.ToLower(parts[0])
	c.Config.Algorithm = config.Algorithm(parts[0])
	for i, setting := range parts[1:] {
		name, value, ok := strings.Cut(setting, "=")
		if name = strings.ToLower(name); !takesFile(name) {
			value = strings.ToLower(value)
		}
		switch {
		case !ok:
			return c, fmt.Errorf("%q must have the form FLAG=VALUE, as in flip-rate=1/n", setting)
		case name == "algorithm":
			return c, fmt.Errorf("the algorithm comes first and alone, as in %s:flip-rate=1/n", config.IMOEAD)
		case name == varied:
			return c, fmt.Errorf("-vary sets %s, so an algorithm cannot", name)
		}
		if err := setSearchFlag(&c.Config, name, value); err != nil {
			return c, err
		}
		parts[1+i] = name + "=" + value
	}
	c.Algorithm = strings.Join(parts, ":")
	c.Name = c.Algorithm
	return c, nil
}
