package config

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
)

func readText(t *testing.T, text string, flags *flag.FlagSet) error {
	t.Helper()
	path := filepath.Join(t.TempDir(), "run.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return ReadFile(path, flags, "cores")
}

func TestFileEqualsFlags(t *testing.T) {
	const clean, line = "# a run\nseed: 10\npool-size: 4\nwithout: [fresh, harvest]\n", "-seed 10 -pool-size 4 -without fresh,harvest"
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"clean":           clean,
		"byte-order mark": "\uFEFF" + clean,
		"UTF-16":          utf16,
		"Windows-1252":    "# caf\xe9\n" + clean,
		"CRLF":            strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":              strings.ReplaceAll(clean, "\n", "\r"),
		"document marks":  "---\n" + clean + "---\n",
		"other spellings": "Seed: 010\n-pool_size: '4'\nWITHOUT: Fresh, harvest",
		"block list":      "seed: 10\npool-size: 4\nwithout:\n  - fresh\n  - harvest\n",
		"JSON":            "{\n\t\"seed\": 10, \"pool-size\": 4, \"without\": [\"fresh\", \"harvest\"]}",
	} {
		want, _ := bound(t, line)
		got, flags := bound(t, "")
		if err := readText(t, text, flags); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestFlagsWinEvenAtTheirDefaults(t *testing.T) {
	c, flags := bound(t, "-seed 1")
	if err := readText(t, "seed: &n 5\ngenerations: *n", flags); err != nil || c.Seed != 1 || c.Generations != 5 {
		t.Errorf("seed %d, %d generations, error %v", c.Seed, c.Generations, err)
	}
}

func TestEmptyFileSetsNothing(t *testing.T) {
	for _, text := range []string{"", "# nothing\n", "---\n"} {
		_, flags := bound(t, "")
		if err := readText(t, text, flags); err != nil || flags.NFlag() != 0 {
			t.Errorf("%q: %d flags set, error %v", text, flags.NFlag(), err)
		}
	}
}

func TestFileSetsAnyFlag(t *testing.T) {
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	on, word, pair := flags.Bool("on", false, ""), flags.String("word", "", ""), flags.String("pair", "", "`A,B`")
	err := readText(t, "on: Yes\nword: 007\npair: [no, 2]", flags)
	if err != nil || !*on || *word != "007" || *pair != "no,2" {
		t.Errorf("got %v, %q, %q, error %v", *on, *word, *pair, err)
	}
}

func TestBadFiles(t *testing.T) {
	for text, want := range map[string]string{
		"seed: 1\n\ngeneratons: 5":      `run.yaml: line 3: unknown key "generatons"; the nearest is generations`,
		"seed: 1\nSeed: 2":              "run.yaml: line 2: seed is repeated from line 1",
		"seed: -1":                      `run.yaml: line 1: seed is "-1"; it must be a whole number from 0`,
		"generations: 1.5":              "it must be a whole number",
		"time: 10":                      `time is "10"; it must be a duration with its unit`,
		"delta: 0,9":                    `delta is "0,9"; it must be a probability, such as 0.1 or 10%`,
		"budget: lots":                  `budget is "lots"; it must be a number`,
		"budget:":                       "run.yaml: line 1: budget has no value",
		"algorithm: [mea]":              "algorithm takes plain values",
		"without: [[fresh]]":            "without takes plain values",
		"seed:\n  value: 1":             "run.yaml: line 1: seed takes plain values",
		"```yaml\nseed: 1":              "run.yaml: line 1: not valid YAML",
		"cores: 1":                      "-cores belongs on the command line",
		"\nseed:1":                      `run.yaml: line 2: expected lines of the form "key: value"`,
		"seed: 1\n---\ndelta: 1":        "run.yaml: line 2: a second document",
		"seed: 1\ndelta: 1\n  rho: 1\n": "run.yaml: line 3: not valid YAML",
	} {
		_, flags := bound(t, "")
		if err := readText(t, text, flags); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestRecordReadsBack(t *testing.T) {
	for _, line := range []string{"", everyFlag} {
		want, flags := bound(t, line)
		var names []string
		flags.VisitAll(func(f *flag.Flag) { names = append(names, f.Name) })
		record, err := flagvalue.Record(flags, names)
		if err != nil {
			t.Fatal(err)
		}
		path := filepath.Join(t.TempDir(), "again.yaml")
		if err := os.WriteFile(path, record, 0o600); err != nil {
			t.Fatal(err)
		}
		got, flags := bound(t, "")
		if err := ReadFile(path, flags); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s:\n%s", record, diff)
		}
	}
}
