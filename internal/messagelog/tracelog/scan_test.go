package tracelog

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

const fullLine = `{"id":9,"cause":4,"type":"Bud","from":"membrane/0","to":"pool","generation":2,"fate":"delivered","outcome":"refused",` +
	`"lamport":7,"sent":1000,"received":1500,"took":30,"depth":5,"stale":6,"division":8,"cost":1.25,"pairs":10,"origin":3,` +
	`"parents":[{"cost":0.1,"pairs":2,"origin":0}, {"cost": 3, "pairs": 0, "origin": 1}],"bound":0,"main":"pairs","kind":"region","work":12,"gain":0.5}`

func TestTheFastPathKnowsEveryField(t *testing.T) {
	if !new(parser).scan([]byte(fullLine)) {
		t.Error("declined")
	}
}

// FuzzScan holds the fast path to what encoding/json reads.
func FuzzScan(f *testing.F) {
	f.Add([]byte(fullLine))
	f.Fuzz(func(t *testing.T, line []byte) {
		var fast, slow parser
		if err := slow.unmarshal(line); !fast.scan(line) {
			return
		} else if err != nil {
			t.Fatalf("only the fast path accepts it: %v", err)
		}
		if diff := cmp.Diff(slow.record, fast.record); diff != "" {
			t.Error(diff)
		}
	})
}
