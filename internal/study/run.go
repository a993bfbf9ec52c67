package study

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
	"github.com/cndp-actors/cndp-actors/membranes/exact"
)

// Progress is the state of a study at one moment.
type Progress struct {
	Done, Total int           // runs, with those of earlier starts
	Fraction    float64       // of the work that was left at this start
	Left        time.Duration // 0 until the pace is known
	Finished    string        // the run that has just ended, if one has
}

// Count returns the runs that are finished, and all of them.
func (s *Study) Count() (done, total int) { return len(s.done), len(s.tasks()) }

// Run makes the runs that are missing, and saves each as it ends. When ctx
// ends, those under way are given up. It calls observe from one goroutine at a time.
func (s *Study) Run(ctx context.Context, version string, observe func(Progress)) error {
	progress := &tracker{study: s, observe: observe, began: time.Now(), underWay: map[task]float64{}}
	_, progress.total = s.Count()
	missing := slices.DeleteFunc(s.tasks(), func(t task) bool { return s.done[t] != nil })
	for _, t := range missing {
		progress.work += s.work(t)
	}
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(s.jobs())
	for _, t := range missing {
		group.Go(func() error {
			if err := inner.Err(); err != nil {
				return err
			}
			run, err := s.perform(inner, t, func(at actors.Progress) { progress.advance(t, at.Fraction) })
			if err == nil {
				run.Version = version
				err = s.save(t, run)
			}
			if err != nil {
				return fmt.Errorf("%s: %w", s.describe(t), err)
			}
			progress.finish(t, run)
			return nil
		})
	}
	return group.Wait()
}

func (s *Study) perform(ctx context.Context, t task, observe func(actors.Progress)) (*Run, error) {
	problem := s.Problems[t.problem]
	cfg, err := s.configure(t)
	if err != nil {
		return nil, err
	}
	run := &Run{
		Format: formatFor(s.Question()), Question: s.Question(),
		Instance: problem.Instance, Weights: problem.Weights, Algorithm: s.Contenders[t.contender].Name, Seed: cfg.Seed,
	}
	began := time.Now()
	found, err := search(ctx, problem.Problem, cfg, observe)
	run.Clock, run.Real = string(cfg.ClockUsed()), time.Since(began).Seconds()
	switch {
	case errors.Is(err, exact.ErrTooHard):
		run.Refusal = err.Error()
		return run, nil
	case err != nil:
		return nil, err
	case found.Interrupted:
		return nil, context.Canceled
	}
	if _, err := verify.Recompute(problem.Problem, found.Front); err != nil {
		return nil, err
	}
	for _, solution := range found.Front {
		run.Front = append(run.Front, problem.stored(solution.Point))
	}
	for _, at := range found.History {
		run.History = append(run.History, Moment{at.Elapsed.Seconds(), at.Generation, at.HV})
	}
	run.Generations, run.Divisions, run.Elapsed = found.Generations, found.Divisions, found.Elapsed.Seconds()
	if found.Messages > 0 {
		run.Counts = &Counts{Adoptions: found.Adoptions, Messages: found.Messages, Lost: found.Lost, Abandoned: found.Abandoned, Crashes: found.Crashes}
	}
	return run, nil
}

// divisionOverhead is the work for one division besides its evaluation, in edge visits.
const divisionOverhead = 1000

// work returns a rough measure of a run's length, in edge visits.
func (s *Study) work(t task) float64 {
	cfg, _ := s.configure(t) // the plan has checked it
	g := s.Problems[t.problem].Graph()
	size := float64(g.Nodes() + 2*g.Edges())
	work := float64(cfg.Generations) * float64(cfg.PoolSize) * (divisionOverhead + size + float64(cfg.Effort))
	if cfg.Algorithm.Direct() {
		work = size * float64(g.Nodes())
	}
	timed := cfg.Time.Seconds() * config.WorkPerSecond
	if cfg.Virtual() { // One thread does the work of all cores.
		timed *= float64(cfg.Cores)
	}
	if timed > 0 && (work == 0 || timed < work) {
		return timed
	}
	return work
}

// steadyTime is how long the pace is watched before it is trusted, unless a run ends sooner.
const steadyTime = 2 * time.Second

// tracker records the finished runs, and estimates the time left from the work done since the start.
type tracker struct {
	mu      sync.Mutex
	study   *Study
	observe func(Progress)
	began   time.Time
	total   int

	work, finished float64
	underWay       map[task]float64
}

func (p *tracker) advance(t task, fraction float64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.underWay[t] = fraction * p.study.work(t)
	p.report("")
}

func (p *tracker) finish(t task, run *Run) {
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(p.underWay, t)
	p.finished += p.study.work(t)
	p.study.done[t] = run
	p.report(p.study.describe(t))
}

func (p *tracker) report(finished string) {
	done := p.finished
	for _, part := range p.underWay {
		done += part
	}
	at := Progress{Done: len(p.study.done), Total: p.total, Fraction: min(1, done/p.work), Finished: finished}
	if elapsed := time.Since(p.began); done > 0 && (p.finished > 0 || elapsed > steadyTime) {
		at.Left = numfmt.TimeLeft(elapsed, at.Fraction)
	}
	p.observe(at)
}
