package config

import (
	"fmt"
	"strings"
	"testing"
)

func TestTheRivalsDefaults(t *testing.T) {
	for algorithm, want := range map[string]string{
		"moead": "np local 0.03 300 0", "i-moead": "np-ep global 0.03 300 0",
		"dmoea-ec": "np global 0.03 60 500", "i-dmoea-ec": "np-ep global 0.03 60 500",
	} {
		given, _ := bound(t, "-algorithm "+algorithm)
		c := resolved(t, resolved(t, *given, 500), 500)
		if got := fmt.Sprintf("%s %s %s %d %d", c.Mating, c.Replacement, c.FlipRate, c.PoolSize, c.SwitchInterval); got != want {
			t.Errorf("%s: mating, replacement, flip rate, pool and switch are %s, want %s", algorithm, got, want)
		}
	}
}

func TestImpossibleRivalsAreNamedByTheirFlags(t *testing.T) {
	for _, line := range []string{
		"-mating all", "-replacement far", "-switch-interval 5", "-effort 5", "-mating np -algorithm mea",
		"-flip-rate 1.5", "-flip-rate -1/n", "-flip-rate nan", "-flip-rate inf/n", "-flip-rate 1/2", "-flip-rate /n",
	} {
		c, _ := bound(t, "-algorithm moead "+line)
		if err := c.Validate(); err == nil || !strings.HasPrefix(err.Error(), strings.Fields(line)[0][1:]) {
			t.Errorf("%s: got %v", line, err)
		}
	}
}
