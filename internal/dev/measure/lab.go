package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

const (
	seeds         = 3 // of the short comparisons; a row of the records page has one
	mostSeeds     = 20
	outcomeFormat = 1
)

// key names a run.
type key struct {
	Section string `json:"section"`
	Graph   string `json:"graph"`
	Variant string `json:"variant,omitempty"`
	Seed    int    `json:"seed"`
}

// outcome is a line of the outcomes file. Times are in seconds.
type outcome struct {
	Format int `json:"format"`
	key
	Pairs       int64            `json:"pairs,omitempty"`   // at the graph's one budget
	Answers     map[int64]int64  `json:"answers,omitempty"` // the pairs at each budget of a large network
	Value       float64          `json:"value,omitempty"`   // what a row of another question compares
	Mean        float64          `json:"mean,omitempty"`
	Wall        float64          `json:"wall"`
	Limit       float64          `json:"limit,omitempty"`
	Memory      int64            `json:"memory,omitempty"`
	Rate        float64          `json:"rate,omitempty"` // moves or lines a second
	Lines       int64            `json:"lines,omitempty"`
	Generations int              `json:"generations,omitempty"`
	Saved       int              `json:"saved,omitempty"` // points
	Planted     *evaluator.Point `json:"planted,omitempty"`
	Covered     float64          `json:"covered,omitempty"` // when the front first had a point as good as the planted one
	Exit        float64          `json:"exit,omitempty"`    // after the interrupt
	Nodes       []string         `json:"nodes,omitempty"`   // of a set that beats the record
}

// lab makes runs one at a time, and remembers them.
type lab struct {
	options
	ctx      context.Context
	outcomes map[key]*outcome
	file     string // of the outcomes
	scratch  string // deleted at the end
	built    map[string]string
	failures []error
}

func openLab(ctx context.Context, o options) (*lab, error) {
	l := &lab{options: o, ctx: ctx, outcomes: map[key]*outcome{}, built: map[string]string{}}
	l.file = filepath.Join(o.work, "outcomes.jsonl")
	if o.scale != 1 {
		l.file = filepath.Join(o.work, fmt.Sprintf("outcomes-x%g.jsonl", o.scale))
	}
	text, err := os.ReadFile(l.file)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for i, line := range slices.Collect(bytes.Lines(text)) {
		var out outcome
		if err := json.Unmarshal(line, &out); err != nil {
			return nil, fmt.Errorf("%s:%d: %w; delete that line", l.file, i+1, err)
		}
		if out.Format != outcomeFormat {
			return nil, fmt.Errorf("%s:%d: format %d, but this program reads %d", l.file, i+1, out.Format, outcomeFormat)
		}
		l.outcomes[out.key] = &out
	}
	if err := os.MkdirAll(o.work, 0o777); err != nil {
		return nil, err
	}
	l.scratch, err = os.MkdirTemp(o.work, "scratch-")
	return l, err
}

func (l *lab) close() error { return os.RemoveAll(l.scratch) }

func (l *lab) chosen(section string) bool { return slices.Contains(l.sections, section) }

func (l *lab) publishing() bool { return l.render || l.scale == 1 }

// fail notes an error for the end, so that one bad run does not cost the others.
func (l *lab) fail(err error) {
	if err != nil && l.ctx.Err() == nil {
		fmt.Fprintln(os.Stderr, "FAILED:", err)
		l.failures = append(l.failures, err)
	}
}

func (l *lab) seconds(s float64) time.Duration {
	return time.Duration(s * l.scale * float64(time.Second))
}

func (l *lab) scaled(n int) int { return max(1, int(float64(n)*l.scale)) }

// get returns a run's outcome, and makes the run first if that is wanted.
// It returns nil for a run that was not made.
func (l *lab) get(k key, run func(*outcome) error) *outcome {
	if out := l.outcomes[k]; out != nil {
		return out
	}
	if l.render || !l.chosen(k.Section) || l.ctx.Err() != nil || l.graphs != nil && !slices.Contains(l.graphs, k.Graph) {
		return nil
	}
	name := strings.Join(strings.Fields(fmt.Sprintln(k.Section, k.Graph, k.Variant, "seed", k.Seed)), " ")
	out := &outcome{Format: outcomeFormat, key: k}
	if err := errors.Join(run(out), l.ctx.Err()); err != nil {
		l.fail(fmt.Errorf("%s: %w", name, err))
		return nil
	}
	l.outcomes[k] = out
	l.fail(l.keep(out))
	fmt.Printf("%-50s %s\n", name, out.brief())
	return out
}

func (l *lab) keep(out *outcome) error {
	file, err := os.OpenFile(l.file, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o666)
	if err != nil {
		return err
	}
	return errors.Join(json.NewEncoder(file).Encode(out), file.Close())
}

func (o *outcome) brief() string {
	text := fmt.Sprintf("%6.2f s", o.Wall)
	if o.Pairs > 0 {
		text += fmt.Sprintf("  pairs %d", o.Pairs)
	}
	if o.Value > 0 {
		text += fmt.Sprintf("  %.10g", o.Value)
	}
	if o.Section == "links" {
		text += fmt.Sprintf("  %v", o.Answers)
	} else if o.Answers != nil {
		text += fmt.Sprintf("  %.4f of the reference", o.ofReference())
	}
	if o.Planted != nil {
		text += fmt.Sprintf("  planted %d, covered after %s, %s, %d generations, %d points, exit %.2f s",
			o.Planted.Pairs, coverText(o.coverTime()), memory(o), o.Generations, o.Saved, o.Exit)
	}
	if o.Mean > 0 {
		text += fmt.Sprintf("  mean %.4f", o.Mean)
	}
	if o.Rate > 0 {
		text += fmt.Sprintf("  %.0f a second", o.Rate)
	}
	return text
}

// sample holds the runs of several seeds.
type sample []*outcome

// seeded makes the runs of the usual number of seeds, or of -seeds. It returns those of further seeds too, if they were made.
func (l *lab) seeded(k key, usual int, run func(*outcome) error) (s sample) {
	for k.Seed = 1; k.Seed <= mostSeeds; k.Seed++ {
		if k.Seed > cmp.Or(l.seeds, usual) {
			s = s.with(l.outcomes[k])
		} else {
			s = s.with(l.get(k, run))
		}
	}
	return s
}

func (s sample) with(out *outcome) sample {
	if out == nil {
		return s
	}
	return append(s, out)
}

func (s sample) values(figure func(*outcome) float64) []float64 {
	values := make([]float64, len(s))
	for i, out := range s {
		values[i] = figure(out)
	}
	return values
}

func (s sample) median(figure func(*outcome) float64) float64 { return median(s.values(figure)) }

// mark follows a figure that is the median of several seeds.
func (s sample) mark() string {
	if len(s) < 2 {
		return ""
	}
	return fmt.Sprintf(" (%d seeds)", len(s))
}

// only returns a figure of a run that may not have been made.
func only(out *outcome, figure func(*outcome) float64) float64 {
	return sample{}.with(out).median(figure)
}

func (o *outcome) wall() float64      { return o.Wall }
func (o *outcome) pairs() float64     { return float64(o.Pairs) }
func (o *outcome) value() float64     { return o.Value }
func (o *outcome) mean() float64      { return o.Mean }
func (o *outcome) rate() float64      { return o.Rate }
func (o *outcome) megabytes() float64 { return float64(o.Memory) / 1e6 }
func (o *outcome) ofRecord() float64  { return o.pairs() / float64(recordOf(o.Graph).pairs) }
