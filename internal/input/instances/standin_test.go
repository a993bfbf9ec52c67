package instances

import (
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// A change to any of these makes earlier results on the stand-in incomparable.
var standInHashes = map[string]string{
	"BA500": "6df8f298350b19ca", "BA1000": "c8332d0c82115d79", "BA2500": "9386c4cca84b1440", "BA5000": "6a3a064337b9f715",
	"ER235": "adcaf2c8f486291b", "ER466": "604e165167657fc2", "ER941": "5186a6b33e4a868b", "ER2344": "2274dbb1e7b8f99e",
	"FF250": "78ed905403b3e4c7", "FF500": "c3659f07f6841f87", "FF1000": "725596c51f46f611", "FF2000": "0ac2c3f9ebdd80e1",
	"WS250": "989afb76641eada8", "WS500": "126ef5fd383593a6", "WS1000": "8ff5b854757c7836", "WS1500": "bf554adbde75db18",
}

// families brackets the published graphs' mean clustering and share of leaves.
var families = map[string]struct{ clustering, leaves [2]float64 }{
	"BA": {[2]float64{0, 0}, [2]float64{0.63, 0.71}},
	"ER": {[2]float64{0, 0.02}, [2]float64{0.12, 0.21}},
	"FF": {[2]float64{0.25, 0.47}, [2]float64{0.2, 0.35}},
	"WS": {[2]float64{0.4, 0.53}, [2]float64{0, 0}},
}

func shape(g *evaluator.Graph) (clustering, leaves float64, isolated int) {
	for v := range evaluator.Node(g.Nodes()) {
		switch d := g.Degree(v); d {
		case 0:
			isolated++
		case 1:
			leaves++
		default:
			for _, u := range g.Neighbours(v) {
				for _, w := range g.Neighbours(u) {
					if slices.Contains(g.Neighbours(v), w) {
						clustering += 1 / float64(d*(d-1))
					}
				}
			}
		}
	}
	return clustering / float64(g.Nodes()), leaves / float64(g.Nodes()), isolated
}

func TestStandIns(t *testing.T) {
	for name, hash := range standInHashes {
		in, err := Find(strings.ToLower(name))
		if err != nil {
			t.Fatal(err)
		}
		g, err := in.StandIn()
		if err != nil {
			t.Fatal(err)
		}
		if !strings.HasPrefix(g.Hash(), hash) {
			t.Errorf("%s has the hash %s, want %s", name, g.Hash(), hash)
		}
		if ratio := float64(g.Edges()) / float64(in.Edges); g.Nodes() != in.Nodes || ratio < 0.99 || ratio > 1.01 {
			t.Errorf("%s has %d nodes and %d edges", name, g.Nodes(), g.Edges())
		}
		want := families[name[:2]]
		if clustering, leaves, isolated := shape(g); isolated > 0 ||
			clustering < want.clustering[0] || clustering > want.clustering[1] || leaves < want.leaves[0] || leaves > want.leaves[1] {
			t.Errorf("%s has clustering %.3f, %.3f leaves and %d isolated nodes", name, clustering, leaves, isolated)
		}
	}
}
