package report

import (
	"errors"
	"io"
)

// WritePage writes the interactive report.
func (r *Run) WritePage(io.Writer) error { return errors.New("report under construction") }
