package trace

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/klauspost/compress/gzip"
)

// createFile opens the log's file, and the folders above it. Of existing files
// it replaces only earlier logs: a slip of the hand must not cost a graph.
func createFile(path string) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 && !isLog(path) {
		return nil, fmt.Errorf("%s exists and is not a message log; remove it, or give -trace another name", path)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, fmt.Errorf("cannot create the message log: %w", err)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return nil, fmt.Errorf("cannot create the message log: %w", err)
	}
	return file, nil
}

func isLog(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	buffered := bufio.NewReader(file)
	var text io.Reader = buffered
	if magic, _ := buffered.Peek(2); string(magic) == "\x1f\x8b" {
		if text, err = gzip.NewReader(buffered); err != nil {
			return false
		}
	}
	start := make([]byte, len(signature))
	_, err = io.ReadFull(text, start)
	return err == nil && string(start) == signature
}
