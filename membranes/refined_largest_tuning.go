package membranes

// This file holds the tuning values of the search for the largest component. Package limit has its own.

// The kinds of division.
const (
	largeLimit            = 100 // under this limit, the multilevel kinds have half their weight
	limitFreshWeight      = 0.4
	leastFreshShare       = 0.3 // of that weight, under a large limit
	limitFreshPasses      = 60  // the least effort for it
	limitDissectionWeight = 0.4
	limitMultilevelWeight = 1
	limitFreshHeatLow     = 0.22
	limitFreshHeatHigh    = 0.4
	limitHeatLow          = 0.12 // of an anneal from a parent
	limitHeatHigh         = 0.28
	limitCycleShare       = 0.6  // of the effort, after which no further cycle begins
	lateShare             = 0.85 // of the time left, after which nothing further begins
)

// Borrowing the search for pairs.
const (
	borrowRate        = 0.5  // of the divisions that may, under a limit of
	giantShare        = 0.25 // this share of the intact size, or more
	borrowedTimeShare = 0.9  // of the time left
)

// Carrying a cut to other limits.
const (
	stepDivisor        = 8    // one step takes at most 1/8 of the effort,
	leastStepPasses    = 12   // or so many passes
	exploreEffortShare = 1    // for all steps along a front,
	fitEffortShare     = 0.7  // on one budget,
	betweenWork        = 4e7  // and between two points
	mostMisses         = 3    // in a row, after which the steps go no further along a front
	leastStep          = 0.01 // along a front, the size changes by this share, or by one over the removed nodes,
	stepLow            = 0.3  // times a factor between these two
	stepHigh           = 3
)

// Guessing the limit that a budget can meet.
const (
	sizeElasticity = 1.5 // the first guess on one budget is that the size falls with this power of the cost
	firstStep      = 0.3 // but it changes the size by at least this share, over the number of removed nodes
	strideGrowth   = 1.6 // of each further guess in one direction
	longestStep    = 1.1 // in the logarithm of the size
	farStep        = 0.2 // the same; over it, a cut is better made afresh
	leastShare     = 0.2 // of the range between two sizes, by which a guess keeps off both
)
