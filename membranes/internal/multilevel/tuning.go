package multilevel

// This file holds the tuning values of the multilevel search. Those marked
// "tuned" come from trials on the large networks of the records page.

// Coarsening.
const (
	clusterMassFactor = 30   // a cluster may weigh this many times the level's mean; tuned
	lightFactor       = 4    // but a vertex may always join a cluster this many times as heavy
	finestOvershoot   = 0.25 // in levels: how much of the overshoot is left for the polish to remove
	mostRounds        = 2    // of label propagation; the finest level has one
	massOffset        = 0.01 // keeps every mass positive
	ratedPins         = 8    // of a larger net, only a sample is looked at
	clusterBlock      = 256  // vertices that are visited in random order
	leastShrink       = 0.92 // coarsening ends when a level keeps this share of the vertices,
	fewestVertices    = 16   // or has this few
)

// Building a level.
const (
	coarseRoomShare = 0.7 // of the finer level's nets and pins, for which room is reserved
	nearSlotBits    = 8   // a net is first sought among 2 to this power slots,
	nearProbes      = 3   // this many times
)

// The length of each level's anneal.
const (
	workGrowth   = 0.2 // a level's work grows with this power of its size
	fewestSweeps = 5
	mostSweeps   = 1500
	clockedSize  = 100_000 // a larger level looks at the clock before each sweep and round
	hurriedShare = 0.8     // of the time, after which the levels are no longer annealed
)

// coarsestRounds is how often a cycle for a limit anneals its coarsest level, each time at the price that the last cut suggests.
const coarsestRounds = 2

// The levels of a cycle with slack; tuned.
const (
	heldChoice   = 1.3 // the last level that is held to the target has nets that cost this many times as much,
	heldVertices = 300 // and at least so many vertices
	lastChoice   = 2   // the finest level is left out if the nets of the next cost this many times the target
)

// Cooling.
const (
	refineHeat    = 0.7  // of the coarsest level's heat, for the others
	finalHeat     = 0.05 // where the quench begins; tuned
	quenchShare   = 0.3  // of the sweeps
	deepestQuench = 0.03 // the share of the temperature that it leaves
)

// The controller of the Lagrange multiplier.
const (
	proportionalGain    = 0.6 // over the root of the number of cut nets; tuned
	fewCut              = 8   // added to that number, so that the gain stays finite
	maxDrive            = 1.5
	integralGain        = 0.15 // for each sweep, at most,
	integralReach       = 10   // and for all sweeps of a level
	coarsestLambdaRange = 8    // the factor by which a level may change the multiplier; a frozen
	levelLambdaRange    = 1.4  // level does not answer to it, and would otherwise wind it up
	slackLambdaRange    = 2    // the same in a cycle with slack
	coarsestLambdaRise  = 1e4  // but a first guess that is far too low must rise until the target is met
	mostCutShare        = 0.92 // of the cost of all its nets, the most that the coarsest level aims at
	mergeDiscount       = 0.8  // the first multiplier is this share of the last merge's rate
	overPenalty         = 1.3  // in choosing the best state, cost over the target weighs this much more
	costTolerance       = 1e-6 // for the rounding of costs

	minLambda, maxLambda = 1e-9, 1e24
)

// The barriers, which skip moves that were recently refused.
const (
	barrierDecay    = 0.7  // in each sweep
	barrierSlack    = 0.03 // of a typical net's cost
	hopelessBarrier = 7    // times the temperature
	interiorShare   = 0.5  // no decay if a vertex has no cut net, and leaving would repay less than this
	plateauPins     = 6    // a move is tried towards nets up to this size, even if it does not mend them
)

// Greedy merging.
const (
	mergeRoundShare = 0.04 // of the cost, restored in each round
	mergeTolerance  = 1.05 // by which a rate may exceed the highest of its round,
	mergeGrowth     = 1.3  // and by which it may have grown since it was rated
	longestSleep    = 6    // rounds
)

// The work of a step, in the edge visits of an anneal that take as long.
const (
	clusterWork = 5 // for each vertex and pin of a level
	roundWork   = 3
	moveWork    = 3
	bundleWork  = 20
)
