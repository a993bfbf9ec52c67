// Package bundle assembles an interactive page into one file, since a page
// that is opened from disk cannot import a module.
package bundle

import (
	"bytes"
	"embed"
	"encoding/json"
	"html/template"
	"io"
	"io/fs"
	"regexp"
)

//go:embed shared
var shared embed.FS

var importOrExport = regexp.MustCompile(`(?m)^(import .*\n|export )`)

// dataMark holds the place of the data, which a template would copy several times. No
// text can imitate it, since the template escapes its brackets.
const dataMark = "<data>"

// Page names the parts of a page, which lie in the folder "page" of Files.
type Page struct {
	Files           fs.FS
	Template, Style string
	// Modules are joined into one script, after those in shared/. Each must
	// come after those that it imports, each import must fit on a line, and
	// top-level names must differ.
	Modules []string
}

// Write executes the page's template, which finds text as .Text, data in JSON
// as .Data, and the page's .Style and .Script. Data that is an [io.WriterTo] writes
// its own JSON, which must come from package json.
func (p Page) Write(w io.Writer, text, data any) error {
	style, err := join(p.Files, "page/", p.Style)
	if err != nil {
		return err
	}
	common, err := join(shared, "shared/", "canvas.js", "dom.js", "numbers.js")
	if err != nil {
		return err
	}
	own, err := join(p.Files, "page/", p.Modules...)
	if err != nil {
		return err
	}
	page, err := template.ParseFS(p.Files, "page/"+p.Template)
	if err != nil {
		return err
	}
	var frame bytes.Buffer
	err = page.Execute(&frame, struct {
		Text         any
		Style        template.CSS
		Data, Script template.JS
	}{text, template.CSS(style), dataMark, template.JS(importOrExport.ReplaceAllString(common+own, ""))})
	if err != nil {
		return err
	}
	before, after, _ := bytes.Cut(frame.Bytes(), []byte(dataMark))
	if _, err := w.Write(before); err != nil {
		return err
	}
	if err := writeData(w, data); err != nil {
		return err
	}
	_, err = w.Write(after)
	return err
}

// writeData relies on package json to escape <, > and &, so that no name can close the element that holds it.
func writeData(w io.Writer, data any) error {
	if encoded, ok := data.(io.WriterTo); ok {
		_, err := encoded.WriteTo(w)
		return err
	}
	return json.NewEncoder(w).Encode(data)
}

func join(files fs.FS, prefix string, names ...string) (joined string, err error) {
	for _, name := range names {
		text, err := fs.ReadFile(files, prefix+name)
		if err != nil {
			return "", err
		}
		joined += string(text)
	}
	return joined, nil
}
