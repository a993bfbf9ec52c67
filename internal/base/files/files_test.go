package files

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func wantOnly(t *testing.T, path, text string) {
	t.Helper()
	entries, _ := os.ReadDir(filepath.Dir(path))
	if got, err := os.ReadFile(path); err != nil || string(got) != text || len(entries) != 1 {
		t.Errorf("the file has %d bytes (error %v), and the folder holds %v", len(got), err, entries)
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	if err := WriteBytes(path, []byte("old")); err != nil {
		t.Fatal(err)
	}
	for reason, fill := range map[string]func(io.Writer) error{
		"disk full":   func(w io.Writer) error { _, _ = w.Write(make([]byte, 1<<20)); return errors.New("disk full") },
		"panic: oops": func(io.Writer) error { panic("oops") },
	} {
		if err := Write(path, fill); err == nil || !strings.Contains(err.Error(), path+": "+reason) {
			t.Errorf("got the error %v, want %s", err, reason)
		}
		wantOnly(t, path, "old")
	}
}

func TestRemoveDraftsSparesTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	_, err := WriteDraft(path, func(io.Writer) error { return nil })
	if err := errors.Join(err, WriteBytes(path, []byte("whole"))); err != nil {
		t.Fatal(err)
	}
	RemoveDrafts(filepath.Split(path))
	wantOnly(t, path, "whole")
}

func TestCheckFormat(t *testing.T) {
	for found := range 4 {
		if err := CheckFormat(found, 2); (err == nil) != (found == 1 || found == 2) || errors.Is(err, ErrNewer) != (found == 3) {
			t.Errorf("format %d gives %v", found, err)
		}
	}
}
