package membranes

import (
	"reflect"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestDearerCountsOfNearPairsGetASmallerArchive(t *testing.T) {
	g := gridtest.Problem(t, 40).Graph()
	size := func(hops, asked int) int {
		p, cfg := must.Value(evaluator.Question{Hops: hops}.Problem(g, nil))(t), config.Default()
		cfg.Time, cfg.Cores, cfg.ArchiveSize = time.Second, 2, asked
		cfg = must.Value(Resolve(p, cfg))(t)
		if again := must.Value(Resolve(p, cfg))(t); !reflect.DeepEqual(again, cfg) {
			t.Errorf("resolving %+v again gave %+v", cfg, again)
		}
		return cfg.ArchiveSize
	}
	if few, many, asked := size(2, 0), size(30, 0), size(30, 5000); many*4 > few || asked != 5000 {
		t.Errorf("the archive holds %d sets with 2 hops, %d with 30, and %d when 5000 are asked for", few, many, asked)
	}
}

func TestAStartWithoutTimeStillGivesTheCheapestSet(t *testing.T) {
	p := must.Value(evaluator.Question{Hops: 3}.Problem(gridtest.Problem(t, 10).Graph(), nil))(t)
	_, front := New(p, must.Value(Resolve(p, config.Default()))(t)).Start(&Workspace{Hurry: func(int64) float64 { return 1 }})
	if len(front) != 1 || front[0].Point != (evaluator.Point{Pairs: p.IntactPairs()}) {
		t.Errorf("got %v", front)
	}
}
