package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// timing makes no runs of its own.
func (l *lab) timing() string {
	t := newTable("Runs", "Count", "Earliest end", "Latest end", "Off by over 5% and 0.5 s")
	for _, section := range []struct{ key, title string }{
		{"large", "Large networks, the whole front"}, {"each", "Large networks, one budget"}, {"weighted", "Real-valued costs"},
		{"budget10", "One budget"}, {"budget60", "One budget, for a minute"},
		{"front", "The whole front"}, {"costs", "The whole front, with costs"}, {"parts", "Parts switched off"}, {"roads", "Road-like graphs"},
	} {
		var deviations []float64
		off := 0
		for _, out := range l.outcomes {
			if out.Section == section.key && out.Limit > 0 && out.Exit == 0 {
				late := out.Wall - out.Limit
				deviations = append(deviations, late)
				if max(late, -late) > max(0.5, 0.05*out.Limit) {
					off++
				}
			}
		}
		if len(deviations) == 0 {
			continue
		}
		earliest, latest := extremes(deviations)
		t.row(section.title, numfmt.Count(len(deviations)), figure("%+.2f s", earliest), figure("%+.2f s", latest), numfmt.Count(off))
	}
	return t.String()
}

func (l *lab) paper() string {
	runs := l.seeded(key{Section: "paper", Graph: "BA500"}, seeds, l.frontRun(unitCosts, 0, "-algorithm", "mea"))
	t := newTable("Seeds", fmt.Sprintf("Pairs at %d nodes, worst seed", recordOf("BA500").budget), "Wall time, median")
	_, worst := extremes(runs.values((*outcome).pairs))
	t.row(strconv.Itoa(len(runs)), whole(worst), figure("%.1f s", runs.median((*outcome).wall)))
	return t.String()
}

var benchmarkTime = regexp.MustCompile(`([0-9.]+) ns/op`)

func (l *lab) engine() string {
	t := newTable("Graph", "Plain loop, one core", "Actors, `async`, all cores", "Ratio of wall times")
	for _, bench := range []struct{ graph, times string }{{"BA500", "3x"}, {"BA5000", "1x"}} {
		seconds := func(variant string) float64 {
			return only(l.get(key{"engine", bench.graph, variant, 1}, func(out *outcome) error {
				output, err := l.goTool("test", "./actors", "-vet=off", "-run", "^$", "-timeout", "0", "-benchtime", bench.times,
					"-bench", fmt.Sprintf("^BenchmarkPaper$/^%s$/^%s$", bench.graph, variant))
				if err != nil {
					return err
				}
				match := benchmarkTime.FindStringSubmatch(output)
				if match == nil {
					return fmt.Errorf("no benchmark ran: %s", output)
				}
				out.Wall, err = strconv.ParseFloat(match[1]+"e-9", 64)
				return err
			}), (*outcome).wall)
		}
		loop, async := seconds("loop"), seconds("async")
		t.row(bench.graph, figure("%.2f s", loop), figure("%.2f s", async), figure("%.2f", async/loop))
	}
	return t.String()
}

func (l *lab) cores() string {
	one, two := l.interleave(key{Section: "cores", Graph: "ER941"}, seeds, [2]string{"1", "2"}, func(out *outcome) error {
		c, err := l.solvePublished(job{limit: l.seconds(3), env: []string{"GOMAXPROCS=" + out.Variant}}, unitCosts, out)
		if err == nil {
			out.Rate = float64(c.report.Run.Moves) / c.report.Run.Elapsed
		}
		return err
	})
	slow, fast := one.median((*outcome).rate), two.median((*outcome).rate)
	t := newTable("Graph", "Seeds", "Moves a second, one core", "Two cores", "Ratio")
	t.row("ER941", strconv.Itoa(len(one)), whole(slow), whole(fast), figure("%.2f", fast/slow))
	return t.String()
}

// interleave runs two variants in pairs, each going first in turn, so that a
// drift in the machine's speed falls on both. It returns the complete pairs.
func (l *lab) interleave(k key, pairs int, variants [2]string, run func(*outcome) error) (a, b sample) {
	pairs = cmp.Or(l.seeds, pairs)
	for k.Seed = 1; k.Seed <= mostSeeds; k.Seed++ {
		var pair [2]*outcome
		for _, i := range []int{1 - k.Seed%2, k.Seed % 2} {
			k.Variant = variants[i]
			if pair[i] = l.outcomes[k]; k.Seed <= pairs {
				pair[i] = l.get(k, run)
			}
		}
		if pair[0] != nil && pair[1] != nil {
			a, b = append(a, pair[0]), append(b, pair[1])
		}
	}
	return a, b
}
