package main

import (
	"bytes"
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
	seeds         = 3
	outcomeFormat = 1
)

// key names a run.
type key struct {
	Section string `json:"section"`
	Graph   string `json:"graph"`
	Variant string `json:"variant,omitempty"`
	Seed    int    `json:"seed"`
}

// quality holds the figures that do not depend on the clock.
type quality struct {
	Pairs  int64   `json:"pairs,omitempty"` // at the record's budget
	Mean   float64 `json:"mean,omitempty"`
	Digest string  `json:"digest,omitempty"` // of the front's points, where it is compared with the exact one
}

// outcome is a line of the outcomes file. Times are in seconds.
type outcome struct {
	Format int `json:"format"`
	key
	quality
	Wall       float64           `json:"wall"`
	Limit      float64           `json:"limit,omitempty"`
	Memory     int64             `json:"memory,omitempty"`
	Rate       float64           `json:"rate,omitempty"` // moves or lines a second
	Lines      int64             `json:"lines,omitempty"`
	Divisions  int64             `json:"divisions,omitempty"`
	FirstFront float64           `json:"first_front,omitempty"`
	FirstHV    float64           `json:"first_hv,omitempty"`
	LastHV     float64           `json:"last_hv,omitempty"`
	Folder     int64             `json:"folder,omitempty"`
	Exit       float64           `json:"exit,omitempty"`  // after the interrupt
	Nodes      []string          `json:"nodes,omitempty"` // of a set that beats the record
	Points     []evaluator.Point `json:"points,omitempty"`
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
		text += fmt.Sprintf("  pairs %d (%.4f of the record)", o.Pairs, o.ofRecord())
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

// everySeed makes a run for each seed.
func (l *lab) everySeed(k key, run func(*outcome) error) sample {
	return l.seedsUntil(k, run, func(sample) bool { return false })
}

// medianSeeds is everySeed without a third run that cannot change a median of quality.
func (l *lab) medianSeeds(k key, run func(*outcome) error) sample {
	return l.seedsUntil(k, run, sample.settled)
}

func (l *lab) seedsUntil(k key, run func(*outcome) error, enough func(sample) bool) (s sample) {
	for k.Seed = 1; k.Seed <= seeds && !enough(s); k.Seed++ {
		if k.Seed > l.seeds {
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

func (s sample) settled() bool { return len(s) == 2 && s[0].quality == s[1].quality }

func (s sample) values(figure func(*outcome) float64) []float64 {
	values := make([]float64, len(s))
	for i, out := range s {
		values[i] = figure(out)
	}
	return values
}

func (s sample) median(figure func(*outcome) float64) float64 { return median(s.values(figure)) }

// count is the text of a table's column of seeds.
func (s sample) count() string {
	if s.settled() {
		return "2 agree"
	}
	return fmt.Sprint(len(s))
}

func (o *outcome) wall() float64      { return o.Wall }
func (o *outcome) pairs() float64     { return float64(o.Pairs) }
func (o *outcome) mean() float64      { return o.Mean }
func (o *outcome) rate() float64      { return o.Rate }
func (o *outcome) megabytes() float64 { return float64(o.Memory) / 1e6 }
func (o *outcome) ofRecord() float64  { return o.pairs() / float64(recordOf(o.Graph).pairs) }
