package near

// Work is counted in ticks, each of which is about one read along an edge.
const (
	ticksPerWork = 3
	pollTicks    = 500_000 // between two looks at the clock

	pushTicks    = 2 // for an edge that is written along; one that is only read takes 1
	nodeTicks    = 6
	rowTicks     = 10
	ballTicks    = 100
	lookupTicks  = 20
	moveTicks    = 40
	queueTicks   = 30
	harvestTicks = 1000
	copyTicks    = 4 // for a word of a new set
	surveyBalls  = 4 // a source of a survey takes as long as finding so many balls

	leastStakeWork = 50 // the work of counting a stake, however small its ball
)

// The most that each part takes of the time that is left.
const (
	surveyTimeShare = 0.08
	passTimeShare   = 0.3
	annealTimeShare = 0.98
)

// The counts.
const (
	pullAdvantage = 3 // a step pulls unless that reads so many times the edges that a push writes
	mostMemoBits  = 13
	mostPaths     = 1e200 // keeps the number of shortest paths finite
	harvestPause  = 10    // times the work of a copy, between two harvested sets,
	freeCopyWords = 32    // of the words beyond these
)

// The greedy passes.
const (
	tieBreak         = 1e-3 // the most pairs that a node's degree counts for
	leastExplored    = 2    // new nodes that a step may count, however far behind it is
	exploreHeadStart = 0.35 // of the work, that may go into counting new nodes before the first step
	recountHeadStart = 0.5
	hastyTolerance   = 0.3 // a pass that is behind takes a node whose key has worsened by up to this share
)

// resurveyShares are the shares of its cost at which a pass that removes by estimates surveys again.
var resurveyShares = [...]float64{0.12, 0.25, 0.45, 0.65, 0.85}

// The anneal.
const (
	cooling             = 0.2 // the last temperature, as a share of the first
	movesPerTemperature = 32
	calibrationSample   = 15
	calibrationDivisor  = 8   // the sample takes at most this part of the work
	warmTrials          = 300 // for each removed node; with fewer, the walk is cooler
	leastPriceShare     = 0.3 // of the least stake for its cost in the sample

	fillRate         = 0.2 // moves that begin with a removal, when some cost is unspent
	localRate        = 0.4 // other moves that try nodes beside the restored one
	besideOtherRate  = 0.3 // other tries that are beside another removed node
	surveyRate       = 0.4 // the remaining tries that follow the survey, and not the last counts
	secondHopRate    = 0.4
	triesPerMove     = 4
	mostRestorations = 8 // to make room for one dear node

	staleGrowth = 1.3 // a node is not counted again if its stake would have to grow by more,
	doubtRate   = 0.2 // but for this share of the tries

	mostRestoreRivals = 4
	mostBesideRivals  = 4
	rivalDoublings    = 7
	leastShortlist    = 8
)
