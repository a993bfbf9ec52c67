package config

import (
	"fmt"
	"testing"
)

func TestPeers(t *testing.T) {
	for text, want := range map[string]string{
		"bounds": "[]", "ring": "[[1 3] [0 2] [1 3] [0 2]]", "star": "[[1 2 3] [0] [0] [0]]", "isolated": "[[] [] [] []]",
		"complete": "[[1 2 3] [0 2 3] [0 1 3] [0 1 2]]", "links:2-0+0-1+1-0+1-1": "[[1 2] [0] [0] []]",
	} {
		var topology Topology
		if err := topology.Set(text); err != nil || topology.String() != text {
			t.Errorf("%s reads as %v (%v)", text, topology, err)
		}
		if got := fmt.Sprint(topology.Peers(4)); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
	if got := fmt.Sprint(Topology{Shape: Ring}.Peers(2)); got != "[[1] [0]]" {
		t.Errorf("a ring of two: %s", got)
	}
}

func TestDispatchAndCoresFollowTheAlgorithmAndTheClock(t *testing.T) {
	for line, want := range map[string]Dispatch{
		"": Parallel, "-dispatch serial": Serial, "-algorithm mea": Serial,
		"-algorithm mea -schedule simulated": Parallel, "-algorithm mea -schedule lockstep -clock virtual": Parallel,
	} {
		given, _ := bound(t, line)
		if c := resolved(t, *given, 100); c.Dispatch != want || c.Virtual() && c.Cores != simulatedCores {
			t.Errorf("%q: %s on %d cores", line, c.Dispatch, c.Cores)
		}
	}
}
