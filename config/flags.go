package config

import (
	"flag"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
)

// Bind defines a flag for each field of c, with the field's value as its default.
func (c *Config) Bind(flags *flag.FlagSet) {
	flags.Var((*nameValue)(&c.Algorithm), "algorithm", "the algorithm's `name`: mea-ls, with local search; mea, as in the paper; "+
		"its rivals moead, dmoea-ec, i-moead and i-dmoea-ec; degree; betweenness; or exact")
	flags.Var((*nameValue)(&c.Schedule), "schedule", "the `order` in which membranes act: async, or the repeatable lockstep or simulated")
	flags.Var((*nameValue)(&c.Clock), "clock", "run in real time, or in a repeatable simulation of -cores cores: `real|virtual` (default real)")
	flags.Var((*nameValue)(&c.Dispatch), "dispatch", "whether membranes handle messages at the same time as each other: `parallel|serial` "+
		"(default parallel for mea-ls and on the virtual clock)")
	flags.Var(&c.Topology, "topology", "who may ask whom, by `name`: "+strings.Join(TopologyNames(), ", "))
	flags.Uint64Var(&c.Seed, "seed", c.Seed, "seed the search with `N`")
	flags.IntVar(&c.Generations, "generations", c.Generations, "stop after `N` generations (default by graph size; no limit with -time)")
	flags.DurationVar(&c.Time, "time", c.Time, "end after this `duration`, such as 10s or 2m, loading and saving included")
	flags.Var(flagvalue.NumberOrShare(&c.Budget, &c.BudgetShare), "budget", "spend the whole run on the best set of at most this `cost`, or this share of the total, such as 10%")
	flags.Var(&c.Largest, "largest", "spend the whole run on the cheapest set that leaves no component over `N` nodes, or over a share such as 1%")
	flags.IntVar(&c.Cores, "cores", c.Cores, "let `N` offspring work at once (default all cores; 4 on the virtual clock, where N may exceed the machine's)")

	flags.IntVar(&c.Membranes, "membranes", c.Membranes, "a population of `N` membranes (default by algorithm and graph size)")
	flags.IntVar(&c.Neighbours, "neighbours", c.Neighbours, "give each membrane `N` neighbours (default by algorithm: for mea-ls 3, or 1 with -budget; for mea a tenth of the membranes)")
	flags.IntVar(&c.PoolSize, "pool-size", c.PoolSize, "keep `N` membranes in the inherited pool (default by algorithm: for mea-ls at most 16; for mea a fifth of the membranes)")
	flags.IntVar(&c.ArchiveSize, "archive-size", c.ArchiveSize, "keep at most `N` points on the front (default by algorithm and graph size)")
	flags.IntVar(&c.PoolInterval, "pool-interval", c.PoolInterval, "choose the pool anew every `N` generations (default by algorithm)")
	flags.IntVar(&c.SwitchInterval, "switch-interval", c.SwitchInterval, "switch the main objective every `N` generations (default by algorithm)")
	flags.Var(flagvalue.Probability(&c.Delta), "delta", "`probability` that a membrane's mate is its neighbour")
	flags.Float64Var(&c.Rho, "rho", c.Rho, "`weight` of the bounded objective, which breaks ties")
	flags.Int64Var(&c.Effort, "effort", c.Effort, "mea-ls: refine each offspring for `N` edge visits (default by graph size and time)")
	flags.Var((*partsValue)(&c.Without), "without", "mea-ls: switch off a comma `list` of recombination, fresh, harvest, steering, folding, "+
		"dissection, multilevel, peeling, iteration, flows, focus, adaptation, population")

	flags.Var((*nameValue)(&c.Mating), "mating", "the mating `pool`: n, p, np or np-ep (default by algorithm)")
	flags.Var((*nameValue)(&c.Replacement), "replacement", "the replacement `pool`: local or global (default by algorithm)")
	flags.Var((*nameValue)(&c.FlipRate), "flip-rate", "`probability` that mutation flips a variable, as a number or as 1/n (default 0.03)")

	flags.IntVar(&c.InFlight, "in-flight", c.InFlight, "allow `N` divisions under way at once (default by algorithm and cores)")
	flags.DurationVar(&c.Delay, "delay", c.Delay, "delay messages by this mean `duration`, such as 2ms")
	flags.Var(flagvalue.Probability(&c.Drop), "drop", "`probability` that a message is lost, such as 0.1 or 10%")
	flags.Var(flagvalue.Probability(&c.Crash), "crash", "`probability` that a message crashes its receiver")
	flags.Var(&c.Scenario, "scenario", "YAML `file` of timed disturbances: slow, cut, down and delay")
	flags.BoolVar(&c.Amnesia, "amnesia", c.Amnesia, "a crash loses the actor's state, which its supervisor rebuilds by messages")
}

// nameValue is a name that may be given in any letter case.
type nameValue string

func (v *nameValue) Set(text string) error {
	*v = nameValue(strings.ToLower(text))
	return nil
}

func (v *nameValue) String() string { return string(*v) }

func (v *nameValue) Get() any { return string(*v) }

type partsValue []Part

func (v *partsValue) Set(text string) error {
	*v = nil
	for name := range strings.SplitSeq(strings.ToLower(text), ",") {
		if name = strings.TrimSpace(name); name != "" {
			*v = append(*v, Part(name))
		}
	}
	return nil
}

func (v *partsValue) String() string { return strings.Join(v.names(), ",") }

func (v *partsValue) Get() any { return v.names() }

func (v *partsValue) names() []string {
	names := make([]string, len(*v))
	for i, part := range *v {
		names[i] = string(part)
	}
	return names
}
