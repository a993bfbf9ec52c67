package suggest

import "testing"

func TestNearest(t *testing.T) {
	names := []string{"BA500", "BA5000", "generations", "seed", "powergrid", "drop", "fetch", "out", "schedule"}
	for word, want := range map[string]string{
		"ba-500": "BA500", "ba50000": "BA5000", "gen": "generations", "sede": "seed", "Power_Grid": "powergrid",
		"dorp": "drop", "output": "out", "sheduel": "schedule",
		"json": "", "version": "", "x": "", "": "", "ER235": "",
	} {
		if got := Nearest(word, names); got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}
