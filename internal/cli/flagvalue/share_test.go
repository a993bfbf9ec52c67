package flagvalue

import (
	"fmt"
	"testing"
)

func TestAPercentageOfAHundredIsExact(t *testing.T) {
	for tenths := range 1001 {
		want := float64(tenths) / 10
		text := fmt.Sprint(want, "%")
		if a, ok := ParseAmount(text); !ok || a.Of(100) != want || a.String() != text {
			t.Errorf("%s is read as %v, and gives %v of 100", text, a, a.Of(100))
		}
	}
}

func TestParseAmount(t *testing.T) {
	for text, want := range map[string]float64{"12.5": 12.5, "10%": 23.45, " 10 % ": 23.45, "1e1%": 23.45, "0%": 0} {
		if a, ok := ParseAmount(text); !ok || a.Of(234.5) != want {
			t.Errorf("%q of 234.5 is %v, want %v", text, a.Of(234.5), want)
		}
	}
	for _, text := range []string{"", "%", "10%%", "%10", "ten", "1,5%"} {
		if a, ok := ParseAmount(text); ok {
			t.Errorf("%q is read as %v", text, a)
		}
	}
}
