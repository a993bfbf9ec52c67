package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// pythonWithNetworkX also tries the system's Python, for which a distribution installs the library.
func pythonWithNetworkX(t *testing.T) string {
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.Command(python, "-c", "import importlib.util as u; assert u.find_spec('networkx')").Run() == nil {
			return python
		}
	}
	t.Skip("Python with NetworkX is not installed")
	return ""
}

func TestTheNetworkXRecipeRunsAsPrinted(t *testing.T) {
	long.Skip(t)
	page := strings.ReplaceAll(string(must.Value(os.ReadFile(filepath.Join("..", "..", "docs", "scripting.md")))(t)), "\r\n", "\n")
	recipe := regexp.MustCompile("(?s)```python\n(.*?)```.*?```text\n(.*?)```").FindStringSubmatch(page)
	if recipe == nil {
		t.Fatal("the page has no recipe with its output")
	}
	python := exec.Command(pythonWithNetworkX(t), "-c", recipe[1])
	python.Dir = t.TempDir()
	printed, err := python.CombinedOutput()
	if err != nil || strings.ReplaceAll(string(printed), "\r\n", "\n") != recipe[2] {
		t.Errorf("error %v, and the output:\n%s", err, printed)
	}
	if left := must.Value(os.ReadDir(python.Dir))(t); len(left) > 0 {
		t.Errorf("the recipe left %s behind", left[0].Name())
	}
}
