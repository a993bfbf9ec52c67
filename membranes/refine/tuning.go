package refine

// This file holds the tuning values of the local search. Those marked "tuned"
// come from factorial trials on about half of the published graphs. No trial
// is on record for the others, many of which only have to be of the right size.

// The cooling schedule.
const (
	approachShare    = 0.7  // of an anneal's work, in which its target falls to the bound
	quenchShare      = 0.15 // of the work, at the end, in which it cools quickly
	oscillationShare = 0.25 // of the work, at the end, in which its target oscillates
	freezingHeat     = 0.08 // below it, the number of removed nodes no longer changes by chance; tuned
	finalTemperature = 0.3  // in pairs: cold enough for a single pair to count
	deepestQuench    = 0.01 // the least share of its temperature that the quench leaves
)

// The controller of the Lagrange multiplier.
const (
	lambdaSamples  = 512 // removed nodes from which the first multiplier is guessed
	lambdaQuantile = 16  // the guess follows the least useful one in this many of them
	lambdaDiscount = 0.7 // and is this share of that node's pairs for its cost

	proportionalGain = 0.3 // over the root of the number of removed nodes
	fewRemoved       = 8   // added to that number, so that the gain stays finite
	minProportional  = -0.5
	maxProportional  = 1
	integralGain     = 0.2
	maxIntegralStep  = 0.05
	farExcess        = 1.5 // while the cost is this many times its target,
	farIntegralStep  = 0.3 // the multiplier rises by this step

	minLambda, maxLambda = 1e-9, 1e24 // for targets that no multiplier reaches
)

// The moves.
const (
	roundRestorations = 32  // restorations offered in a round
	roundRemovals     = 4   // removals offered in a round
	roundDetachments  = 4   // in a model of links, nodes of any place that are offered a move in a round
	maxRounds         = 512 // in a sweep, so that the controller runs often on large graphs
	newGroupOdds      = 8   // one restoration in this many tries a group of its own; tuned
	maxHomes          = 4   // bordering groups that a restoration tries to join
	regroupPasses     = 1   // work between two searches for the true components; tuned
	moveWork          = 3   // the work of a move, apart from the edges that it visits
)

// Removals around a dense core; tuned.
const (
	denseDegree        = 10 // a model with this mean degree is dense
	denseRemovalsLow   = 1  // removals in a round, over its mean degree
	denseRemovalsHigh  = 6
	denseRegroupPasses = 4 // the counted leaves stand in for most regroupings

	largeModel          = 300_000 // in edge visits; a larger one with hubs counts leaves while it settles
	settleRegroupPasses = 1.5
)

// Peeling a giant component; tuned.
const (
	peelShare           = 0.9 // of the work; the rest goes to the polish
	peelHeatLow         = 0.11
	peelHeatHigh        = 0.16
	peelFreeze          = 0.085
	peelPairWeightLow   = 1 // see peelTerms
	peelPairWeightHigh  = 2.5
	peelGiantShare      = 0.75  // of the start's giant component, the least that is left
	peelFirstPrice      = 0.55  // of the start's cost for each node that it takes from the giant
	peelGainLow         = 0.025 // of the proportional term, over the root of the number of removed nodes;
	peelGainHigh        = 0.15  // a low one lets the cost swing, and the walk leave its start
	peelIntegralGain    = 0.015
	peelSlack           = 0.04 // of a typical cost, by which a barrier is lower than the flip's last cost
	peelRenewalSweeps   = 64   // after which the barriers are dropped
	peelSweepDivisor    = 4    // so many nodes whose barriers hold take the time of one edge visit
	peelPricingShare    = 0.03 // of the work, in which the price is found
	peelCountingStart   = 0.3  // of the work, before which no state is counted exactly
	peelCountingDivisor = 3    // the moves take this many times the work of those counts, at least
	peelPolishLow       = 0.05
	peelPolishHigh      = 0.12
)

// The iterated search; tuned.
const (
	iteratedReach           = 4 // typical nodes, on either side of the bound
	iteratedHarvest         = 12
	iteratedPassesLow       = 50
	iteratedPassesHigh      = 150
	iteratedHeatLow         = 0.18
	iteratedHeatHigh        = 0.26
	iteratedOvershoot       = 0.05 // at most
	iteratedExchangeDivisor = 4    // the exchange takes at most this part of an anneal's work
)

// The barriers, which skip restorations that were recently refused.
const (
	barrierSlack       = 0.05 // a share of the multiplier, for its changes since a barrier was set
	barrierLambdaRange = 1.15 // a multiplier that has changed by this factor voids all barriers
	barrierDecay       = 0.5  // at each regrouping
)

// Partition crossover.
const (
	matchSize      = 48   // two components are matched if each has this many nodes,
	matchShare     = 0.7  // and they share more than this much of the larger
	knapsackWindow = 24   // regions around the bound that are packed exactly, and not by their rates
	maxChoices     = 1024 // bounds the knapsack's list, which fractional costs could double with each region
)

// The greedy front.
const (
	mostBuckets, fewestBuckets = 64, 3 // for each doubling of the key
	bucketWork                 = 2e7   // over the size of the model, gives that number
	leastKeyExponent           = -48   // keys under 2 to this power share the first bucket
	cheapStrideDivisor         = 64    // among the first points, at least one is kept for each 1/64 more
	prefetchedNodes            = 64    // of a bucket, at a time
	thinningSurplus            = 32    // points kept for each that is wanted, before thinning by regret
)

// Keeping time.
const (
	clockInterval       = 200_000 // work between two looks at the clock: about a millisecond
	greedyClockInterval = 1 << 16 // the same in restorations
	annealShare         = 0.9     // the most that an anneal takes of the time left, so that its result can still be mixed
	settleShare         = 0.96    // the same for a settling, which gains more from its last passes than from that
)

// Contracting the graph far from a small cut.
const (
	bandFactor     = 12 // the band around a cut is this many times its size
	leastShrinkage = 2  // a focused model must be this many times smaller than the whole
)

// Multilevel cycles and the polish that follows them; tuned on the large networks.
const (
	choiceLow         = 1.05 // see multilevel.Plan
	choiceHigh        = 2
	cycleHeatLow      = 0.08
	cycleHeatHigh     = 0.22
	wholeRate         = 0.25 // fresh cycles that begin with the graph in one piece
	thinOvershoot     = 0.15 // the most, for a thin cut,
	leastOvershoot    = 0.45 // and the least, as a share of that
	thinCutWeight     = 100  // a cut is thin if there are this many nodes for each one removed
	thinCutSweeps     = 8    // see multilevel.Plan.SweepFactor
	wideCutSweeps     = 3
	mostLevelWork     = 600_000 // on a larger graph, the coarse levels and the flows need no more work than on this
	hubSkew           = 1.6     // a graph has hubs if the mean square of its degrees is this times their squared mean
	leastElasticity   = 0.05    // see multilevel.Plan
	wideCutElasticity = 0.5
	polishPasses      = 30
	polishHeat        = 0.1
)

// Wide cuts; tuned on the large networks.
const (
	redraftSurplus      = 1.03 // times the bound, at which a V-cycle aims
	mostDraftSurplus    = 0.45 // the share of the bound by which the coarse levels first aim higher,
	halfSurplusShare    = 0.05 // or half of that for a cut that removes this share of the nodes,
	leastDraftSurplus   = 0.12 // and at least this;
	draftSurplusSpread  = 1.2  // all varied by this factor
	draftSlack          = 0.25 // see multilevel.Plan
	draftSweeps         = 5
	draftHeatLow        = 0.15
	draftHeatHigh       = 0.3
	trialPasses         = 8 // of the anneal that shows how far the cost falls
	settleHeat          = 0.2
	settleFreeze        = 0.1
	settlingGain        = 0.05  // the share of its cost that a draft is expected to lose,
	shortSettlingGain   = 0.03  // or this among hubs, with little effort,
	smallSettlingGain   = 0.04  // and this much more if its components are tiny,
	smallComponent      = 300   // or half of that if they have this size
	meshSettlingFactor  = 3     // without hubs, the first of these shares may be this many times as high
	draftTolerance      = 0.025 // the share by which a draft may miss its bound
	mostCorrection      = 1.6   // the factor by which a correction changes the target
	correctionTimeShare = 0.3   // of the time left, after which no correction begins
	looseFloorShare     = 0.5   // of the overshoot, below which a loose anneal lowers λ
	looseLambdaRise     = 3     // the factor by which a loose anneal may raise λ,
	smallLambdaRise     = 30    // and this much more if its components are tiny
)

// Refinement by flows.
const (
	smallestFlowSide  = 64   // smaller components are left to single moves
	flowCutWeight     = 300  // flows are tried where there are this many nodes for each one removed
	corridorShareLow  = 0.05 // of each side's nodes
	corridorShareHigh = 0.4
	corridorPerNode   = 2000 // the most nodes on each side, for each one in the separator
	flowElasticity    = 1    // λ is taken to be this times the pairs over the cost
	flowPasses        = 15   // the most work for all corridors of a solution
)

// Greedy merging and filling.
const (
	countedCapacity  = 48    // solutions that a refiner harvests with no need to count them again
	descentSpacing   = 0.997 // a descent offers a set whenever the cost has fallen by this factor
	descentReach     = 0.85  // and goes on to this share of the cost of the last one that was kept
	marginalDivisor  = 40    // the multiplier is guessed from restoring one node in this many,
	marginalDiscount = 0.8   // and is this share of their rate
	fillDivisor      = 3     // a round of filling spends a third of what is left
	shortlistSample  = 1024  // options from which a round guesses which ones it can reach,
	shortlistSurplus = 4     // with this margin
	betweenWork      = 3e7   // for each of the two fillings of Between
)
