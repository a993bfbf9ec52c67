package limit

// This file holds the tuning values of the search under a limit. Temperatures
// and prices are shares of the cost of a typical removed node.

// The cooling schedule.
const (
	freezingHeat  = 0.1 // where slow cooling gives way to a quench
	quenchShare   = 0.1 // of the work
	deepestQuench = 0.2 // the share of the temperature that it leaves

	firstPrice = 10 // of a unit of overflow, times the share of the nodes that are removed; near 1, restoring them all would pay
	lastPrice  = 1  // when the quench begins
	finalPrice = 1.5
)

// The moves.
const (
	exchangeShare            = 1               // the work of the exchanges, over that of the restorations
	regroupFactor            = 4               // the work between two searches for the true components, over that of one
	fewestTrials, mostTrials = 64, 8192        // in a sweep
	optionNoise              = 0.5             // of the temperature, in choosing the node to exchange for
	rateNoise                = 0.1 / (1 << 16) // in the order of shedding, for each of 2^16 random steps
	barrierDecay             = 0.8             // at each trial
	barrierSlack             = 0.05
	shedRounds               = 8 // of a repair, each at twice the price
)

// Multilevel cycles and the polish that follows them.
const (
	cycleHeatLow     = 0.25
	cycleHeatHigh    = 0.6
	cycleSweeps      = 6       // see multilevel.Plan.SweepFactor
	mostLevelWork    = 600_000 // on a larger graph, the coarse levels need no more work than on this
	clusterShareLow  = 0.35    // of the limit, the most that a cluster may weigh
	clusterShareHigh = 0.9
	groupPriceLow    = 4 // see multilevel.Limit
	groupPriceHigh   = 16
	vertexPrice      = 0.3
	polishSweeps     = 600 // over the removed nodes,
	polishPasses     = 5   // and so many passes over the graph
	polishHeat       = 0.18
)

// descentSpacing is the factor by which the cost must fall before a descent yields another cut.
const descentSpacing = 0.997

// Keeping time.
const (
	clockInterval = 200_000 // work between two looks at the clock: about a millisecond
	annealShare   = 0.9     // the most that an anneal takes of the time left
)

// The work of a step apart from its edges, in the edge visits that take as long.
const (
	moveWork   = 3
	searchWork = 4 // for each node of a depth-first search
	sortWork   = 12
	planWork   = 30
)
