package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"
)

// Limits far above any real use. They turn a slip of the finger into a message
// where it would otherwise exhaust the machine.
const (
	maxMembranes   = 10_000
	maxArchive     = 1_000_000
	maxCores       = 4096
	maxInFlight    = 100_000
	maxGenerations = 1_000_000_000
	maxEffort      = 1_000_000_000_000
	maxTime        = 10 * 365 * 24 * time.Hour
	maxDelay       = time.Minute
)

// Validate returns an error that names the first impossible parameter by its flag.
func (c Config) Validate() error {
	membranes := cmp.Or(c.Membranes, maxMembranes)
	checks := []error{
		oneOf("algorithm", c.Algorithm, MEALS, MEA, MOEAD, DMOEAEC, IMOEAD, IDMOEAEC, Degree, Betweenness, Exact),
		oneOf("schedule", c.Schedule, Async, Lockstep, Simulated),
		oneOf("clock", cmp.Or(c.Clock, RealClock), RealClock, VirtualClock),
		oneOf("dispatch", cmp.Or(c.Dispatch, Serial), Parallel, Serial),
		between("generations", c.Generations, 0, maxGenerations),
		between("time", c.Time, 0, maxTime),
		zeroOrBetween("membranes", c.Membranes, 2, maxMembranes),
		zeroOrBetween("neighbours", c.Neighbours, 1, membranes),
		zeroOrBetween("pool-size", c.PoolSize, 2, membranes),
		zeroOrBetween("archive-size", c.ArchiveSize, 2, maxArchive),
		zeroOrBetween("pool-interval", c.PoolInterval, 1, maxGenerations),
		zeroOrBetween("switch-interval", c.SwitchInterval, 1, maxGenerations),
		between("delta", c.Delta, 0, 1),
		between("rho", c.Rho, 0, 1),
		zeroOrBetween("effort", c.Effort, 1, maxEffort),
		zeroOrBetween("cores", c.Cores, 1, maxCores),
		zeroOrBetween("in-flight", c.InFlight, 1, maxInFlight),
		between("delay", c.Delay, 0, maxDelay),
		between("drop", c.Drop, 0, 1),
		between("crash", c.Crash, 0, 1),
		c.validateRival(),
		c.validateBudget(),
		c.Largest.validate(),
	}
	if c.Budgeted() && c.Largest.IsSet() {
		checks = append(checks, errors.New("give only one of budget and largest: a run seeks the best set for a cost, or the cheapest set for a limit"))
	}
	for _, part := range c.Without {
		checks = append(checks, oneOf("without", part, Recombination, Fresh, Harvest, Steering, Folding, Dissection, Multilevel, Regions, Peeling, Iteration, Flows, Focus, Adaptation, Population))
	}
	if c.Algorithm != MEALS && (c.Effort != 0 || len(c.Without) > 0) {
		checks = append(checks, fmt.Errorf("effort and without belong to the algorithm %s, not %s", MEALS, c.Algorithm))
	}
	if c.Algorithm == MEALS && c.SwitchInterval != 0 {
		checks = append(checks, fmt.Errorf("switch-interval does not apply to %s, whose main objective is always pairs", MEALS))
	}
	if c.Schedule == Simulated && c.Clock == RealClock {
		checks = append(checks, fmt.Errorf("clock is %s, but the schedule %s means %s on the virtual clock", c.Clock, Simulated, Async))
	}
	if c.Algorithm.Direct() && (c.Topology.Shape != ByBounds || len(c.Scenario) > 0 || c.Amnesia) {
		checks = append(checks, fmt.Errorf("topology, scenario and amnesia are about membranes, and the algorithm %s has none", c.Algorithm))
	}
	if err := cmp.Or(checks...); err != nil {
		return err
	}
	return cmp.Or(c.Topology.validate(membranes), c.Scenario.validate(c.Membranes))
}

func oneOf[T ~string](name string, value T, choices ...T) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("%s is %q; it must be one of %q", name, value, choices)
}

func between[T cmp.Ordered](name string, value, low, high T) error {
	if low <= value && value <= high {
		return nil
	}
	return fmt.Errorf("%s is %v; it must be from %v to %v", name, value, low, high)
}

func zeroOrBetween[T int | int64](name string, value, low, high T) error {
	if value == 0 {
		return nil
	}
	return between(name, value, low, high)
}
