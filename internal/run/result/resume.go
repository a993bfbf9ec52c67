package result

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
)

// Reclaim is [Claim] for a run that is resumed, and whose lock the caller holds.
// Its earlier results stay until [Folder.Save] replaces each by a whole file.
func Reclaim(options Options, input Input) *Folder {
	f := &Folder{options: options, input: input, listLimit: maxListBytes}
	files.RemoveDrafts(f.Path(), ResultFile, FrontFile, ReportFile, NetworkFile, options.plotFile())
	f.prepare()
	return f
}

// OpenNetwork reads the problem and the labels that a run saved, finished or not.
func OpenNetwork(dir string) (*evaluator.Problem, []string, error) {
	path := filepath.Join(dir, NetworkFile)
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, files.Cause(err))
	}
	p, labels, err := readNetwork(file)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return p, labels, nil
}

// resumable reports whether the folder has a checkpoint.
func (f *Folder) resumable() bool {
	_, err := os.Lstat(f.file(checkpoint.File))
	return err == nil
}
