package suggest

import "testing"

func TestNearest(t *testing.T) {
	names := []string{"BA500", "BA5000", "generations", "seed", "powergrid"}
	for word, want := range map[string]string{
		"ba-500": "BA500", "ba50000": "BA5000", "gen": "generations", "sede": "seed", "Power_Grid": "powergrid",
	} {
		if got := Nearest(word, names); got != want {
			t.Errorf("%s: got %s, want %s", word, got, want)
		}
	}
}
