package membranes

// This file holds the tuning values of the rules. Those marked "tuned" come from
// factorial trials on about half of the published graphs; no trial is on record
// for the others. Package refine has its own.

// The pool's utilities (Algorithm 5).
const (
	paperGainThreshold = 0.01 // the paper's: a greater relative gain restores a utility
	utilityDecay       = 0.95 // the paper's
	utilityRecovery    = 0.05 // the paper's

	gainThreshold      = 0.001 // for mea-ls, whose gains are smaller
	leastUtilityWeight = 0.1   // keeps every membrane dividing
)

// Where an anneal starts; all tuned.
const (
	freshOddsBudget    = 0.43  // anneals that ignore their parents for each that does not, on one budget
	freshOddsFront     = 0.087 // the same on a whole front
	fromNothingRate    = 0.3   // of those, the ones that start with no node removed
	giantNothingRate   = 0.6   // the same around a giant component
	archivedParentRate = 0.9   // on a whole front, the others that start from the archived parent
	archivedPeelRate   = 0.3   // the same for peelings, on one budget
	unionRate          = 0.2   // starts from a parent that add the mate's nodes
	plainRate          = 0.7   // starts from a parent that do not overshoot
	mateCrossoverRate  = 0.4   // offspring that also recombine with the mate
)

// How hot and how long an anneal is; the lengths are tuned.
const (
	freshHeatLow, freshHeatHigh   = 0.18, 0.35
	parentHeatLow, parentHeatHigh = 0.08, 0.22
	freezeLow                     = 0.065 // see refine.Plan
	freezeHigh                    = 0.09
	giantFreezeFactor             = 1.6 // around a giant component, the order sets in earlier
	overshootLow, overshootHigh   = 0.02, 0.2
	freshOvershoot                = 0.15        // at most
	loneHeat, loneOvershoot       = 0.25, 0.075 // without a population
	oscillationBounds             = 1.5         // the amplitude, in distances between bounds
	leastEffortShare              = 0.1
	giantEffortFactor             = 3
	giantPasses                   = 1000 // with less effort, cycles gain more than that longer anneal
	giantDivisor                  = 50   // a solution with over 1/50 of the pairs has a giant component
	fewPasses                     = 150  // with less effort, an anneal cannot afford to melt its start
	warmPasses                    = 100  // with less, an anneal of a parent is cooler,
	leastHeatShare                = 0.1  // down to this share of the usual heat
)

// What follows an anneal.
const (
	exchangeDivisor           = 16 // the exchange takes at most 1/16 of the effort
	leastHarvest, mostHarvest = 4, 1024
	passesPerHarvested        = 16
)

// The weights of the kinds of division, before the run has shown what each gains; tuned on the large networks.
const (
	largeComponent       = 300  // with components of this size, the multilevel kinds have half their weight
	firstComponent       = 30   // with components of this size, half of a front's first generation ignores its parents
	wideCutShare         = 0.02 // the same for a cut that costs this share of all nodes,
	amplePasses          = 300  // if an anneal has this much effort;
	leastMultilevelShare = 0.12 // they keep this share of it
	freshPasses          = 1500 // with less effort, a fresh anneal has ever less hope of forming large components
	annealYield          = 0.7  // the share of its weight that the anneal loses when components are large
	dissectionWeight     = 0.5
	multilevelWeight     = 0.7
	peelWeight           = 2
	peelPairsShare       = 0.5 // of the pairs; with fewer left, what is cut off is too large to ignore its own
	iteratedWeight       = 1
	iteratedComponents   = 100  // the graph must be this many times as large as a typical component
	retryShare           = 0.25 // of its weight, that a wide dissection keeps once one budget has a solution
)

// Adaptive operator selection.
const (
	frontZones        = 4    // stretches of the front that learn apart
	priorTrials       = 1.5  // imagined trials of each kind, at the mean reward
	yieldMemory       = 0.97 // what is left of a reward after one more division
	greatestReward    = 4    // times the typical one
	typicalRewardStep = 0.2  // of its moving mean
	preferencePower   = 1.5  // a kind's weight grows with this power of its rewards
	nearBest          = 1.01 // on one budget, only gains within this factor of the best solution count
	recordWeight      = 20   // and a gain on the best counts this many times over
	mostOutcomes      = 4096 // kept between two renewals
)

// The multilevel kinds of division; tuned on the large networks.
const (
	firstPosition      = 0.1   // of a run's first division, in the weight of all membranes
	tailPasses         = 400   // with less effort, steering passes over tiny components:
	tailComponent      = 10    // with components of this size, a membrane has half its weight,
	leastTailWeight    = 0.1   // and never less than this
	cascadeShare       = 0.6   // of its cost, at which a small cut is chosen again from the same separators
	mostFocusedPasses  = 600   // over a focused model
	ownParentPasses    = 400   // with less effort, one budget has too few divisions to keep the membranes apart
	focusPasses        = 1000  // with more effort, an anneal can afford the whole graph
	smallCutShare      = 0.005 // of the total cost
	mostSurplus        = 3     // times the wanted cost, at which a small cut is first made
	combineRate        = 0.6   // cycles that may also use the parents' separators
	mostCorrections    = 2     // of a wide cut on one budget, after the first;
	correctionPasses   = 100   // each needs this much effort
	frontSettlePasses  = 30    // the least for the anneal that follows a wide cut,
	budgetSettlePasses = 70    // and the same on one budget
	cycleEffortShare   = 0.4   // of the effort, after which no further cycle begins
	repeatTimeShare    = 0.5   // the same, of the time left
	descentShare       = 0.75  // of its cost, down to which an offspring's components are merged for the harvest
)
