package escape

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
		"a;b": "a;b", "a;": "a;", "a;=2+3": "a;'=2+3", "=1; @b;-5": "'=1;' @b;'-5", `a;"=2+3"`: `a;'"=2+3"`,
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

func TestShellPath(t *testing.T) {
	if runtime.GOOS == "windows" {
		check(t, ShellPath, map[string]string{`runs\a`: `runs\a`, "my run": `"my run"`})
		return
	}
	check(t, ShellPath, map[string]string{"runs/a-1": "runs/a-1", "": "''", "-x": "./-x", "-my run": "'./-my run'", `a\b`: `'a\b'`, "my $run": "'my $run'", "it's": `'it'\''s'`})
}
