package config

import "testing"

func TestALimitIsANumberOrAShare(t *testing.T) {
	for text, want := range map[string]int{"40": 40, "29%": 29, "7%": 7, "0.1%": 1, "100%": 100} {
		var l Limit
		if err := l.Set(text); err != nil || l.Of(100) != want || l.String() != text {
			t.Errorf("%s reads as %v, which is %d of 100; %v", text, l, l.Of(100), err)
		}
	}
	for _, text := range []string{"0", "-3", "0%", "101%", "NaN%", "2.5", "%", "many"} {
		if l := new(Limit); l.Set(text) == nil {
			t.Errorf("%s reads as %v", text, l)
		}
	}
}
