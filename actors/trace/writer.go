package trace

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/rs/zerolog"
)

// The types of a log's last line. A log with neither was cut off.
const (
	End    Type = "End"    // the log is whole
	Capped Type = "Capped" // the log reached its size limit, and the run went on
)

const (
	flushInterval = 100 * time.Millisecond
	lastLineRoom  = 400 // bytes under the limit that are kept for the last line
)

// Writer writes a message log. Log only copies a record; other goroutines
// encode and write it, so that tracing disturbs the observed timing little.
type Writer struct {
	filter Filter
	limit  int64
	sets   bool

	mu      sync.Mutex // orders the records
	current *batch     // nil once closed

	free, queue chan *batch // running out of free batches is the back-pressure
	closing     chan struct{}
	background  sync.WaitGroup
	failure     atomic.Pointer[error]
	capped      atomic.Bool

	// These belong to the goroutine that drains the queue, until it ends.
	out     io.Writer
	file    *os.File // nil when out is the caller's
	written int64
	last    Record // the greatest id, generation, clock and time so far
}

// Create begins a log and writes its first line. When the path is "-", readable
// lines go to live. The caller must call [Writer.Close].
func Create(o Options, run Run, live io.Writer) (*Writer, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	if zerolog.GlobalLevel() == zerolog.Disabled {
		return nil, errors.New("cannot write a message log while zerolog's global level is Disabled")
	}
	batches := min(2*runtime.GOMAXPROCS(0), 14) + 2
	w := &Writer{
		filter: o.Filter, limit: o.limit(), sets: o.Sets, out: live,
		free: make(chan *batch, batches), queue: make(chan *batch, batches), closing: make(chan struct{}),
	}
	readable := o.Path == "-"
	if !readable {
		file, err := createFile(o.Path)
		if err != nil {
			return nil, err
		}
		w.out, w.file = file, file
	}
	for range batches {
		w.free <- newBatch(readable, strings.HasSuffix(strings.ToLower(o.Path), ".gz"))
	}
	w.current = <-w.free
	w.current.encodeHeader(&run, &o)
	w.current.compress()
	w.write(w.current) // a failure is reported like any later one, so the run still saves a front
	w.current.reset()
	w.background.Go(w.drain)
	w.background.Go(w.flushOften)
	return w, nil
}

// Log adds a record to the log, and waits if the disk is behind. It is safe
// for concurrent use, and does not keep the record. Once a write has failed,
// every call returns that error.
func (w *Writer) Log(r *Record) error {
	if err := w.failure.Load(); err != nil {
		return *err
	}
	if w.capped.Load() || !w.filter.Keeps(r) {
		return nil
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.current == nil {
		return errors.New("the message log is closed")
	}
	w.current.add(r, w.sets)
	if len(w.current.entries) == batchSize {
		w.submit()
	}
	return nil
}

// TracesSets reports whether the log keeps decision variables. A run works them out only if it does.
func (w *Writer) TracesSets() bool { return w.sets }

// Close writes what is pending and the last line. It returns the first error
// that the log met, however often it is called.
func (w *Writer) Close() error {
	w.mu.Lock()
	if w.current != nil {
		w.submit()
		w.current = nil
		close(w.queue)
		close(w.closing)
	}
	w.mu.Unlock()
	w.background.Wait()
	if err := w.failure.Load(); err != nil {
		return *err
	}
	return nil
}

// Notice returns a sentence for the user if the log has reached its size
// limit, and "" otherwise. The answer is final after Close.
func (w *Writer) Notice() string {
	if !w.capped.Load() {
		return ""
	}
	return fmt.Sprintf("the message log reached its limit of %s and lacks the rest of the run; "+
		"raise -trace-limit, or keep less with -trace-types, -trace-membranes or -trace-generations", formatSize(w.limit))
}

// submit queues the current batch for encoding and writing. The caller must hold w.mu.
func (w *Writer) submit() {
	if len(w.current.entries) > 0 {
		go w.current.encode()
		w.queue <- w.current
		w.current = <-w.free
	}
}

func (w *Writer) flushOften() {
	ticker := time.NewTicker(flushInterval)
	defer ticker.Stop()
	for {
		select {
		case <-w.closing:
			return
		case <-ticker.C:
			w.mu.Lock()
			if w.current != nil {
				w.submit()
			}
			w.mu.Unlock()
		}
	}
}

func (w *Writer) drain() {
	for b := range w.queue {
		<-b.encoded
		if !w.capped.Load() {
			w.writeWithinLimit(b)
		}
		b.reset()
		w.free <- b
	}
	if !w.capped.Load() {
		w.writeLast(<-w.free, End, "")
	}
	if w.file != nil {
		w.fail(w.file.Close())
	}
}

func (w *Writer) writeWithinLimit(b *batch) {
	room := max(w.limit-lastLineRoom-w.written, 0)
	if int64(len(b.text)) <= room {
		w.trackLast(b.entries)
		w.write(b)
		return
	}
	b.text = b.text[:bytes.LastIndexByte(b.text[:room], '\n')+1]
	w.trackLast(b.entries[:bytes.Count(b.text, []byte{'\n'})])
	w.writeLast(b, Capped, "the log reached its limit of "+formatSize(w.limit)+"; the run went on")
	w.capped.Store(true)
}

// trackLast updates w.last, so that the log's last line comes after every entry.
func (w *Writer) trackLast(entries []entry) {
	l := &w.last
	for i := range entries {
		r := &entries[i]
		l.ID, l.Generation = max(l.ID, r.ID), max(l.Generation, r.Generation)
		l.Lamport, l.Received = max(l.Lamport, r.Lamport), max(l.Received, r.Received+r.Took)
	}
}

// writeLast writes the batch's text and the last line, which has the fields of a message.
func (w *Writer) writeLast(b *batch, kind Type, note string) {
	l := &w.last
	b.encodeRecord(&Record{
		ID: l.ID + 1, Type: kind, Generation: l.Generation, Fate: Delivered,
		Lamport: l.Lamport + 1, Sent: l.Received, Received: l.Received,
	}, note)
	b.compress()
	w.write(b)
}

// write does nothing after a failure: a log may end early, but has no holes.
func (w *Writer) write(b *batch) {
	if w.failure.Load() == nil {
		_, err := w.out.Write(b.output())
		w.written += int64(len(b.text))
		w.fail(err)
	}
}

func (w *Writer) fail(err error) {
	if err != nil {
		failure := fmt.Errorf("cannot write the message log: %w", err)
		w.failure.CompareAndSwap(nil, &failure)
	}
}
