package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/publicdata"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// expectRun runs the program in this process, and demands a status and some text on either stream.
func expectRun(t *testing.T, status int, text string, args ...string) string {
	t.Helper()
	var out strings.Builder
	if got := run(console{strings.NewReader(""), &out, &out}, args); got != status || !strings.Contains(out.String(), text) {
		t.Fatalf("%q: status %d, want %d and %q in:\n%s", args, got, status, text, out.String())
	}
	return out.String()
}

func TestFetchFailures(t *testing.T) {
	instancetest.UseStandIns(t)
	server := httptest.NewServer(http.NotFoundHandler())
	defer server.Close()
	expectRun(t, statusFailed, "/model/BarabasiAlbert_n500m1.txt: the server answered 404", "fetch", "-base", server.URL)
	expectRun(t, statusBadInput, "the nearest is FF250", "fetch", "-base", server.URL, "-instances", "BA500,FF25")
	expectRun(t, statusBadInput, "must begin with https://", "fetch", "-base", "mirror")
}

func TestLaterRunsFindFetchedFiles(t *testing.T) {
	published := publicdata.Instances(t)
	instancetest.UseStandIns(t)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.ServeFile(w, r, filepath.Join(published, path.Base(r.URL.Path)))
	}))
	defer server.Close()
	expectRun(t, statusDone, "2 downloaded, 0 already", "fetch", "-base", server.URL, "-instances", "bovine, ER235")
	expectRun(t, statusDone, "29 downloaded, 2 already", "fetch", "-base", server.URL)
	if table := expectRun(t, statusDone, "condmat", "instances"); strings.Contains(table, "generated") || strings.Contains(table, "missing") {
		t.Errorf("after fetching:\n%s", table)
	}
	expectRun(t, statusDone, "ER235 (published)", "-instance", "ER235", "-algorithm", "mea", "-generations", "1", "-out", t.TempDir())
}

func TestResumeKeepsItsGraphWhenTheCacheChanges(t *testing.T) {
	published := publicdata.Instances(t, "ER235")
	instancetest.UseStandIns(t)
	t.Chdir(t.TempDir())
	begin := strings.Fields("-instance ER235 -algorithm mea -membranes 10 -generations 1 -out")
	expectRun(t, statusDone, "ER235 (generated", append(begin, "before")...)

	cache := instances.NewStore("").Dir
	must.Succeed(t, os.CopyFS(cache, os.DirFS(published)))
	expectRun(t, statusDone, "ER235 (generated", "-resume", "before", "-generations", "2")
	expectRun(t, statusDone, "ER235 (published)", append(begin, "after")...)

	must.Succeed(t, os.RemoveAll(cache))
	for _, generations := range []string{"2", "3"} { // the second shows that the first kept the run as it was
		expectRun(t, statusDone, "ER235 (published)", "-resume", "after", "-generations", generations)
	}
}
