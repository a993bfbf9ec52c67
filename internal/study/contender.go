package study

import (
	"flag"
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
)

// Contender is an algorithm with its settings.
type Contender struct {
	Name   string // as given, in lower case: i-moead:flip-rate=1/n
	Config config.Config
}

// parseContender reads ALGORITHM:FLAG=VALUE:FLAG=VALUE. Commas part the
// contenders, so a list within a value has plus signs.
func parseContender(text string, common config.Config) (Contender, error) {
	c := Contender{Name: strings.ToLower(text), Config: common}
	parts := strings.Split(c.Name, ":")
	c.Config.Algorithm = config.Algorithm(parts[0])
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	bindSome(flags, c.Config.Bind, func(name string) bool { return name != "algorithm" })
	for _, setting := range parts[1:] {
		name, value, ok := strings.Cut(setting, "=")
		if name == "without" {
			value = strings.ReplaceAll(value, "+", ",")
		}
		switch f := flags.Lookup(name); {
		case !ok:
			return c, fmt.Errorf("algorithms: %s: %q must have the form FLAG=VALUE, as in flip-rate=1/n", text, setting)
		case f == nil:
			return c, fmt.Errorf("algorithms: %s: unknown setting %q; the nearest is %s", text, name, suggest.Flag(name, flags))
		case f.Value.Set(value) != nil:
			return c, fmt.Errorf("algorithms: %s: %q is no value for %s", text, value, name)
		}
	}
	if err := c.Config.Validate(); err != nil {
		return c, fmt.Errorf("algorithms: %s: %w", text, err)
	}
	return c, nil
}
