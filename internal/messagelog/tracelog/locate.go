package tracelog

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
)

// Locate returns the path itself, unless it is a folder. For a folder it returns the one
// log that lies directly in it, whatever its name.
func Locate(path string) (string, error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return path, err
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return "", err
	}
	var logs []string
	for _, entry := range entries {
		if file := filepath.Join(path, entry.Name()); isLog(file) {
			logs = append(logs, file)
		}
	}
	switch len(logs) {
	case 0:
		return "", fmt.Errorf("the folder %s holds no message log; name the file that -trace wrote, or run again with -trace %s",
			path, escape.ShellPath(filepath.Join(path, "messages.jsonl.gz")))
	case 1:
		return logs[0], nil
	}
	return "", fmt.Errorf("the folder %s holds %d message logs; name one of %s", path, len(logs), strings.Join(logs, ", "))
}

// isLog looks only at how a file begins, so that a damaged or newer log is found, and gets its own error.
func isLog(path string) bool {
	const signatureRoom = 64
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() { // Opening a pipe would wait for its writer.
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	text, err := decode(file)
	if err != nil {
		return false
	}
	start, _ := text.Peek(signatureRoom)
	return bytes.HasPrefix(bytes.Join(bytes.Fields(start), nil), []byte(`{"log":"cndp-actors"`))
}
