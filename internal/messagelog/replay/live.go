package replay

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const (
	frameInterval = 100 * time.Millisecond
	// liveLimit bounds the messages, and also the changes, that are kept of a whole run.
	liveLimit = 30_000
	// recentFrames is how far a page may fall behind before it is sent the whole run anew.
	recentFrames = 50
	// pageBytes is how much a page is sent before the whole run, thinned, replaces all that it holds.
	pageBytes = 12 << 20
)

// Live is an [actors.Watcher] that keeps a bounded recording of a run, and passes it on to pages as it grows.
type Live struct {
	*sampler
	header *tracelog.Header
	stop   func()

	mu      sync.Mutex // The actors never take it.
	sample  sample
	history history
	merged  bool // some frame's changes were merged
	recent  [recentFrames]*frame
	frames  int // so far
	ending  string
	news    chan struct{} // is closed and replaced at each frame, and at the ending
}

// NewLive begins the recording of a run. The caller must call [Live.Stop].
func NewLive(header *tracelog.Header) *Live {
	l := newLive(header, liveLimit)
	ctx, cancel := context.WithCancel(context.Background())
	var ticking sync.WaitGroup
	ticking.Go(func() {
		for ticks := time.Tick(frameInterval); ctx.Err() == nil; l.tick() {
			select {
			case <-ticks:
			case <-ctx.Done():
			}
		}
	})
	l.stop = func() {
		cancel()
		ticking.Wait()
		l.tick()
	}
	return l
}

func newLive(header *tracelog.Header, limit int) *Live {
	l := &Live{sampler: newSampler(header), header: header, sample: newSample(limit), history: newHistory(limit), news: make(chan struct{})}
	// Growing by steps would copy each of them several times.
	l.sample.messages, l.history.changes = make([]message, 0, limit+1), make([]change, 0, limit+limit/8)
	l.tick()
	return l
}

// TracesSets tells the run whether to pass on decision variables.
func (l *Live) TracesSets() bool { return l.header.Sets }

// Stop takes the last of a run that has ended. It may be called more than once.
func (l *Live) Stop() { l.stop() }

// End tells the pages how the run ended, in a sentence or two, and so ends their streams.
func (l *Live) End(ending string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.ending = ending
	l.announce()
}

func (l *Live) announce() {
	close(l.news)
	l.news = make(chan struct{})
}

func (l *Live) tick() {
	l.mu.Lock()
	defer l.mu.Unlock()
	f := l.take()
	for _, m := range f.messages {
		l.sample.add(m)
	}
	for _, c := range f.changes[:f.exact] {
		l.history.step(c.time, c)
	}
	if merged := f.changes[f.exact:]; len(merged) > 0 {
		l.merged = true
		l.history.step(f.latest, merged...)
	}
	l.recent[l.frames%recentFrames] = f
	l.frames++
	l.announce()
}

func (l *Live) lastFrame() *frame { return l.recent[(l.frames-1)%recentFrames] }

func (l *Live) whole() stretch {
	return stretch{l.sample.messages, l.history.changes, l.lastFrame().spans}
}

// thinning is how coarse a recording of the whole run has become.
type thinning struct {
	stride   uint64
	interval int64
}

func (l *Live) thinning() thinning { return thinning{l.sample.stride, l.history.interval} }

func (l *Live) notes(t thinning) []string {
	f := l.lastFrame()
	notes := []string{fmt.Sprintf("This page samples the messages, so as not to slow the run: it followed %s of %s.",
		numfmt.Count(f.followed), numfmt.Counted(f.begun, "division"))}
	if t.stride > 1 {
		notes = append(notes, fmt.Sprintf("To save memory, its past keeps one in %s of those.", numfmt.Count(int64(t.stride))))
	}
	if l.merged || t.interval > 1 {
		notes = append(notes, "Where the membranes changed quickly, it merges their changes into steps.")
	}
	return notes
}

// WriteReplay writes a page that holds the run so far.
func (l *Live) WriteReplay(w io.Writer) error {
	l.mu.Lock()
	data := pageData{Rows: newEncoder(l.header).encode(l.whole()), Notes: l.notes(l.thinning())}
	l.mu.Unlock()
	return writePage(w, l.header, data)
}

// WriteLivePage writes a page that reads [Live.Stream] as server-sent events, from "updates" beside its own address.
func (l *Live) WriteLivePage(w io.Writer) error {
	return writePage(w, l.header, pageData{Rows: newEncoder(l.header).encode(stretch{}), Live: true})
}

// update is what main.js calls Update.
type update struct {
	Rows   rows     `json:"rows"`
	Whole  bool     `json:"whole"`
	Notes  []string `json:"notes"`
	Ending string   `json:"ending"`
}

// viewer is what one page has been sent.
type viewer struct {
	encoder  *encoder // nil before the first update
	frames   int
	bytes    int      // since it was sent the whole run
	thinning thinning // of that
}

// Stream calls send with one line of JSON after another, until the last has told the
// run's ending, send fails or ctx ends. However long send takes, nothing waits for it.
func (l *Live) Stream(ctx context.Context, send func(line []byte) error) error {
	var v viewer
	for {
		u, news := l.updateFor(&v)
		line, err := json.Marshal(u)
		if err != nil {
			return err
		}
		if err := send(line); err != nil || u.Ending != "" {
			return err
		}
		select {
		case <-news:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

// updateFor returns all that a page lacks, and a channel that is closed when there is more.
func (l *Live) updateFor(v *viewer) (update, <-chan struct{}) {
	l.mu.Lock()
	defer l.mu.Unlock()
	u := update{Whole: v.encoder == nil || l.frames-v.frames > recentFrames || v.bytes > pageBytes, Ending: l.ending}
	if u.Whole {
		*v = viewer{encoder: newEncoder(l.header), thinning: l.thinning()}
		u.Rows = v.encoder.encode(l.whole())
	} else {
		missed := stretch{spans: l.lastFrame().spans}
		for i := v.frames; i < l.frames; i++ {
			f := l.recent[i%recentFrames]
			missed.messages, missed.changes = append(missed.messages, f.messages...), append(missed.changes, f.changes...)
		}
		u.Rows = v.encoder.encode(missed)
		v.bytes += u.Rows.bytes()
	}
	v.frames, u.Notes = l.frames, l.notes(v.thinning)
	return u, l.news
}
