package topology

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// read reads a file as -topology does, for a run of 24 membranes.
func read(t *testing.T, text string) (config.Topology, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "links")
	must.Succeed(t, os.WriteFile(path, []byte(text), 0o600))
	c, flags := config.Default(), flag.NewFlagSet("", flag.ContinueOnError)
	c.Membranes = 24
	BindSearch(flags, &c)
	if err := flags.Set("topology", path); err != nil {
		return c.Topology, err
	}
	return c.Topology, c.Validate()
}

func TestOneGraphIsOneTopologyInAnyFormat(t *testing.T) {
	for _, text := range []string{
		"0 1\n1 2\n2 10\n", "source,target\r\n10,2\r\n2,1\r\n1,0\r\n0,1\r\n", "0.0,1.0\n1.0,2.0\n2.0,1e1\n", "graph { 2 -- 10; 0 -- 1 -- 2 }",
	} {
		if got, err := read(t, text); err != nil || got.String() != "links:0-1+1-2+2-10" {
			t.Errorf("%q: %v, %v", text, got, err)
		}
	}
}

func TestAWrongTopologyGetsItsLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"# 24 membranes\n0 1\n1 24\n":        "links: line 3: there is no membrane 24; they are numbered from 0 to 23",
		"0,1\n1,2\n2,x\n":                    `links: line 3: "x" is no membrane's number`,
		"0 1\n1 2\n-1 2\n":                   `links: line 3: "-1" is no membrane's number`,
		"graph {\n0--1\n1--99\n}":            "links: line 3: there is no membrane 99",
		"0 1\n1 2\n30\n2 3\n":                `links: line 3: "30" lacks the edge's second node; write each link`,
		"graph {\n0 -- 1\n30\n}":             "links: line 3: there is no membrane 30",
		"0 1 0\n1 0 1\n0 1 0\n":              "numbered from 1); write each link as two",
		"0 1\n1 2\na b c d\n2 3\n3 4\n4 5\n": "links: line 3: this row has 4 values",
		"":                                   "links: the file is empty",
		"graph { 0; 1 }":                     "links: it links no two membranes",
	} {
		if _, err := read(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
