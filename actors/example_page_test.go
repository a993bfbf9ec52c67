package actors_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// Each Go snippet of the library page is the body of an example, with its output, and so it runs as printed.
func TestLibraryPageShowsTheExamples(t *testing.T) {
	page := string(must.Value(os.ReadFile(filepath.Join("..", "docs", "library.md")))(t))
	source := string(must.Value(os.ReadFile("example_test.go"))(t))

	shown := map[string]bool{}
	for _, snippet := range regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(page, -1) {
		shown[snippet[1]] = true
	}
	imports := regexp.MustCompile(`(?s)import \(.*?\)\n`).FindString(source)
	if !shown[imports] {
		t.Errorf("the page does not show the examples' imports:\n%s", imports)
	}
	delete(shown, imports)
	for _, example := range regexp.MustCompile(`(?s)\nfunc (Example\w*)\(\) \{(\n.*?\n)\}\n`).FindAllStringSubmatch(source, -1) {
		name, body := example[1], strings.ReplaceAll(example[2], "\n\t", "\n")[1:]
		if !shown[body] || !strings.Contains(body, "// Output:") {
			t.Errorf("%s has no output, or the page does not show it:\n%s", name, body)
		}
		delete(shown, body)
	}
	for snippet := range shown {
		if !strings.Contains(source, "\n\n"+snippet) { // A declaration stands in the source as it is.
			t.Errorf("this snippet is no example:\n%s", snippet)
		}
	}
}
