package tracelog_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const (
	header  = `{"log":"cndp-actors","format":1}` + "\n"
	message = `{"id":1200,"cause":3,"type":"Fuse","from":"offspring/7","to":"membrane/0","generation":2,"fate":"dead","cost":0.25,"pairs":9,"origin":7}`
	end     = `{"id":1201,"cause":0,"type":"End","from":"outside","to":"outside","generation":2,"fate":"delivered"}` + "\n"
)

var fuse = trace.Record{
	ID: 1200, Cause: 3, Type: trace.Fuse, From: trace.Address{Role: trace.Offspring, Index: 7}, To: trace.Address{Role: trace.Membrane},
	Generation: 2, Fate: trace.Dead, Value: &trace.Value{Cost: 0.25, Pairs: 9, Origin: 7},
}

func zipped(t testing.TB, text []byte) []byte {
	var b bytes.Buffer
	zip := gzip.NewWriter(&b)
	_, err := zip.Write(text)
	must.Succeed(t, errors.Join(err, zip.Close()))
	return b.Bytes()
}

func TestWhatIsWrittenIsRead(t *testing.T) {
	want := []trace.Record{{
		ID: 1 << 62, Cause: 4, Type: trace.Bud, From: trace.Address{Role: trace.Archived, Index: 12}, To: trace.Address{Role: trace.Pool},
		Generation: 2, Fate: trace.Delivered, Outcome: trace.Refused, Lamport: 7, Sent: 10, Received: 20, Took: 30, Depth: 5, Stale: 6,
		Division: 8, Parents: []trace.Value{{Cost: 1e-9, Pairs: 2}, {Cost: 1e30, Origin: 1}}, Bound: new(3), Main: "pairs",
	}, fuse}
	want = append(want, want[0]) // with a small id, it takes the fast path
	want[2].ID, want[2].Parents = 5, want[0].Parents[:1]
	if diff := cmp.Diff(want, tracetest.Records(t, tracetest.Write(t, "g", want))); diff != "" {
		t.Error(diff)
	}
}

func TestEverySpellingReadsAlike(t *testing.T) {
	log := header + message + "\n" + end
	var wide []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + log)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for name, text := range map[string]string{
		"spaces":         strings.NewReplacer(":", " : ", ",", ", ").Replace(log),
		"tabs":           strings.ReplaceAll(log, ",", "\t,"),
		"escapes":        strings.NewReplacer("/", `\/`, "Fuse", `\u0046use`, "cause", `c\u0061use`).Replace(log),
		"numbers":        strings.NewReplacer("1200", "1.2e3", "0.25", "25E-2", ":9,", ":9.0,", ":1}", ":1.0}").Replace(log),
		"nulls":          strings.ReplaceAll(log, `"cost"`, `"took":null,"parents":null,"outcome":null,"cost"`),
		"unknown fields": strings.ReplaceAll(log, `"cost"`, `"extra":{"id":[1,"}"]},"cost"`),
		"another order":  strings.NewReplacer(`"id":1200,`, "", `"origin":7`, `"origin":7,"id":1200`).Replace(log),
		"CRLF and gaps":  strings.ReplaceAll(log, "\n", "\r\n\r\n"),
		"no last break":  strings.TrimSpace(log),
		"BOM":            "\ufeff" + log,
		"UTF-16":         string(wide),
		"gzip":           string(zipped(t, []byte(log))),
	} {
		t.Run(name, func(t *testing.T) {
			if diff := cmp.Diff([]trace.Record{fuse}, tracetest.Records(t, []byte(text))); diff != "" {
				t.Error(diff)
			}
			if warnings := tracetest.Read(t, []byte(text), func(*trace.Record) {}).Warnings(); warnings != nil {
				t.Error(warnings)
			}
		})
	}
}

func TestACutLogIsReadToItsLastWholeLine(t *testing.T) {
	log := []byte(header + strings.Repeat(message+"\n", 2) + end)
	for cut := len(header); cut < len(log)-1; cut++ {
		want, got := int64(min(bytes.Count(log[:cut], []byte("}"))-1, 2)), int64(0)
		read := tracetest.Read(t, log[:cut], func(*trace.Record) { got++ })
		if got != want || read.Lines != want+1 || read.Ending != tracelog.CutOff || len(read.Warnings()) != 1 {
			t.Fatalf("cut at %d: %d messages, want %d; %+v", cut, got, want, read)
		}
	}

	log, _ = tracetest.Run(t, tracetest.Disturbed())
	whole, zip := tracetest.Records(t, log), zipped(t, log)
	var part []trace.Record
	read := tracetest.Read(t, zip[:len(zip)/2], func(r *trace.Record) { part = append(part, tracelog.Clone(r)) })
	if read.Ending != tracelog.CutOff || len(part) < len(whole)/3 || !cmp.Equal(part, whole[:len(part)]) {
		t.Errorf("half of a compressed log gave %d of %d messages, and ends %s", len(part), len(whole), read.Ending)
	}
}

func readAll(text string) error {
	reader, err := tracelog.NewReader("f", strings.NewReader(text))
	if err != nil {
		return err
	}
	return reader.Each(func(*trace.Record) {})
}

func TestErrorsNameTheLineAndTheCause(t *testing.T) {
	with := func(old, replacement string) string {
		return header + "\n" + strings.Replace(message, old, replacement, 1) + "\n"
	}
	damaged := zipped(t, []byte(header+end))
	damaged[len(damaged)-6]++
	for _, c := range [][2]string{
		{"", "f is empty"},
		{"1 2\n2 3\n", "f is not a message log"},
		{`{"format":1,"front":[]}`, "f is not a message log"},
		{strings.Repeat("x", 2<<20), "f is not a message log"},
		{message, "the first line, which describes the run, is missing"},
		{`{"log":"cndp-actors","format":3,"graph":7}`, "format 3"},
		{`{"log":"cndp-actors","format":1,"drop":"x"}`, `damaged first line: "drop"`},
		{`{"log":"cndp-actors","format":1,}`, "damaged first line: invalid character"},
		{`{"log":"cndp-actors","format":1,"graph":{"name":"` + "\xe9" + `"}}`, "not UTF-8"},
		{header + end + header, "f:3: the log has ended"},
		{header + strings.Repeat("x", 2<<20), "f:2: the line is too long"},
		{header + "[]\n", "f:2: not a message: it is not a JSON object"},
		{with(`"cause":3,`, ""), `f:3: not a message: "cause" is missing`},
		{with("1200", "-1"), `"id" cannot be`},
		{with("1200", "1.5"), `"id" cannot be`},
		{with("dead", "late"), `"fate" cannot be "late"`},
		{with("membrane/0", "membrane"), `"to" cannot be "membrane"`},
		{with("Fuse", "<b>"), `"type" cannot be "<b>"`},
		{with("}", ""), "f:3: not a message"},
		{string(damaged), "checksum"},
	} {
		if err := readAll(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.60q: %v, want %s", c[0], err, c[1])
		}
	}
}

func FuzzReader(f *testing.F) {
	f.Add([]byte(header + message + "\n" + end))
	f.Add(zipped(f, []byte(header+message)))
	f.Fuzz(func(t *testing.T, text []byte) {
		if err := readAll(string(text)); err != nil && !strings.HasPrefix(err.Error(), "f") {
			t.Errorf("the error does not name the file: %v", err)
		}
	})
}
