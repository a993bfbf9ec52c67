package replay

import "time"

// nodesPerChange is how many nodes of a set take as much of a history's room as a change.
const nodesPerChange = 100

// history is what the membranes held during a window. When it outgrows its
// limit, it keeps only the net change of ever longer intervals, so that each
// state that it shows is one that the run passed through.
type history struct {
	steps    int64 // so far; in a log, each message of the window is one
	limit    int   // on changes, and on their nodes over nodesPerChange
	interval int64 // the steps whose changes are merged into one
	changes  []change
	nodes    int        // in the sets of the changes
	outside  netChanges // since the window's last message
	latest   time.Duration
}

func newHistory(limit int) history { return history{limit: limit, interval: 1} }

// step adds a moment of the window, with the changes that it brought.
func (h *history) step(at time.Duration, changes ...change) {
	known := len(h.changes)
	if len(h.outside.list) > 0 {
		h.changes = h.outside.flush(h.changes, h.steps, h.latest)
	}
	h.latest = max(h.latest, at)
	h.steps++
	for _, c := range changes {
		c.place = h.steps
		h.changes = append(h.changes, c)
	}
	if h.nodes += countNodes(h.changes[known:]); h.size() > h.limit {
		h.shrink()
	}
}

func (h *history) size() int { return max(len(h.changes), h.nodes/nodesPerChange) }

// shrink frees a quarter of the room, so that the next merge is far off. The newest changes
// are not merged yet, so it tries the present interval before a longer one.
func (h *history) shrink() {
	for h.merge(); h.size() > h.limit*3/4 && h.interval <= h.steps; h.merge() {
		h.interval *= 2
	}
	h.limit = max(h.limit, h.size()*4/3) // One state alone may pass the limit.
}

// merge leaves one change for each actor in each interval, at the interval's last moment.
func (h *history) merge() {
	intervalOf := func(i int) int64 { return (h.changes[i].place + h.interval - 1) / h.interval } // 0 is the state before the window.
	net, merged := netChanges{}, h.changes[:0]
	var latest time.Duration
	for i, c := range h.changes {
		net.add(c)
		if latest = max(latest, c.time); i+1 == len(h.changes) || intervalOf(i+1) != intervalOf(i) {
			merged = net.flush(merged, c.place, latest)
		}
	}
	clear(h.changes[len(merged):]) // This frees their sets.
	h.changes, h.nodes = merged, countNodes(merged)
}

func countNodes(changes []change) (nodes int) {
	for i := range changes {
		nodes += len(changes[i].nodes)
	}
	return nodes
}
