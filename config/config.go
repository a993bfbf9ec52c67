// Package config holds the parameters of a run: their defaults by graph size,
// their flags and YAML keys, and their validation.
package config

import "time"

// Algorithm names a set of rules for the membrane engine.
type Algorithm string

// The algorithms.
const (
	MEALS Algorithm = "mea-ls" // MEA-CNDP with local search in the offspring
	MEA   Algorithm = "mea"    // MEA-CNDP as the paper prints it
)

// Schedule names the order in which membranes act.
type Schedule string

// The schedules.
const (
	Async     Schedule = "async"     // no barrier; not repeatable
	Lockstep  Schedule = "lockstep"  // all divide at once; the front is repeatable
	Simulated Schedule = "simulated" // async on a virtual clock; the message log is repeatable
)

// Clock names the time in which a run takes place.
type Clock string

// The clocks.
const (
	RealClock    Clock = "real"
	VirtualClock Clock = "virtual" // a simulation of any number of cores; the message log is repeatable
)

// Dispatch says whether membranes handle their messages at the same time as each other.
type Dispatch string

// The dispatches.
const (
	Parallel Dispatch = "parallel" // any membranes may act at once
	Serial   Dispatch = "serial"   // one core serves them all in turn
)

// Part names a part of the mea-ls search that can be switched off, to measure
// what it gains.
type Part string

// The parts of the search.
const (
	Recombination Part = "recombination" // mixing the offspring with its parents, region by region
	Fresh         Part = "fresh"         // long anneals that ignore the parents
	Harvest       Part = "harvest"       // keeping what a walk passes at other costs
	Steering      Part = "steering"      // choosing the pool by utility
	Folding       Part = "folding"       // merging leaves into their neighbours
	Dissection    Part = "dissection"    // divisions that cut the graph afresh by multilevel search
	Multilevel    Part = "multilevel"    // divisions that improve a parent by multilevel V-cycles
	Regions       Part = "regions"       // accepted, and without effect: no search has this part
	Peeling       Part = "peeling"       // divisions that anneal what is cut off from a giant component
	Iteration     Part = "iteration"     // divisions that run many short anneals around one budget
	Flows         Part = "flows"         // refining separators by minimum cuts
	Focus         Part = "focus"         // contracting the graph far from a small cut
	Adaptation    Part = "adaptation"    // choosing among the kinds of division by their gains
	Population    Part = "population"    // without it, the run is one lone anneal
)

// Config is the configuration of a run. Start from [Default]. A field that
// says "0:" is filled in by [Config.Resolve] when it is zero.
type Config struct {
	Algorithm Algorithm
	Schedule  Schedule
	Seed      uint64

	Clock    Clock    // empty: virtual for the schedule simulated, or else real; ask [Config.Virtual]
	Dispatch Dispatch // empty: parallel for mea-ls and on the virtual clock, or else serial
	Topology Topology

	// The run ends at the first of these limits that is set. With neither,
	// Generations is chosen by graph size.
	Generations int
	Time        time.Duration

	// Budget, if not nil, puts the whole population on the best set that costs
	// at most this much.
	Budget *float64

	// BudgetShare, if not nil, gives the budget as a share of the total cost, from 0 to 1. The run sets Budget from it.
	BudgetShare *float64

	// Largest, if set, puts the whole population on the cheapest set that leaves no
	// larger component. The problem must ask for the largest component.
	Largest Limit

	Membranes      int     // N; 0: by graph size
	Neighbours     int     // T; 0: by algorithm
	PoolSize       int     // membranes in the inherited pool; 0: by algorithm
	ArchiveSize    int     // S; 0: ⌊1.5 N⌋ for mea, by graph size for mea-ls
	PoolInterval   int     // generations between pool updates; 0: by algorithm
	SwitchInterval int     // INm, generations between objective switches; 0: a fifth of the generations; not for mea-ls
	Delta          float64 // δ, the probability that the mate is a neighbour
	Rho            float64 // ρ, the weight of the bounded objective as tie-break

	Effort  int64  // mea-ls: work per division, in edge visits; 0: by graph size and time
	Without []Part // mea-ls: parts of the search to switch off

	Mating      Mating      // rivals: the mating pool; empty: by algorithm
	Replacement Replacement // rivals: the replacement pool; empty: by algorithm
	FlipRate    Rate        // rivals: the probability that mutation flips a variable; empty: 0.03

	Cores    int // offspring that work at once; 0: GOMAXPROCS, or 4 on the virtual clock
	InFlight int // limit on divisions under way; 0: by algorithm and cores

	Delay time.Duration // mean delay of a message
	Drop  float64       // probability that a message is lost
	Crash float64       // probability that a message crashes its receiver

	Scenario Scenario
	Amnesia  bool // a crash loses the actor's state
}

// Focused reports whether the run seeks one set, for a budget or a limit, and not the whole front.
func (c Config) Focused() bool { return c.Budgeted() || c.Largest.IsSet() }

// Virtual reports whether the run is on the virtual clock. An algorithm without
// membranes has nothing to simulate, and never is.
func (c Config) Virtual() bool {
	return (c.Clock == VirtualClock || c.Schedule == Simulated) && !c.Algorithm.Direct()
}

// ClockUsed returns the clock of the run, which is never empty.
func (c Config) ClockUsed() Clock {
	if c.Virtual() {
		return VirtualClock
	}
	return RealClock
}

// Disturbed reports whether messages are delayed or lost, or actors crashed or slowed.
func (c Config) Disturbed() bool {
	return c.Delay > 0 || c.Drop > 0 || c.Crash > 0 || len(c.Scenario) > 0
}

// Default returns the default configuration.
func Default() Config {
	return Config{Algorithm: MEALS, Schedule: Async, Seed: 1, Delta: 0.9, Rho: 1e-6}
}
