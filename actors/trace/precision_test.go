package trace_test

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestTheHostsPrecisionRoundsNothing(t *testing.T) {
	defer func(usual int) { zerolog.FloatingPointPrecision = usual }(zerolog.FloatingPointPrecision)
	zerolog.FloatingPointPrecision = 1
	path := filepath.Join(t.TempDir(), "log.jsonl")
	w := must.Value(trace.Create(trace.Options{Path: path}, trace.Run{Config: config.Config{Drop: 0.025, Crash: 0.001}}, nil))(t)
	want := []string{`"drop":0.025,"crash":0.001,`}
	for i, cost := range []float64{0, 3, 1.234567, 1e-6, 2.5e-7, 1e-12, 1e20, 1e21} {
		value := trace.Value{Cost: cost}
		must.Succeed(t, w.Log(&trace.Record{ID: int64(2*i + 1), Type: trace.Fuse, Value: &value}))
		must.Succeed(t, w.Log(&trace.Record{ID: int64(2*i + 2), Type: trace.Bud, Parents: []trace.Value{value}}))
		spelled := must.Value(json.Marshal(cost))(t)
		want = append(want, fmt.Sprintf(`,"cost":%s,`, spelled), fmt.Sprintf(`[{"cost":%s,`, spelled))
	}
	must.Succeed(t, w.Close())
	lines := strings.Split(string(readText(t, path)), "\n")
	for i, text := range want {
		if !strings.Contains(lines[i], text) {
			t.Errorf("no %s in %s", text, lines[i])
		}
	}
}
