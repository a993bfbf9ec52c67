package instances

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"
)

const tinyFile = "2\n0: 1\n1: 0\n"

var tiny = Instance{Name: "tiny", folder: "model", File: "tiny.txt", SHA256: fmt.Sprintf("%x", sha256.Sum256([]byte(tinyFile))), model: preferentialTree}

func storeWith(t *testing.T, chosen bool, content string) Store {
	t.Helper()
	s := Store{Dir: t.TempDir(), Chosen: chosen}
	if content != "" {
		if err := os.WriteFile(s.path(tiny), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func serve(t *testing.T, handler http.HandlerFunc) []*url.URL {
	t.Helper()
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	base, err := ParseBases(server.URL + "/copy/")
	if err != nil {
		t.Fatal(err)
	}
	return base
}

func TestOnlyAMissingCachedFileHasAStandIn(t *testing.T) {
	realWorld := tiny
	realWorld.model = nil
	for _, c := range []struct {
		in            Instance
		chosen        bool
		content, want string
	}{
		{tiny, false, "", "generated"},
		{tiny, true, "", "missing"},
		{realWorld, false, "", "missing"},
		{tiny, false, "other", "damaged"},
		{tiny, true, "other", "damaged"},
		{tiny, false, tinyFile, "published"},
		{realWorld, true, tinyFile, "published"},
	} {
		if got := storeWith(t, c.chosen, c.content).state(c.in); got != c.want {
			t.Errorf("chosen %v, content %q: %s, want %s", c.chosen, c.content, got, c.want)
		}
	}
}

func TestFetchDownloadsOnceAndMendsTheCache(t *testing.T) {
	requests := make(chan string, 10)
	base := serve(t, func(w http.ResponseWriter, r *http.Request) {
		requests <- r.URL.Path
		_, _ = io.WriteString(w, tinyFile)
	})
	for _, content := range []string{"", "damaged"} {
		s := storeWith(t, false, content)
		for _, want := range []bool{true, false} {
			if fetched, err := s.Fetch(t.Context(), base, tiny); fetched != want || err != nil {
				t.Fatalf("fetched %v, want %v; error %v", fetched, want, err)
			}
		}
		if data, err := s.Read(tiny); string(data) != tinyFile {
			t.Errorf("read %q, error %v", data, err)
		}
		if path := <-requests; path != "/copy/model/tiny.txt" || len(requests) > 0 {
			t.Errorf("asked for %s, and %d times more", path, len(requests))
		}
	}
	s := storeWith(t, true, "the user's own")
	_, err := s.Fetch(t.Context(), base, tiny)
	if kept, _ := os.ReadFile(s.path(tiny)); !errors.Is(err, errChecksum) || string(kept) != "the user's own" {
		t.Errorf("a chosen folder's file became %q, error %v", kept, err)
	}
}

func TestFailedFetchKeepsNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	for _, c := range []struct {
		want    string
		handler http.HandlerFunc
	}{
		{"404 Not Found", http.NotFound},
		{"SHA-256 differs", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "<html>Sign in") }},
		{"unexpected EOF", func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("Content-Length", "12") }},
		{"context canceled", func(_ http.ResponseWriter, r *http.Request) { cancel(); <-r.Context().Done() }},
	} {
		s := storeWith(t, false, "")
		if _, err := s.Fetch(ctx, serve(t, c.handler), tiny); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
		if left, _ := os.ReadDir(s.Dir); len(left) > 0 {
			t.Errorf("%s: left %v", c.want, left)
		}
	}
}

func TestFetchFallsBackOnTheNextBase(t *testing.T) {
	right := serve(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, tinyFile) })
	wrong := serve(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "another file") })
	gone := serve(t, http.NotFound)
	spare := serve(t, func(http.ResponseWriter, *http.Request) { t.Error("a base was asked after one had the file") })
	for _, first := range [][]*url.URL{gone, wrong} {
		s := storeWith(t, false, "")
		fetched, err := s.Fetch(t.Context(), slices.Concat(first, right, spare), tiny)
		if data, _ := s.Read(tiny); !fetched || err != nil || string(data) != tinyFile {
			t.Errorf("fetched %v, error %v, and the file is %q", fetched, err, data)
		}
	}
	_, err := storeWith(t, false, "").Fetch(t.Context(), slices.Concat(gone, wrong), tiny)
	if !errors.Is(err, errChecksum) || !strings.Contains(err.Error(), "404") {
		t.Errorf("the error does not give both causes: %v", err)
	}
}

func TestOnlyTheDefaultBaseFallsBackOnTheTag(t *testing.T) {
	bases, err := ParseBases(DefaultBase)
	if err != nil || len(bases) != 2 || bases[0].String() != DefaultBase || bases[1].Path != "/xuebo100/PyCNP/v0.1.5/Instances/CNP" {
		t.Errorf("the default gives %v, error %v", bases, err)
	}
	if bases, err := ParseBases("https://mirror.example/graphs"); err != nil || len(bases) != 1 {
		t.Errorf("a mirror gives %v, error %v", bases, err)
	}
}
