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
	pairsOffset        = 10    // added to pairs under a logarithm, so that the last few do not dominate
)

// Where an anneal starts; all tuned.
const (
	freshRateBudget    = 0.3  // divisions that ignore their parents, on one budget
	freshRateFront     = 0.08 // the same on a whole front
	fromNothingRate    = 0.3  // of those, the ones that start with no node removed
	archivedParentRate = 0.9  // on a whole front, the others that start from the archived parent
	unionRate          = 0.2  // starts from a parent that add the mate's nodes
	plainRate          = 0.7  // starts from a parent that do not overshoot
	mateCrossoverRate  = 0.4  // offspring that also recombine with the mate
)

// How hot and how long an anneal is; the lengths are tuned.
const (
	freshHeatLow, freshHeatHigh   = 0.18, 0.35
	parentHeatLow, parentHeatHigh = 0.08, 0.22
	overshootLow, overshootHigh   = 0.02, 0.2
	freshOvershoot                = 0.15        // at most
	loneHeat, loneOvershoot       = 0.25, 0.075 // without a population
	oscillationBounds             = 1.5         // the amplitude, in distances between bounds
	leastEffortShare              = 0.1
	giantEffortFactor             = 3
	giantDivisor                  = 50  // a solution with over 1/50 of the pairs has a giant component
	fewPasses                     = 150 // with less effort, an anneal cannot afford to melt its start
	leastHeatShare                = 0.1 // of the usual heat, with few passes
)

// What follows an anneal.
const (
	exchangeDivisor           = 16 // the exchange takes at most 1/16 of the effort
	leastHarvest, mostHarvest = 4, 1024
	passesPerHarvested        = 16
)
