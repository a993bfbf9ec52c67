package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/cndp-actors/cndp-actors/internal/dev/long"
)

// fieldSet holds lines such as "result: front[].cost number".
type fieldSet map[string]bool

// TestReleasedFields runs the release's commands, and demands every field that they wrote then.
func TestReleasedFields(t *testing.T) {
	long.Skip(t)
	written := fieldSet{}
	passed := t.Run("commands", func(t *testing.T) {
		params := scriptParams(t)
		params.Files = []string{filepath.Join(releasedDir, "commands.txtar")}
		params.Cmds["fields"] = written.collect
		testscript.Run(t, params)
	})
	if !passed || t.Failed() {
		return
	}
	path := filepath.Join(releasedDir, "fields.txt")
	if *recordRelease {
		if err := os.WriteFile(path, []byte(strings.Join(slices.Sorted(maps.Keys(written)), "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	released, err := os.ReadFile(path)
	if err != nil || len(released) == 0 {
		t.Fatalf("no fields are recorded: %v", err)
	}
	for line := range strings.Lines(string(released)) {
		if field := strings.TrimSpace(line); !written[field] {
			t.Errorf("gone, or of another type: %s", field)
		}
	}
}

// collect is the script's command `fields OUTPUT FILE`. The file holds JSON values, or is CSV.
func (s fieldSet) collect(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 2 {
		ts.Fatalf("usage: fields OUTPUT FILE")
	}
	output, text := args[0], ts.ReadFile(args[1])
	if !strings.HasPrefix(text, "{") {
		header, _, _ := strings.Cut(text, "\n")
		for i, column := range strings.Split(strings.TrimSpace(header), ",") {
			s[fmt.Sprintf("%s: column %02d %s", output, i+1, column)] = true
		}
		return
	}
	for decoder := json.NewDecoder(strings.NewReader(text)); ; {
		var object map[string]any
		err := decoder.Decode(&object)
		if errors.Is(err, io.EOF) {
			return
		}
		ts.Check(err)
		for key, value := range object {
			// A field of the message log belongs to the message's type, unless any message may have or lack it.
			if kind, ok := object["type"].(string); ok && !slices.Contains([]string{"took", "depth", "stale", "outcome"}, key) {
				key = kind + "." + key
			}
			s.add(output+": "+key, value)
		}
	}
}

func (s fieldSet) add(path string, value any) {
	switch value := value.(type) {
	case map[string]any:
		s[path+" object"] = true
		for key, member := range value {
			s.add(path+"."+key, member)
		}
	case []any:
		s[path+" array"] = true
		for _, element := range value {
			s.add(path+"[]", element)
		}
	case float64:
		s[path+" number"] = true
	case string:
		s[path+" string"] = true
	case bool:
		s[path+" boolean"] = true
	}
}
