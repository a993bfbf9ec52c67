package flagvalue

import (
	"encoding/json"
	"flag"
	"time"
)

// Record returns the named flags' values as a JSON object, which is YAML that
// sets them to the same values again. Durations are written as text.
func Record(flags *flag.FlagSet, names []string) (json.RawMessage, error) {
	values := map[string]any{}
	for _, name := range names {
		value := flags.Lookup(name).Value
		values[name] = value.String()
		if getter, ok := value.(flag.Getter); ok {
			if _, isDuration := getter.Get().(time.Duration); !isDuration {
				values[name] = getter.Get()
			}
		}
	}
	return json.Marshal(values)
}
