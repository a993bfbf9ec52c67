package trace_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"flag"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"
	"go.uber.org/goleak"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func parse(args ...string) (trace.Options, error) {
	var o trace.Options
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	o.Bind(flags)
	err := flags.Parse(args)
	return o, errors.Join(err, o.Validate())
}

func create(t *testing.T, live io.Writer, args ...string) *trace.Writer {
	t.Helper()
	o, err := parse(args...)
	must.Succeed(t, err)
	w, err := trace.Create(o, trace.Run{Graph: "a \"graph\"\n"}, live)
	must.Succeed(t, err)
	return w
}

// fuse is message id of a made-up run with 10 membranes and 100 messages to a generation.
func fuse(id int64) *trace.Record {
	return &trace.Record{
		ID: id, Cause: id - 1, Type: trace.Fuse, Fate: trace.Delivered, Generation: int(id / 100),
		From: trace.Address{Role: trace.Offspring, Index: 3}, To: trace.Address{Role: trace.Membrane, Index: id % 10},
		Value: &trace.Value{Cost: float64(id) / 8},
	}
}

func logFuses(t *testing.T, w *trace.Writer, count int64) {
	t.Helper()
	for id := range count {
		must.Succeed(t, w.Log(fuse(id+1)))
	}
	must.Succeed(t, w.Close())
}

func readText(t *testing.T, path string) []byte {
	t.Helper()
	text, err := os.ReadFile(path)
	must.Succeed(t, err)
	if strings.HasSuffix(path, ".gz") {
		unzipped, err := gzip.NewReader(bytes.NewReader(text))
		must.Succeed(t, err)
		text, err = io.ReadAll(unzipped)
		must.Succeed(t, err)
	}
	return text
}

type line struct {
	ID, Cause  int64
	Type, Note string
	Cost       float64
}

func readLines(t *testing.T, path string) (messages []line, last line) {
	t.Helper()
	for _, text := range slices.Collect(bytes.Lines(readText(t, path)))[1:] {
		var l line
		must.Succeed(t, json.Unmarshal(text, &l))
		messages = append(messages, l)
	}
	return messages[:len(messages)-1], messages[len(messages)-1]
}

func TestLinesAreSpelledAsDocumented(t *testing.T) {
	full := &trace.Record{
		ID: 9, Cause: 4, Type: trace.Bud, From: trace.Address{Role: trace.Membrane}, To: trace.Address{Role: trace.Pool},
		Generation: 2, Fate: trace.Delivered, Outcome: trace.Refused, Lamport: 7, Sent: 1000, Received: 1_500_000, Took: 30,
		Depth: 5, Stale: 6, Division: 8, Value: &trace.Value{Cost: 1.25, Pairs: 10, Origin: 3},
		Parents: []trace.Value{{Cost: 0.1, Pairs: 2}, {Cost: 3, Origin: 1}}, Bound: new(0), Main: "pairs",
	}
	bare := &trace.Record{ID: 1, Type: trace.Start, To: trace.Address{Role: trace.Environment}, Fate: trace.Dropped}
	path := filepath.Join(t.TempDir(), "new folder", "log.jsonl")
	var live bytes.Buffer
	for _, w := range []*trace.Writer{create(t, nil, "-trace", path), create(t, &live, "-trace", "-")} {
		must.Succeed(t, errors.Join(w.Log(full), w.Log(bare), w.Close()))
	}

	header, messages, _ := strings.Cut(string(readText(t, path)), "\n")
	var run struct {
		Format int
		Graph  struct{ Name string }
	}
	must.Succeed(t, json.Unmarshal([]byte(header), &run))
	if run.Format != trace.Format || run.Graph.Name != "a \"graph\"\n" {
		t.Errorf("first line: %s", header)
	}
	want := `{"id":9,"cause":4,"type":"Bud","from":"membrane/0","to":"pool","generation":2,"fate":"delivered","outcome":"refused","lamport":7,"sent":1000,"received":1500000,"took":30,"depth":5,"stale":6,"division":8,"cost":1.25,"pairs":10,"origin":3,"parents":[{"cost":0.1,"pairs":2,"origin":0},{"cost":3,"pairs":0,"origin":1}],"bound":0,"main":"pairs"}
{"id":1,"cause":0,"type":"Start","from":"outside","to":"environment","generation":0,"fate":"dropped","lamport":0,"sent":0,"received":0}
{"id":10,"cause":0,"type":"End","from":"outside","to":"outside","generation":2,"fate":"delivered","lamport":8,"sent":1500030,"received":1500030}
`
	if diff := cmp.Diff(want, messages); diff != "" {
		t.Error(diff)
	}
	want = "    1.500ms #9<4         g2   membrane/0    -> pool          Bud division=8 cost=1.25 pairs=10 origin=3 parents=0,1 bound=0 main=pairs stale=6 [refused]"
	if got := strings.Split(live.String(), "\n"); len(got) != 5 || got[1] != want || full.String() != want || !strings.HasSuffix(got[2], "Start [dropped]") {
		t.Errorf("readable lines:\n%s", &live)
	}
}

func TestConcurrentRecordsKeepTheirOrderAndContent(t *testing.T) {
	const senders, each = 4, 5000
	for _, name := range []string{"log.jsonl", "log.jsonl.gz"} {
		path := filepath.Join(t.TempDir(), name)
		w := create(t, nil, "-trace", path)
		var group sync.WaitGroup
		for sender := range int64(senders) {
			group.Go(func() {
				r := fuse(0) // reused, as the engine does
				for i := range int64(each) {
					r.ID, r.Cause = sender*each+i+1, sender
					r.Value.Cost = float64(r.ID/3) / 7
					if err := w.Log(r); err != nil {
						t.Error(err)
					}
				}
			})
		}
		group.Wait()
		must.Succeed(t, w.Close())
		messages, last := readLines(t, path)
		var seen [senders]int64
		for _, m := range messages {
			if seen[m.Cause]++; m.ID != m.Cause*each+seen[m.Cause] || m.Cost != float64(m.ID/3)/7 {
				t.Fatalf("%s: message %d of its sender is %+v", name, seen[m.Cause], m)
			}
		}
		if len(messages) != senders*each || last.Type != "End" || w.Notice() != "" {
			t.Errorf("%s: %d messages, then %+v, notice %q", name, len(messages), last, w.Notice())
		}
	}
}

func TestFiltersCombineAndAreRecorded(t *testing.T) {
	for _, c := range []struct {
		flags, recorded string
		want            []int64
	}{
		{"-trace-types select,BUD", `{"types":"Select,Bud"}`, nil},
		{"-trace-types fuse -trace-generations 3-", `{"types":"Fuse","generations":"3-"}`, []int64{300, 301, 302, 303, 304}},
		{"-trace-membranes 0,2-3 -trace-generations 3", `{"membranes":"0,2-3","generations":"3"}`, []int64{300, 302, 303}},
	} {
		path := filepath.Join(t.TempDir(), "log")
		logFuses(t, create(t, nil, append(strings.Fields(c.flags), "-trace", path)...), 304)
		messages, _ := readLines(t, path)
		var got []int64
		for _, m := range messages {
			got = append(got, m.ID)
		}
		if text := readText(t, path); !slices.Equal(got, c.want) || !bytes.Contains(text, []byte(`"filter":`+c.recorded)) {
			t.Errorf("%s gave\n%s", c.flags, text)
		}
	}
}

func TestTheLimitEndsTheLogAndNotTheRun(t *testing.T) {
	for _, name := range []string{"log.jsonl", "log.jsonl.gz"} {
		path := filepath.Join(t.TempDir(), name)
		w := create(t, nil, "-trace", path, "-trace-limit", "0.3MB")
		logFuses(t, w, 20_000)
		if size := len(readText(t, path)); size > 300_000 || size < 299_000 {
			t.Errorf("%s holds %d bytes", name, size)
		}
		messages, last := readLines(t, path)
		if count := int64(len(messages)); messages[count-1].ID != count || last.ID != count+1 || last.Type != "Capped" || !strings.Contains(last.Note, "300kB") {
			t.Errorf("%s: %d messages, then %+v", name, count, last)
		}
		if !strings.Contains(w.Notice(), "300kB") {
			t.Errorf("notice: %q", w.Notice())
		}
	}
}

func TestBadFlagsNameTheirCause(t *testing.T) {
	for args, want := range map[string]string{
		"-trace x -trace-types Fuze":      `"Fuze"; the types are Divide, Draw`,
		"-trace x -trace-membranes 9-3":   `"9-3"`,
		"-trace x -trace-generations 1,x": `"x"`,
		"-trace x -trace-limit 5XB":       "500MB",
		"-trace x -trace-limit -5MB":      "500MB",
		"-trace x -trace-limit 500":       "give a unit",
		"-trace-types Fuse":               "need -trace FILE",
	} {
		if _, err := parse(strings.Fields(args)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", args, err, want)
		}
	}
	for text, want := range map[string]int64{"2GiB": 2 << 30, "1.5 gb": 15e8, "64k": 64e3, "4096": 4096, "none": -1} {
		if o, err := parse("-trace", "x", "-trace-limit", text); err != nil || o.Limit != want {
			t.Errorf("%s: %d, %v", text, o.Limit, err)
		}
	}
}

func TestOnlyALogIsOverwritten(t *testing.T) {
	for _, name := range []string{"log.jsonl", "log.jsonl.gz"} {
		path := filepath.Join(t.TempDir(), name)
		logFuses(t, create(t, nil, "-trace", path), 50)
		logFuses(t, create(t, nil, "-trace", path), 2)
		if messages, _ := readLines(t, path); len(messages) != 2 {
			t.Errorf("%s has %d messages", name, len(messages))
		}
	}
	path := filepath.Join(t.TempDir(), "graph.txt")
	must.Succeed(t, os.WriteFile(path, []byte("1 2\n"), 0o600))
	_, err := trace.Create(trace.Options{Path: path}, trace.Run{}, nil)
	if err == nil || !strings.Contains(err.Error(), "not a message log") || string(readText(t, path)) != "1 2\n" {
		t.Errorf("a graph was in the way: %v", err)
	}
}

// disk is a destination that can be slow or full.
type disk struct {
	mu          sync.Mutex
	pause       time.Duration
	room, lines int
}

var errFull = errors.New("no space left")

func (d *disk) Write(text []byte) (int, error) {
	time.Sleep(d.pause)
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.room -= len(text); d.room < 0 {
		return 0, errFull
	}
	d.lines += bytes.Count(text, []byte{'\n'})
	return len(text), nil
}

func (d *disk) written() int {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.lines
}

func TestASlowDiskHoldsBackTheRunAndLosesNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const count = 30_000
		d := &disk{pause: time.Millisecond, room: 1 << 30}
		w := create(t, d, "-trace", "-")
		for id := range int64(count) {
			must.Succeed(t, w.Log(fuse(id)))
		}
		if d.written() < count/3 {
			t.Errorf("the run got %d lines ahead of the disk", count-d.written())
		}
		must.Succeed(t, w.Close())
		if d.written() != count+2 {
			t.Errorf("%d lines", d.written())
		}
	})
}

func TestAQuietLogIsFlushed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := &disk{room: 1 << 30}
		w := create(t, d, "-trace", "-")
		must.Succeed(t, w.Log(fuse(1)))
		time.Sleep(150 * time.Millisecond)
		if d.written() != 2 {
			t.Errorf("%d lines before Close", d.written())
		}
		must.Succeed(t, w.Close())
	})
}

func TestAFullDiskIsAnErrorFromLogAndClose(t *testing.T) {
	for _, room := range []int{0, 200_000} {
		w := create(t, &disk{room: room}, "-trace", "-")
		var err error
		for id := int64(1); err == nil && id < 100_000; id++ {
			err = w.Log(fuse(id))
		}
		if closed := w.Close(); !errors.Is(err, errFull) || !errors.Is(closed, errFull) || !strings.Contains(closed.Error(), "message log") {
			t.Errorf("room for %d bytes: Log said %v, and Close %v", room, err, closed)
		}
	}
}

func TestLogAfterCloseFails(t *testing.T) {
	w := create(t, io.Discard, "-trace", "-")
	must.Succeed(t, errors.Join(w.Close(), w.Close()))
	if w.Log(fuse(1)) == nil {
		t.Error("a record was lost silently")
	}
}
