package result

import "io"

// WriteFile makes a file appear whole or not at all, outside a run's folder.
// A kill can leave a draft beside it, whose name begins with a dot.
func WriteFile(path string, fill func(io.Writer) error) error { return writeFile(path, fill) }
