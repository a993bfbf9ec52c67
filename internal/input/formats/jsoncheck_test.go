package formats

import (
	"encoding/json"
	"errors"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

// decoded spells an element as encoding/json decodes it.
func decoded(e element) any {
	switch {
	case e.kind == list:
		values := []any{}
		for _, child := range e.each {
			values = append(values, decoded(child))
		}
		return values
	case e.kind == object:
		values := map[string]any{}
		for _, child := range e.each {
			values[child.key] = decoded(child)
		}
		return values
	case e.kind == quoted:
		return e.text
	case e.kind == absent:
		return nil
	case e.text == "true" || e.text == "false":
		return e.text == "true"
	}
	return json.Number(e.text)
}

// FuzzJSONSyntax holds our reading of JSON against the standard library's.
func FuzzJSONSyntax(f *testing.F) {
	const sample = `{"a": [1, -0.5e+3, true, null, {}, []], "b\n": "\u00e9\"]\\", "": {"c": [[0]]}}`
	f.Add(`[[` + strings.Repeat(sample+",", 2*smallJSONBytes/len(sample)) + `0], 1]`)
	for at := range len(sample) {
		f.Add(sample[:at] + sample[at+1:])
		f.Add(sample[:at] + sample[at*7%len(sample):][:1] + sample[at:])
	}
	f.Fuzz(func(t *testing.T, text string) {
		// Decoding has mended these before a reader sees them, or they are our extensions.
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00\x1eNI") {
			return
		}
		text = "[" + text + "]"
		d := &jsonDocument{text: text, ends: map[int]int{}}
		documents, err := d.check()
		if errors.Is(err, errTooDeep) {
			return
		}
		if valid := json.Valid([]byte(text)); valid != (err == nil && documents == 1) {
			t.Fatalf("valid is %v, but the error is %v", valid, err)
		} else if !valid {
			return
		}
		var want any
		decoder := json.NewDecoder(strings.NewReader(text))
		decoder.UseNumber()
		if err := decoder.Decode(&want); err != nil {
			t.Fatal(err)
		}
		if got := decoded(element{kind: list, document: d}); !reflect.DeepEqual(got, want) {
			t.Fatalf("read %v, want %v", got, want)
		}
	})
}
