package config

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/cndp-actors/cndp-actors/internal/cli/flagvalue"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

const maxFileSize = 1 << 20

// ReadFile sets flags from a YAML file whose keys are their names. A flag that
// has been set already keeps its value. An error names the file and the line.
// The flags called except may not appear in the file. The path "-" reads standard input.
func ReadFile(path string, flags *flag.FlagSet, except ...string) error {
	root, err := loadYAML(path)
	if err != nil {
		return err
	}
	if root.Kind != 0 && root.Kind != yaml.MappingNode {
		return fmt.Errorf("%s: line %d: expected lines of the form \"key: value\", with a space after the colon", path, root.Line)
	}
	given := flagvalue.Given(flags)
	lines := map[string]int{}
	for entry := range slices.Chunk(root.Content, 2) {
		key, value := entry[0], entry[1]
		name := keyName(key)
		switch {
		case flags.Lookup(name) == nil:
			err = fmt.Errorf("unknown key %q%s", key.Value, suggest.Hint(name, suggest.Flags(flags)))
		case slices.Contains(except, name):
			err = fmt.Errorf("-%s belongs on the command line", name)
		case lines[name] != 0:
			err = fmt.Errorf("%s is repeated from line %d", name, lines[name])
		case !given[name]:
			err = set(flags, name, value)
		}
		if err != nil {
			return fmt.Errorf("%s: line %d: %w", path, key.Line, err)
		}
		lines[name] = key.Line
	}
	return nil
}

// loadYAML returns the top of a file's one document, whose Kind is 0 if the file is empty.
func loadYAML(path string) (*yaml.Node, error) {
	data, err := textfile.Load(path, os.Stdin, maxFileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	text, err := textfile.Decode([]byte(data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return parseYAML(path, text)
}

func parseYAML(path string, text []byte) (*yaml.Node, error) {
	root := &yaml.Node{}
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			return root, nil
		} else if err != nil {
			return nil, syntaxError(path, text, err)
		}
		switch top := document.Content[0]; {
		case isNull(top):
		case root.Kind != 0:
			return nil, fmt.Errorf("%s: line %d: a second document begins; the file must hold one", path, document.Line)
		default:
			root = top
		}
	}
}

// keyName returns a key as a flag would spell it.
func keyName(key *yaml.Node) string {
	return strings.ReplaceAll(strings.ToLower(strings.TrimLeft(strings.TrimSpace(key.Value), "-")), "_", "-")
}

func unaliased(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

var syntaxMessage = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)

func syntaxError(path string, text []byte, err error) error {
	match := syntaxMessage.FindStringSubmatch(err.Error())
	if match[1] != "" {
		path += ": line " + match[1]
	} else if moved := yaml.Unmarshal(append([]byte("\n"), text...), new(yaml.Node)); moved != nil && moved.Error() != err.Error() {
		path += ": line 1" // the library names every line but the first
	}
	return fmt.Errorf("%s: not valid YAML: %s", path, match[2])
}

func isNull(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.ShortTag() == "!!null" }

func set(flags *flag.FlagSet, name string, value *yaml.Node) error {
	f := flags.Lookup(name)
	value = unaliased(value)
	items := []*yaml.Node{value}
	if value.Kind == yaml.SequenceNode && takesList(f) {
		items = value.Content
	}
	var texts []string
	for _, item := range items {
		if item.Kind != yaml.ScalarNode {
			return fmt.Errorf("%s takes plain values, and this is a list or a mapping", name)
		}
		if isNull(item) {
			return fmt.Errorf("%s has no value; give it one, or delete the line", name)
		}
		texts = append(texts, item.Value)
	}
	text := strings.Join(texts, ",")
	if err := flags.Set(name, asOnCommandLine(f, text)); err != nil {
		if strings.HasPrefix(err.Error(), name+" ") { // It names the key already, and its own file and line.
			return err
		}
		if want := flagvalue.Expected(f); want != "" {
			return fmt.Errorf("%s is %q; it must be %s", name, text, want)
		}
		return fmt.Errorf("%s is %q; %w", name, text, err)
	}
	return nil
}

// takesList reports whether the flag may want values with commas between them.
func takesList(f *flag.Flag) bool {
	getter, ok := f.Value.(flag.Getter)
	if !ok {
		return true
	}
	_, isList := getter.Get().([]string)
	placeholder, _ := flag.UnquoteUsage(f)
	return isList || strings.Contains(placeholder, ",")
}

var (
	leadingZeros = regexp.MustCompile(`^([-+]?)0+(\d+)$`)
	yamlBooleans = map[string]string{"yes": "true", "on": "true", "no": "false", "off": "false"}
)

// asOnCommandLine respells what YAML and the flag package read differently.
func asOnCommandLine(f *flag.Flag, text string) string {
	getter, ok := f.Value.(flag.Getter)
	if !ok {
		return text
	}
	switch getter.Get().(type) {
	case bool:
		if meant, ok := yamlBooleans[strings.ToLower(text)]; ok {
			return meant
		}
	case int, int64, uint, uint64:
		return leadingZeros.ReplaceAllString(text, "$1$2") // 010 is ten, not eight
	}
	return text
}
