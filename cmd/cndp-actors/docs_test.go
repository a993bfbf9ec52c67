package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var (
	helpFlag = regexp.MustCompile(`(?m)^  (-[a-z][a-z-]*)`)
	pageFlag = regexp.MustCompile("(?m)^\\| `(-[a-z][a-z-]*)")
)

func flagsIn(pattern *regexp.Regexp, text string) []string {
	var names []string
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		names = append(names, match[1])
	}
	slices.Sort(names)
	return names
}

// A command's section lists its flags in tables, except those that it shares
// with solving by a link to their tables.
func TestCommandReferenceListsEveryFlag(t *testing.T) {
	page, err := os.ReadFile(filepath.Join("..", "..", "docs", "commands.md"))
	if err != nil {
		t.Fatal(err)
	}
	section := func(heading string) string {
		_, rest, _ := strings.Cut(strings.ReplaceAll(string(page), "\r\n", "\n"), "\n"+heading+"\n")
		text, _, _ := strings.Cut(rest, "\n## ")
		if strings.HasPrefix(heading, "###") {
			text, _, _ = strings.Cut(text, "\n### ")
		}
		return text
	}
	sharedTable := regexp.MustCompile(`\[([A-Z][a-z ]+)\]\(#`)
	for _, name := range append(commandNames(), "") {
		heading, args := "## "+name, []string{name, "-h", "all"}
		if name == "" {
			heading, args = "## Solving", args[1:]
		}
		text := section(heading)
		for _, link := range sharedTable.FindAllStringSubmatch(text, -1) {
			text += section("### " + link[1])
		}
		inHelp := flagsIn(helpFlag, expectRun(t, statusDone, "Usage:", args...))
		if diff := cmp.Diff(inHelp, flagsIn(pageFlag, text)); diff != "" || text == "" {
			t.Errorf("%s (-binary +page):\n%s", heading, diff)
		}
	}
}
