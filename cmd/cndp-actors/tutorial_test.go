package main

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
)

func TestTutorial(t *testing.T) { followPage(t, "tutorial.md") }

func TestGuideToTheQuestions(t *testing.T) { followPage(t, "questions.md") }

// followPage runs a page's commands as they are printed, and expects the lines that it shows, in that order.
func followPage(t *testing.T, name string) {
	long.Skip(t)
	docs := filepath.Join("..", "..", "docs")
	page, err := os.ReadFile(filepath.Join(docs, name))
	if err != nil {
		t.Fatal(err)
	}
	root := t.TempDir()
	if err := os.CopyFS(filepath.Join(root, "docs", "example"), os.DirFS(filepath.Join(docs, "example"))); err != nil {
		t.Fatal(err)
	}
	t.Chdir(root)
	instancetest.UseStandIns(t)

	step := regexp.MustCompile("(?m)^\\$ cndp-actors (.*?)(?: > .*)?\n((?:[^$`\n].*\n)*)")
	text := strings.ReplaceAll(string(page), "\r\n", "\n")
	steps := step.FindAllStringSubmatch(text, -1)
	if prompts := strings.Count(text, "\n$ "); prompts == 0 || len(steps) != prompts {
		t.Fatalf("understood %d of %d commands", len(steps), prompts)
	}
	for _, s := range steps {
		var stdout, stderr bytes.Buffer
		args := strings.Fields(s[1])
		if slices.Contains(args, "-watch") { // It is meant to last while the reader looks.
			args = append(args, "-generations", "1", "-effort", "1000")
		}
		if status := run(console{strings.NewReader(""), &stdout, &stderr}, args); status != statusDone || stdout.Len() == 0 {
			t.Fatalf("%s: status %d, %d bytes of output\n%s", s[1], status, stdout.Len(), &stderr)
		}
		rest := stdout.String()
		for line := range strings.Lines(strings.ReplaceAll(s[2], "…\n", "")) {
			var found bool
			if _, rest, found = strings.Cut(rest, line); !found {
				t.Errorf("%s: the page shows %q, and the output is\n%s", s[1], line, &stdout)
				break
			}
		}
	}
}
