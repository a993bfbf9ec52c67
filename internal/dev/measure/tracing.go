package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

const (
	tracingTest   = "c.recorder != nil"
	analysedLines = 5_000_000
)

func (l *lab) tracing() string {
	k := key{Section: "tracing", Graph: "BA500"}
	t := newTable("Comparison", "Pairs of runs", "Without", "With", "Ratio of medians", "Ratio within a pair")
	compare := func(title string, without, with sample) {
		ratios := with.values((*outcome).wall)
		for i, out := range without {
			ratios[i] /= out.Wall
		}
		a, b := without.median((*outcome).wall), with.median((*outcome).wall)
		t.row(title, strconv.Itoa(len(ratios)), figure("%.2f s", a), figure("%.2f s", b), figure("%.3f", b/a), spread("%.3f", ratios))
	}
	mea := meaFor(l.scaled(800))
	for _, args := range [][]string{mea, {"-algorithm", "mea-ls"}} {
		name := args[1]
		without, with := l.interleave(k, seeds, [2]string{name, name + " traced"}, func(out *outcome) error {
			if out.Variant == name {
				return l.solveStandIn(job{args: args}, out)
			}
			return l.withLog(args, out, func(string) error { return nil })
		})
		compare("Full trace of `"+name+"`", without, with)
	}
	without, with := l.interleave(k, 5, [2]string{"stripped", "off"}, func(out *outcome) error {
		// Both builds are made at once, so that they are of the same source.
		stripped, err := l.buildStripped()
		if err != nil {
			return err
		}
		binary, err := l.build("off")
		if err != nil {
			return err
		}
		if out.Variant == "stripped" {
			binary = stripped
		}
		return l.solveStandIn(job{binary: binary, args: mea}, out)
	})
	compare("Tracing code, switched off, in `mea`", without, with)

	out := l.get(key{"tracing", "BA500", "analyser", 1}, l.analyserRun)
	reading := newTable("Analyser", "Lines", "Lines a second", "Peak memory")
	reading.row("`trace FILE`", whole(only(out, func(out *outcome) float64 { return float64(out.Lines) })), whole(only(out, (*outcome).rate)), memory(sample{}.with(out)...))
	return t.String() + "\n" + reading.String()
}

func meaFor(generations int) []string {
	return []string{"-algorithm", "mea", "-generations", strconv.Itoa(generations)}
}

// withLog makes a fully traced run, calls use with its log, and deletes the log.
func (l *lab) withLog(args []string, out *outcome, use func(path string) error) error {
	path := filepath.Join(l.scratch, "messages.jsonl")
	err := l.solveStandIn(job{args: slices.Concat(args, []string{"-trace", path, "-trace-limit", "none"})}, out)
	if err == nil {
		err = use(path)
	}
	return errors.Join(err, os.RemoveAll(path))
}

// analyserRun times the summary of a long log, whose length it sets from a short one's.
func (l *lab) analyserRun(out *outcome) error {
	analyse := func(generations int) error {
		return l.withLog(meaFor(generations), &outcome{key: out.key}, func(path string) error {
			text, err := l.execute(job{args: []string{"trace", "-json", path}}, out)
			if err != nil {
				return err
			}
			var summary struct{ Lines int64 }
			if err := json.Unmarshal(text, &summary); err != nil || summary.Lines == 0 {
				return errors.Join(errors.New("the summary counts no lines"), err)
			}
			out.Lines, out.Rate = summary.Lines, float64(summary.Lines)/out.Wall
			return nil
		})
	}
	probe := l.scaled(200)
	if err := analyse(probe); err != nil {
		return err
	}
	return analyse(1 + probe*l.scaled(analysedLines)/int(out.Lines))
}

// buildStripped builds cndp-actors with the engine's tests for a tracer compiled out.
func (l *lab) buildStripped() (string, error) {
	if path := l.built["stripped"]; path != "" {
		return path, nil
	}
	sources, err := filepath.Glob(filepath.Join("actors", "*.go"))
	if err != nil {
		return "", err
	}
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for _, source := range sources {
		text, err := os.ReadFile(source)
		if err != nil {
			return "", err
		}
		if strings.HasSuffix(source, "_test.go") || !bytes.Contains(text, []byte(tracingTest)) {
			continue
		}
		overlay.Replace[source] = filepath.Join(l.scratch, filepath.Base(source)+".txt")
		if err := os.WriteFile(overlay.Replace[source], bytes.ReplaceAll(text, []byte(tracingTest), []byte("false")), 0o666); err != nil {
			return "", err
		}
	}
	if len(overlay.Replace) == 0 {
		return "", fmt.Errorf("no file in actors/ says %q, so there is nothing to strip", tracingTest)
	}
	text, err := json.Marshal(overlay)
	if err != nil {
		return "", err
	}
	path := filepath.Join(l.scratch, "overlay.json")
	if err := os.WriteFile(path, text, 0o666); err != nil {
		return "", err
	}
	return l.build("stripped", "-overlay", path)
}
