// Package topology reads who may ask whom from a graph file. It stands apart
// from package config so that the rules do not depend on the graph readers.
package topology

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// maxFileBytes bounds the text that is searched for the line of a wrong number.
const maxFileBytes = 64 << 20

// BindSearch is [config.Config.Bind] with a -topology that also takes a file.
func BindSearch(flags *flag.FlagSet, c *config.Config) {
	c.Bind(flags)
	f := flags.Lookup("topology")
	f.Value = (*nameOrFile)(&c.Topology)
	f.Usage = "who may ask whom, by `name|file`: " + strings.Join(config.TopologyNames(), ", ") + ", or a graph over the membranes' numbers"
}

// Note returns a line for the user if a topology's links leave membranes out, or else "".
func Note(c config.Config) string {
	if c.Topology.Shape != config.Linked {
		return ""
	}
	alone := slices.DeleteFunc(c.Topology.Peers(c.Membranes), func(peers []int) bool { return len(peers) > 0 })
	if len(alone) == 0 {
		return ""
	}
	return fmt.Sprintf("the topology links %s of the %d to no other; -membranes sets how many there are", numfmt.Counted(len(alone), "membrane"), c.Membranes)
}

type nameOrFile config.Topology

func (v *nameOrFile) String() string { return config.Topology(*v).String() }

func (v *nameOrFile) Set(text string) error {
	if config.SpellsTopology(text) {
		return (*config.Topology)(v).Set(text)
	}
	if _, err := os.Stat(text); errors.Is(err, os.ErrNotExist) {
		return fmt.Errorf("topology %s: there is no such file, and the names are %s", text, strings.Join(config.TopologyNames(), ", "))
	}
	t, err := readFile(text)
	if err != nil {
		return fmt.Errorf("topology %w", err)
	}
	*v = nameOrFile(t)
	return nil
}

// readFile returns the links in rising order, so that one graph is one topology in every format.
func readFile(path string) (config.Topology, error) {
	t := config.Topology{Shape: config.Linked}
	g, err := readGraph(path)
	if err != nil {
		return t, err
	}
	numbers := make([]int, g.Nodes())
	for v := range evaluator.Node(g.Nodes()) {
		number, err := strconv.ParseFloat(g.ID(v), 64) // A spreadsheet may write 3 as 3.0.
		if err != nil || number != math.Trunc(number) || number < 0 || number > math.MaxInt32 {
			return t, fmt.Errorf("%s: %s is no membrane's number; they are whole numbers from 0", place(path, g.ID(v)), parse.Quote(g.ID(v)))
		}
		numbers[v] = int(number)
	}
	for v := range evaluator.Node(g.Nodes()) {
		for _, w := range g.Neighbours(v) {
			if numbers[v] < numbers[w] {
				t.Links = append(t.Links, [2]int{numbers[v], numbers[w]})
			}
		}
	}
	if len(t.Links) == 0 {
		return t, fmt.Errorf("%s: it links no two membranes; for that, give -topology %s", path, config.Isolated)
	}
	highest := slices.Max(numbers)
	if !slices.ContainsFunc(t.Links, func(ends [2]int) bool { return ends[1] == highest }) {
		t.Links = append(t.Links, [2]int{highest, highest}) // A loop links nothing, but has its number checked.
	}
	slices.SortFunc(t.Links, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	t.Links, t.Source = slices.Compact(t.Links), place(path, g.ID(evaluator.Node(slices.Index(numbers, highest))))
	return t, nil
}

// flagAdvice is where a reader's error goes on from the cause to the flags that would settle it.
var flagAdvice = regexp.MustCompile(`(?s)(?:; if |[;,.:] [^;,.:]*?(?:give|try|with|use) -[a-z]{2}).*`)

// readGraph refuses what a reader would only note, since no flag settles how a topology is read.
func readGraph(path string) (*evaluator.Graph, error) {
	const remedy = "write each link as two membranes' numbers on a line"
	n, err := detect.ReadFile(path, os.Stdin, network.Options{IDs: "text"})
	if err != nil {
		if cause := flagAdvice.ReplaceAllString(err.Error(), ""); cause != err.Error() {
			return nil, fmt.Errorf("%s; %s", cause, remedy)
		}
		return nil, err
	}
	for _, note := range n.Notes {
		if strings.Contains(note, "as a footer") || strings.Contains(note, "numbered from 1") {
			return nil, fmt.Errorf("%s: it cannot be read for certain (%s); %s", path, note, remedy)
		}
	}
	return n.Graph, nil
}

// place names the file, and the first line that has the id as a word of its own.
// The graph readers keep no lines, and in a matrix or a workbook there may be none.
func place(path, id string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return path // a pipe cannot be read twice
	}
	data, err := textfile.Load(path, nil, maxFileBytes)
	if err != nil {
		return path
	}
	text, err := detect.Decode(data, network.Options{}, new(network.Notes))
	if err != nil {
		return path
	}
	text = strings.NewReplacer("--", " ", "->", " ").Replace(text) // the edges of DOT
	apart := func(r rune) bool { return strings.ContainsRune(" \t\n,;|:\"'<>=()[]{}", r) }
	word := strings.Join(strings.FieldsFunc(id, apart), " ")
	for i, line := range strings.Split(text, "\n") {
		words := " " + strings.Join(strings.FieldsFunc(line, apart), " ") + " "
		comment := (strings.HasPrefix(words, " #") || strings.HasPrefix(words, " %")) && !strings.HasPrefix(words, " "+word)
		if !comment && strings.Contains(words, " "+word+" ") {
			return fmt.Sprintf("%s: line %d", path, i+1)
		}
	}
	return path
}
