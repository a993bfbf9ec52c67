package formats

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var (
	jsonStart = regexp.MustCompile(`^\s*(\{\s*["}]|\[\s*([\[{"\]]|-?\d+\s*[,\]]))`)
	// Python writes these words, which JSON lacks.
	notFinite = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|NaN|-?Infinity`)
)

// IsJSON reports whether the text starts as JSON does.
func IsJSON(src network.Source) bool { return jsonStart.MatchString(src.Head()) }

// parseJSON returns the document as a tree that knows where its values are.
// Several documents, as in JSON Lines, make a list.
func parseJSON(text string) (element, error) {
	if strings.Contains(text, "NaN") || strings.Contains(text, "Infinity") {
		text = notFinite.ReplaceAllStringFunc(text, func(match string) string {
			if match[0] == '"' {
				return match
			}
			return `""` + strings.Repeat(" ", len(match)-2) // offsets must not move
		})
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	all := element{kind: list}
	for len(all.children) == 0 || strings.TrimSpace(text[decoder.InputOffset():]) != "" {
		document, err := jsonValue(decoder, 0)
		if line := (network.Source{Text: text}).LineOf; errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return all, parse.ErrorAt(line(len(strings.TrimRight(text, "\n"))), "the JSON ends early; the file may be cut short")
		} else if err != nil {
			return all, parse.ErrorAt(line(int(decoder.InputOffset())), "not valid JSON: %w", err)
		}
		all.children = append(all.children, document)
	}
	if len(all.children) == 1 {
		return all.children[0], nil
	}
	return all, nil
}

func jsonValue(decoder *json.Decoder, depth int) (element, error) {
	if depth > network.MaxNesting {
		return element{}, errTooDeep
	}
	token, err := decoder.Token()
	e := element{at: int(decoder.InputOffset())}
	switch token := token.(type) {
	case string:
		e.kind, e.text = quoted, token
	case json.Number:
		e.kind, e.text = bare, token.String()
	case bool:
		e.kind, e.text = bare, strconv.FormatBool(token)
	case json.Delim:
		if e.kind = list; token == '{' {
			e.kind = object
		}
		for decoder.More() {
			var key, child element
			if e.kind == object {
				if key, err = jsonValue(decoder, depth); err != nil {
					return e, err
				}
			}
			if child, err = jsonValue(decoder, depth+1); err != nil {
				return e, err
			}
			child.key = key.text
			e.children = append(e.children, child)
		}
		_, err = decoder.Token()
	}
	return e, err
}
