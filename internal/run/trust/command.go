package trust

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/input"
)

const (
	// leastSeconds is the shortest run that a command suggests.
	leastSeconds = 10
	// repeatFactor lengthens a run that has the same aim as the one it should beat.
	repeatFactor = 4
)

// BudgetCommand returns the command that spends a run on a budget with the
// given verdict, as the parts before and after the budget.
func (r *Run) BudgetCommand(verdict Verdict) (before, after string) {
	r.prepare()
	return r.command + " -budget ", r.timeFlag(verdict)
}

func (r *Run) timeFlag(verdict Verdict) string {
	seconds := r.Seconds
	if r.focused() && verdict != Unaimed {
		seconds *= repeatFactor
	}
	if seconds > 2*60 {
		return fmt.Sprintf(" -time %.0fm", math.Ceil(seconds/60))
	}
	return fmt.Sprintf(" -time %.0fs", leastSeconds*max(1, math.Ceil(seconds/leastSeconds)))
}

// problemCommand returns a command with the settings that define a run's problem, where
// they differ from the defaults. The search's settings are left to suit the new aim.
func problemCommand(config json.RawMessage) string {
	var settings map[string]json.RawMessage
	_ = json.Unmarshal(config, &settings) // without settings, the command lacks its graph, and says so when it is run
	var problem input.Flags
	words, seen := []string{"cndp-actors"}, map[string]bool{"graph": true}
	if graph := arguments(&flag.Flag{Name: "graph"}, settings["graph"]); graph != nil {
		words = append(words, graph...)
		seen["weights"] = string(settings["weights"]) == `"unit"` // the default for a file
	}
	for _, bind := range []func(*flag.FlagSet){problem.BindGraph, problem.BindCosts, problem.BindQuestion, problem.Bind} {
		flags := flag.NewFlagSet("", flag.ContinueOnError)
		bind(flags)
		flags.VisitAll(func(f *flag.Flag) {
			if raw, given := settings[f.Name]; given && !seen[f.Name] {
				words = append(words, arguments(f, raw)...)
			}
			seen[f.Name] = true
		})
	}
	return strings.Join(words, " ")
}

// arguments returns the words that give a flag its recorded value, or none for its default.
func arguments(f *flag.Flag, recorded json.RawMessage) []string {
	var text string
	if json.Unmarshal(recorded, &text) != nil {
		text = string(bytes.TrimSpace(recorded))
	}
	if text == "" || text == f.DefValue {
		return nil
	}
	if on, err := strconv.ParseBool(string(recorded)); err == nil && f.DefValue == strconv.FormatBool(!on) {
		return []string{"-" + f.Name + "=" + text}
	}
	return []string{"-" + f.Name, escape.ShellWord(text)}
}
