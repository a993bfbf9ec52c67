package order

// This file holds the tuning values of the search. A few short trials on public networks
// changed the area by about as much as a change of seed does. Most ranges are drawn from afresh for each attempt.

// The length of a search that has no time limit.
const (
	usualWork   = 6e8  // edge visits
	mostSweeps  = 1500 // on a small graph; a sweep moves every node once
	leastPasses = 1000 // over a large graph
)

// Shares of the whole search.
const (
	startShare          = 0.15  // for putting each set of the front first
	greedyShare         = 0.2   // the most for the greedy orders at the start
	buildingShare       = 0.3   // before the first anneal, since a rebuilt part seldom beats an annealed one
	roundShare          = 0.004 // for one round
	longestTaskShare    = 0.03  // for one attempt on a window
	longestRebuildShare = 0.06  // for one attempt on a component
)

// Sharing the work among the methods.
const (
	fading         = 0.7  // of a method's record, with each of its rounds
	leastAttention = 0.15 // the work of a method that gains nothing, beside that of the best
)

// The size of a round.
const (
	roundWorkPasses   = 60 // at least, over the whole graph
	leastTasks        = 2
	fewestStartRounds = 4
	chainedSets       = 8 // in the first order of all
	mostRebuilds      = 64
	mostAttempts      = 8 // at rebuilding one component
)

// The work of a step, in passes over its graph.
const (
	schedulePasses        = 4
	roundPasses           = 10 // the serial part of a round
	startPasses           = 25 // up to the first order
	splitPasses           = 6
	peelingPasses         = 30
	nestPasses            = 40
	balancingPasses       = 60
	frontDissectionPasses = 100
	cuttingPasses         = 200
	freshDissectionPasses = 500

	greedyStepWork = 20 // in edge visits
	windowDegree   = 6  // about the edge visits of a pass, for each node of a window
)

// What passes between two looks at the clock.
const (
	clockWork            = 200_000 // edge visits of an anneal
	greedyClockInterval  = 1 << 12 // nodes
	mergingClockInterval = 1 << 8
)

// Greedy restoration.
const (
	roundedSizeBits     = 2  // a component's size is rounded down to this many bits after its first
	tieBreakDegree      = 16 // of equal nodes the one of lower degree is restored first; this degree counts as half a pair
	noiseLow, noiseHigh = 0.001, 0.3
	leastOutlook        = 0.3
)

// Rebuilding a part around one set.
const (
	topRate                   = 0.3       // rounds that rebuild the components of the intact graph
	frontRate                 = 0.8       // attempts that use a set of the front
	keepRate                  = 0.85      // attempts that keep the order of all other nodes
	ownCutLow                 = 0.01      // a start of the present order leaves components down to this share of the part
	shatteringFactor          = 200       // by which a set shrinks a component that it shatters
	cutShareLow, cutShareHigh = 0.03, 0.7 // the cost of a fresh cut, as a share of its window's
	shortestRebuilt           = 50        // nodes of a window
)

// Dissection.
const (
	exponentLow, exponentHigh = 1.1, 2.2
	depthLow, depthHigh       = 2, 200 // the factor by which the components shrink before it ends
	smallestDissected         = 12
	balanceLow, balanceHigh   = 0.5, 0.9 // the share of a component that its largest piece may keep
	ownCutRate                = 0.5      // components whose present cut competes with the new ones
	ownCutDepth               = 0.4      // that cut leaves pieces down to this share of the limit,
	frontCutDepth             = 0.1      // and a set of the front down to this
	frontCuts, freshCuts      = 3, 2     // for each component
	targetLow, targetHigh     = 0.5, 1.5 // the cost of a fresh cut, over that of the present one
)

// Multilevel cycles; see multilevel.Plan.
const (
	cycleHeatLow, cycleHeatHigh = 0.08, 0.22
	cycleChoice                 = 1.4
	cycleElasticity             = 0.05
	cycleSweeps                 = 4
	mostLevelWork               = 300_000
)

// Balancing loads.
const (
	balancingRounds                     = 40
	leastLoad                           = 1e-6      // keeps every share and load positive
	loadToleranceLow, loadToleranceHigh = 0.01, 0.3 // the share by which like loads differ
)

// Annealing windows.
const (
	shortestWindow, longestWindow = 24, 1600
	windowFactor                  = 4   // from one length to the next
	depthFirstRate                = 0.8 // of the rounds for the largest component
	sweepsLow, sweepsHigh         = 2, 40
	leastWarmSweeps               = 8         // a shorter walk only descends
	heatLow, heatHigh             = 0.03, 0.6 // the first temperature, as a share of a typical rise
	heatSamples, heatQuantile     = 40, 4     // that rise is the lower quartile of so many moves
	quenchShare                   = 0.2       // of the moves, at the end, which only descend
	slideRate, blockRate          = 0.4, 0.1  // of the moves
	raiseRate                     = 0.7       // slides after which the node that is now removed later finds its best place
	roundingShare                 = 1e-12     // of an area, under which a rise is an error of rounding
)
