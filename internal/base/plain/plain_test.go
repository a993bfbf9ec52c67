package plain

import (
	"encoding/json"
	"runtime"
	"testing"
)

func check(t *testing.T, f func(string) string, cases map[string]string) {
	t.Helper()
	for in, want := range cases {
		if got := f(in); got != want {
			t.Errorf("%q gives %q, want %q", in, got, want)
		}
	}
}

func TestText(t *testing.T) {
	check(t, Text, map[string]string{
		"": "", `C:\net "1"`: `C:\net "1"`, "東京 שלום می\u200cروم": "東京 שלום می\u200cروم",
		"\x1b[2J": `\x1b[2J`, "a\r\n\tb": `a\r\n\tb`, "\x7f\u009b": `\x7f\u009b`,
		"\u202eabc\u2028": `\u202eabc\u2028`, "caf\xe9 \ufffd": `caf\xe9 ` + "\ufffd",
	})
}

func TestShort(t *testing.T) {
	check(t, func(s string) string { return Short(s, 4) }, map[string]string{"éééé": "éééé", "ééééé": "ééé…", "\n": `\n`})
}

func TestCell(t *testing.T) {
	check(t, Cell, map[string]string{
		"": "", "a=b": "a=b", "-12": "-12", "007": "007",
		"=1+1": "'=1+1", " =1": "' =1", "+1": "'+1", "-1+2": "'-1+2", "@SUM(A1)": "'@SUM(A1)", "＝1": "'＝1", "\t=1": `\t=1`,
	})
}

func TestJSONKeepsItsMeaning(t *testing.T) {
	const encoded, want = "[\n\"é\u202e\u009b\\n\"]", "[\n\"é\\u202e\\u009b\\n\"]"
	got := JSON([]byte(encoded))
	var list []string
	if err := json.Unmarshal(got, &list); err != nil || string(got) != want || list[0] != "é\u202e\u009b\n" {
		t.Errorf("got %q, which decodes to %q, %v", got, list, err)
	}
}

func TestShellWord(t *testing.T) {
	if runtime.GOOS == "windows" {
		check(t, ShellWord, map[string]string{`runs\a`: `runs\a`, "my run": `"my run"`})
		return
	}
	check(t, ShellWord, map[string]string{"runs/a-1": "runs/a-1", "": "''", "my $run": "'my $run'", "it's": `'it'\''s'`})
}

func TestNumbers(t *testing.T) {
	for _, c := range [][2]string{
		{Count(0), "0"}, {Count(999), "999"}, {Count(-100), "-100"}, {Count(-1234567), "-1,234,567"},
		{Counted(1, "node"), "1 node"}, {Counted(1200, "node"), "1,200 nodes"},
		{Amount(0), "0"}, {Amount(12500000.75), "12500000.75"}, {Amount(1e-30), "1e-30"},
		{Percent(0, 0), "0%"}, {Percent(7, 7), "100%"}, {Percent(1, 3), "33.3%"}, {Percent(1, 400), "0.25%"},
		{Percent(1, 1e6), "<0.01%"}, {Percent(99999, 1e5), ">99.9%"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}
