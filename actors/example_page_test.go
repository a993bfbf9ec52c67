package actors_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// Each Go snippet of the library page is the body of an example, with its output, and so it runs as printed.
func TestLibraryPageShowsTheExamples(t *testing.T) {
	page := string(must.Value(os.ReadFile(filepath.Join("..", "docs", "library.md")))(t))
	var source string
	for _, path := range []string{"example_test.go", filepath.Join("load", "example_test.go")} {
		source += string(must.Value(os.ReadFile(path))(t))
	}

	shown := map[string]bool{}
	for _, snippet := range regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(page, -1) {
		shown[snippet[1]] = true
	}
	imports := regexp.MustCompile(`(?s)import \(.*?\)\n`).FindString(page)
	imported := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`(?m)^\t"[^"]+"$`).FindAllString(text, -1))))
	}
	if !slices.Equal(imported(imports), imported(source)) {
		t.Errorf("the page does not show the examples' imports:\n%s", strings.Join(imported(source), "\n"))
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
