package browsertest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// recorder collects the errors that would fail a test.
type recorder struct {
	testing.TB
	errors *strings.Builder
}

func (r recorder) Errorf(format string, args ...any) { fmt.Fprintf(r.errors, format+"\n", args...) }

func TestAPagesErrorsFailTheTest(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a page.html")
	const page = `<script>console.log("harmless"); console.error("logged"); throw new Error("thrown")</script>`
	if err := os.WriteFile(path, []byte(page), 0o666); err != nil {
		t.Fatal(err)
	}
	browser(t)
	var errors strings.Builder
	t.Run("open", func(t *testing.T) { Open(recorder{t, &errors}, path) })
	if got := errors.String(); !strings.Contains(got, "logged") || !strings.Contains(got, "thrown") || strings.Contains(got, "harmless") {
		t.Errorf("the test would fail with %q", got)
	}
}
