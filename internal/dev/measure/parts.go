package main

import (
	"cmp"
	"fmt"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/study/stats"
)

const (
	// fewSeeds is the least with which the rank-sum test can reach the significance. It serves for parts that gain much.
	fewSeeds = 4
	// someSeeds shows a gain that is as large as the seeds differ, and mostSeeds a smaller one.
	someSeeds    = 9
	significance = 0.05
)

// trial is a problem on which parts are switched off.
type trial struct {
	graph   string
	budget  int64 // 0 stands for the whole front; on a benchmark graph, any other must be the record's
	seconds float64
}

func recordTrial(graph string, seconds float64) trial {
	return trial{graph: graph, budget: recordOf(graph).budget, seconds: seconds}
}

var (
	roadFront       = trial{graph: "roads-northamerica", seconds: 5}
	gridFront       = trial{graph: "gridkit-eupowergrid", seconds: 2}
	randomFront     = trial{graph: "ER941", seconds: 2}
	longRandomFront = trial{graph: "ER2344", seconds: 10}
	longRingFront   = trial{graph: "WS1500", seconds: 10}

	roadBudget   = trial{graph: "roads-northamerica", budget: 460, seconds: 5}
	cityBudget   = trial{graph: "dimacs9-NY", budget: 550, seconds: 4}
	socialBudget = trial{graph: "loc-brightkite", budget: 7100, seconds: 3}
	webBudget    = trial{graph: "web-NotreDame", budget: 1400, seconds: 5}
	meshBudget   = trial{graph: "wing", budget: 2000, seconds: 10}
	routerBudget = trial{graph: "tech-RL-caida", budget: 7100, seconds: 5}

	randomBudget  = recordTrial("ER2344", 3)
	giantBudget   = recordTrial("Hamilton3000a", 4)
	authorsBudget = recordTrial("grqc", 8)
	coreBudget    = recordTrial("hepph", 10)
	ringBudget    = recordTrial("WS1000", 3)
	gridBudget    = recordTrial("powergrid", 2)
)

// partTrials lists the parts of the search, each with the problems on which it can matter.
var partTrials = []struct {
	part   config.Part
	seeds  int
	trials []trial
}{
	{config.Dissection, fewSeeds, []trial{roadFront, routerBudget}},
	{config.Multilevel, someSeeds, []trial{coreBudget, meshBudget, cityBudget}},
	{config.Peeling, fewSeeds, []trial{giantBudget}},
	{config.Iteration, someSeeds, []trial{authorsBudget}},
	{config.Flows, mostSeeds, []trial{roadBudget, cityBudget}},
	{config.Focus, someSeeds, []trial{roadFront, cityBudget}},
	{config.Adaptation, mostSeeds, []trial{longRandomFront, longRingFront, ringBudget}},
	{config.Recombination, fewSeeds, []trial{randomFront, gridBudget}},
	{config.Fresh, mostSeeds, []trial{randomBudget, ringBudget}},
	{config.Harvest, fewSeeds, []trial{roadFront, randomFront}},
	{config.Steering, mostSeeds, []trial{roadFront, gridFront, randomFront}},
	{config.Folding, someSeeds, []trial{webBudget, socialBudget}},
	{config.Population, fewSeeds, []trial{meshBudget}},
}

func (l *lab) parts() string {
	// One seed of everything comes before the next, so that a drift in the machine's speed falls on all.
	for seed := 1; seed <= mostSeeds; seed++ {
		for _, p := range partTrials {
			if seed > cmp.Or(l.seeds, p.seeds) {
				continue
			}
			for _, on := range p.trials {
				l.get(on.key("", seed), l.trialRun(on, ""))
				l.get(on.key(p.part, seed), l.trialRun(on, p.part))
			}
		}
	}
	t := newTable("Part", "Problem", "Seeds", "With it", "Without it", "Change", "p", "The part")
	for _, p := range partTrials {
		for _, on := range p.trials {
			var with, without []float64
			for seed := 1; seed <= mostSeeds; seed++ {
				if a, b := l.outcomes[on.key("", seed)], l.outcomes[on.key(p.part, seed)]; a != nil && b != nil {
					with, without = append(with, on.score(a)), append(without, on.score(b))
				}
			}
			if len(with) == 0 {
				continue
			}
			t.row("`"+string(p.part)+"`", on.title(), numfmt.Count(len(with)), spread("%.4f", with), spread("%.4f", without),
				figure("%+.2f%%", 100*(median(without)/median(with)-1)), figure("%.3f", stats.RankSum(with, without)), verdict(with, without))
		}
	}
	return t.String()
}

// verdict says what a part does to scores, of which lower ones are better.
func verdict(with, without []float64) string {
	switch {
	case stats.RankSum(with, without) >= significance:
		return "unclear"
	case median(with) < median(without):
		return "gains"
	}
	return "loses"
}

func (t trial) key(without config.Part, seed int) key {
	return key{"parts", t.graph, fmt.Sprintf("%d/%s", t.budget, without), seed}
}

func (t trial) title() string {
	if t.budget == 0 {
		return fmt.Sprintf("%s, front, %g s", t.graph, t.seconds)
	}
	return fmt.Sprintf("%s, budget %s, %g s", t.graph, numfmt.Count(t.budget), t.seconds)
}

func (t trial) score(out *outcome) float64 {
	switch {
	case out.Answers != nil:
		return out.ofReference()
	case t.budget == 0:
		return out.Mean
	}
	return out.ofRecord()
}

func (l *lab) trialRun(t trial, without config.Part) func(*outcome) error {
	limit, args := l.seconds(t.seconds), []string(nil)
	if without != "" {
		args = []string{"-without", string(without)}
	}
	if without == config.Population { // The lone annealer gets one core for twice the time.
		limit, args = 2*limit, append(args, "-cores", "1")
	}
	switch large := networkRows[t.graph] != nil; {
	case large && t.budget == 0:
		return l.networkFrontRun(limit, args...)
	case large:
		return l.networkBudgetRun(t.budget, limit, args...)
	case t.budget == 0:
		return l.frontRun(unitCosts, limit, args...)
	}
	return l.budgetRun(limit, args...)
}
