package near

// allowance is the work and the time that one part of a search may take.
type allowance struct {
	searcher        *Searcher
	began, work     int64
	timeBegan, time float64 // as shares of the task's time
}

// allow starts an allowance of some work, and of a share of the time that is left.
func (s *Searcher) allow(work int64, timeShare float64) allowance {
	return allowance{s, s.work(), max(1, work), s.timeUsed, timeShare * (1 - s.timeUsed)}
}

// spent returns the work done since the allowance began.
func (a *allowance) spent() int64 { return a.searcher.work() - a.began }

// used returns the share that is gone of the work or of the time, whichever is greater. It can pass 1.
func (a *allowance) used() float64 {
	if a.searcher.stopped() {
		return 1
	}
	return max(float64(a.spent())/float64(a.work), (a.searcher.timeUsed-a.timeBegan)/a.time)
}
