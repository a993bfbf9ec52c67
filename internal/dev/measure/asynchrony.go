package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// axis is a disturbance and the levels at which it is tried.
type axis struct {
	title  string
	levels []float64
	set    func(cfg *config.Config, level float64)
}

var (
	algorithms = []config.Algorithm{config.MEA, config.MEALS}
	schedules  = []config.Schedule{config.Async, config.Lockstep}
	axes       = []axis{
		{"Mean delay, ms", []float64{0, 0.1, 1, 10}, func(cfg *config.Config, ms float64) { cfg.Delay = time.Duration(ms * 1e6) }},
		{"Loss", []float64{0, 0.1, 0.2, 0.4}, func(cfg *config.Config, loss float64) { cfg.Drop = loss }},
		{"In flight, at 1 ms", []float64{1, 2, 8, 64}, func(cfg *config.Config, n float64) { cfg.InFlight, cfg.Delay = int(n), time.Millisecond }},
	}
)

// cell names one setting of the study.
type cell struct {
	axis      string
	level     float64
	algorithm config.Algorithm
	schedule  config.Schedule
}

func (l *lab) study() string {
	runs, all := map[cell]sample{}, sample{}
	eachCell(func(a axis, c cell) {
		cfg := config.Default()
		cfg.Algorithm, cfg.Schedule, cfg.Time = c.algorithm, c.schedule, l.seconds(0.25)
		a.set(&cfg, c.level)
		variant := fmt.Sprintf("%s %s %v %g %d", cfg.Algorithm, cfg.Schedule, cfg.Delay, cfg.Drop, cfg.InFlight)
		runs[c] = l.seeded(key{Section: "study", Graph: "ER235", Variant: variant}, seeds, l.libraryRun(cfg))
		all = append(all, runs[c]...)
	})
	best, areas := bestFront(all), map[cell][]float64{}

	headings := []string{fmt.Sprintf("Runs of %g s", l.seconds(0.25).Seconds()), "Level"}
	for _, algorithm := range algorithms {
		for _, schedule := range schedules {
			headings = append(headings, fmt.Sprintf("`%s` `%s`: area ratio", algorithm, schedule), "divisions")
		}
	}
	t := newTable(headings...)
	var row []string
	eachCell(func(a axis, c cell) {
		if row == nil {
			row = []string{a.title, fmt.Sprint(c.level)}
		}
		areas[c] = runs[c].values(func(out *outcome) float64 { return areaRatio(out.Points, best, best) })
		divisions := runs[c].median(func(out *outcome) float64 { return float64(out.Divisions) })
		if row = append(row, ratio(median(areas[c]))+runs[c].shortfall(), whole(divisions)); len(row) == len(headings) {
			// Level 0 of every axis is the same undisturbed setting, so it has one row.
			if c.level != 0 {
				t.row(row...)
			} else if a.title == axes[0].title {
				row[0] = "Undisturbed"
				t.row(row...)
			}
			row = nil
		}
	})
	if len(all) == 0 || !l.publishing() {
		return t.String()
	}
	l.fail(drawStudy(filepath.Join(l.docs, "images", "asynchrony.png"), areas))
	return "![The area under the front against delay, loss and divisions in flight](images/asynchrony.png)\n\n" + t.String()
}

// eachCell visits the study's table row by row.
func eachCell(visit func(axis, cell)) {
	for _, a := range axes {
		for _, level := range a.levels {
			for _, algorithm := range algorithms {
				for _, schedule := range schedules {
					visit(a, cell{a.title, level, algorithm, schedule})
				}
			}
		}
	}
}

func (l *lab) storm() string {
	refined, paper := config.Default(), config.Default()
	refined.Generations = l.scaled(6)
	paper.Algorithm, paper.Schedule = config.MEA, config.Simulated
	if l.scale != 1 {
		paper.Generations = l.scaled(2500)
	}
	t := newTable("Algorithm", "Graph", "Seeds", "Area ÷ a clean run's: median (range)")
	for _, setting := range []struct {
		graph string
		cfg   config.Config
	}{{"ER466", refined}, {"BA500", paper}} {
		clean, stormy := l.interleave(key{Section: "storm", Graph: setting.graph}, seeds, [2]string{"clean", "storm"}, func(out *outcome) error {
			cfg := setting.cfg
			if out.Variant == "storm" {
				cfg.Drop, cfg.Delay, cfg.Crash = 0.1, time.Millisecond, 0.01
			}
			return l.libraryRun(cfg)(out)
		})
		best := bestFront(slices.Concat(clean, stormy))
		var ratios []float64
		for i := range clean {
			ratios = append(ratios, areaRatio(stormy[i].Points, clean[i].Points, best))
		}
		t.row("`"+string(setting.cfg.Algorithm)+"`", setting.graph, strconv.Itoa(len(ratios)), spread("%.4f", ratios))
	}
	return t.String()
}

// libraryRun returns a run in this process, on a stand-in with the default costs of -instance.
func (l *lab) libraryRun(cfg config.Config) func(*outcome) error {
	return func(out *outcome) error {
		instance, err := instances.Find(out.Graph)
		if err != nil {
			return err
		}
		g, err := instance.StandIn()
		if err != nil {
			return err
		}
		problem, err := evaluator.NewProblem(g, evaluator.RandomCosts(g, 1, 0.2, 3))
		if err != nil {
			return err
		}
		cfg.Seed = uint64(out.Seed)
		found, err := actors.Run(l.ctx, problem, cfg, actors.WithLogger(zerolog.Nop()))
		if err != nil {
			return err
		}
		out.Wall, out.Divisions = found.Elapsed.Seconds(), found.Divisions
		out.Points = []evaluator.Point{{Pairs: problem.IntactPairs()}}
		e := evaluator.New(problem)
		for _, s := range found.Front {
			if at := e.Evaluate(s.Removed); at != s.Point {
				return fmt.Errorf("the set of the point %+v gives %+v", s.Point, at)
			}
			out.Points = append(out.Points, s.Point)
		}
		return nil
	}
}
