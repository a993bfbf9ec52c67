package cluster

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"strings"
)

// protocol is raised with every change to wire.proto or to what its messages mean.
const protocol = 3

// versionOf returns what a coordinator and a worker must have in common. Where
// the program's version does not identify its source, that includes the executable.
func versionOf(program string) (string, error) {
	if identifiesSource(program) {
		return fmt.Sprintf("%s (protocol %d)", program, protocol), nil
	}
	sum, err := hashExecutable()
	if err != nil {
		return "", fmt.Errorf("this build has the version %s, and its executable cannot be read to tell it from others: %w", program, err)
	}
	return fmt.Sprintf("%s (protocol %d, executable %.8x)", program, protocol, sum), nil
}

// identifiesSource is false for a build without data from git, and for one with
// uncommitted changes, as Go and the Taskfile mark them.
func identifiesSource(version string) bool {
	return version != "" && strings.Trim(version, "()") != "devel" && !strings.HasSuffix(version, "dirty")
}

func hashExecutable() ([]byte, error) {
	path, err := os.Executable()
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return hash.Sum(nil), err
}
