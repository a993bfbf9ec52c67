// Package bundle joins a page's JavaScript modules into one, since a page
// opened as a file cannot import any.
package bundle

import (
	"io/fs"
	"path"
	"regexp"
	"strings"
)

var linkage = regexp.MustCompile(`(?m)^(import .*\n|export )`)

// Modules joins the named files of a folder. Each must come after those that
// it imports, each import must fit on a line, and top-level names must differ.
func Modules(files fs.FS, folder string, names ...string) (string, error) {
	var joined strings.Builder
	for _, name := range names {
		text, err := fs.ReadFile(files, path.Join(folder, name))
		if err != nil {
			return "", err
		}
		joined.Write(linkage.ReplaceAll(text, nil))
	}
	return joined.String(), nil
}
