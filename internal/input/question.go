package input

import (
	"errors"
	"flag"
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// QuestionFlags lists the flags that decide the question. Package config defines -largest.
func QuestionFlags() []string { return []string{"objective", "largest", "hops", "remove", "parallel"} }

// BindQuestion defines the flags that say what is counted and what is removed.
func (f *Flags) BindQuestion(flags *flag.FlagSet) {
	f.objective = &choice{no: "pairs", yes: "largest", value: &f.Question.Largest}
	flags.Var(f.objective, "objective", "what to minimise at each cost, the connected pairs or the largest component: `pairs|largest`")
	flags.IntVar(&f.Question.Hops, "hops", 0, "count only the pairs within `K` hops of each other")
	flags.Var(&choice{no: "nodes", yes: "links", value: &f.Question.Links}, "remove", "what is removed: `nodes|links`")
	flags.StringVar(&f.Reading.Parallel, "parallel", "", "with -remove links, which repeated edges are parallel links, whose costs add up: `all|same-way|none` (default: by the file)")
}

// AskLargest makes the largest component the objective, as a limit on it implies.
func (f *Flags) AskLargest() error {
	if f.objective != nil && f.objective.given && !f.Question.Largest {
		return errors.New("-largest limits the largest component, so it cannot go with -objective pairs")
	}
	f.Question.Largest = true
	return nil
}

// Asking returns the flags that ask a question, as a user would write them.
func Asking(q evaluator.Question) string {
	switch {
	case q.Links:
		return "-remove links"
	case q.Hops > 0:
		return fmt.Sprint("-hops ", q.Hops)
	}
	return "-objective " + q.Objective()
}

// choice is a flag that takes one of two words.
type choice struct {
	no, yes string
	value   *bool
	given   bool
}

func (c *choice) Set(text string) error {
	word := strings.ToLower(strings.TrimSpace(text))
	if word != c.no && word != c.yes {
		return errors.New("it must be " + c.no + " or " + c.yes)
	}
	*c.value, c.given = word == c.yes, true
	return nil
}

func (c *choice) String() string {
	if c.value != nil && *c.value {
		return c.yes
	}
	return c.no
}

func (c *choice) Get() any { return c.String() }
