// Command measure makes the measured tables of docs/records.md,
// docs/performance.md and docs/asynchrony.md. Run it from the project's root,
// on a quiet machine. It keeps every outcome in its work folder, so it
// continues where it stopped; delete that folder to measure afresh.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// A block is the text under one marker of a page. Making it asks for the runs
// that it needs, which take place if their section is chosen.
type block struct {
	page, marker string
	sections     []string // choosing any of them rewrites the block
	text         func(*lab) string
}

var blocks = append([]block{
	{"records", "large", []string{"large", "each"}, (*lab).large},
	{"records", "roads", []string{"roads"}, (*lab).roads},
	{"records", "defaults", []string{"defaults"}, (*lab).defaults},
	{"records", "weighted", []string{"weighted"}, (*lab).weighted},
	{"records", "budget", []string{"budget10"}, func(l *lab) string { return l.budget("budget10", 10) }},
	{"records", "minute", []string{"budget60"}, (*lab).minute},
	{"records", "front", []string{"front"}, (*lab).front},
	{"records", "costs", []string{"costs"}, (*lab).costs},
	{"records", "largest", []string{"largest"}, (*lab).largest},
	{"records", "order", []string{"order"}, (*lab).order},
	{"records", "links", []string{"links"}, (*lab).links},
	{"records", "hops", []string{"hops"}, (*lab).hops},
	{"records", "parts", []string{"parts"}, (*lab).parts},
	{"records", "sets", []string{"budget10", "budget60", "front", "parts"}, (*lab).sets},
	{"performance", "timing", []string{"timing"}, (*lab).timing},
	{"performance", "paper", []string{"paper"}, (*lab).paper},
	{"performance", "engine", []string{"engine"}, (*lab).engine},
	{"performance", "cores", []string{"cores"}, (*lab).cores},
	{"performance", "tracing", []string{"tracing"}, (*lab).tracing},
}, questionBlocks()...)

type options struct {
	binary, work, docs, data string
	networks, weights        string
	sections, graphs         []string
	scale                    float64
	seeds                    int
	render                   bool
}

func main() {
	o, err := parseOptions()
	if err != nil {
		fmt.Fprintln(os.Stderr, "measure:", err)
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err = measure(ctx, o)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "measure:", err)
		os.Exit(1)
	}
}

func parseOptions() (o options, err error) {
	only := flag.String("only", "", "a comma `list` of pages or sections (default all): "+strings.Join(sectionsOf(""), ", "))
	graphs := flag.String("graphs", "", "run only on this comma `list` of graphs; a road-like graph is named by its node count")
	flag.StringVar(&o.binary, "binary", "", "the cndp-actors `program` to run (default a new build)")
	flag.StringVar(&o.work, "work", filepath.Join("runs", "measure"), "the `folder` for outcomes and scratch files")
	flag.StringVar(&o.docs, "docs", "docs", "the `folder` of the pages")
	input.BindData(flag.CommandLine, &o.data)
	flag.StringVar(&o.networks, "networks", "networks", "the `folder` of the networks")
	flag.StringVar(&o.weights, "weights", "weights", "the `folder` of IRMS's files of node weights")
	flag.Float64Var(&o.scale, "scale", 1, "a trial: multiply times and set lengths by this `factor`, keep the outcomes apart, and write no page without -render")
	flag.IntVar(&o.seeds, "seeds", 0, "run the seeds 1 to `N` (default each table's own number)")
	flag.BoolVar(&o.render, "render", false, "run nothing, and write the pages from the outcomes so far")
	flag.Parse()
	if flag.NArg() > 0 || !(o.scale > 0) || o.seeds < 0 || o.seeds > mostSeeds {
		return o, fmt.Errorf("give flags only, with -scale above 0 and -seeds from 1 to %d", mostSeeds)
	}
	for name := range strings.SplitSeq(*only, ",") {
		sections := sectionsOf(name)
		if len(sections) == 0 {
			return o, fmt.Errorf("no page or section is named %q; -h lists them", name)
		}
		o.sections = append(o.sections, sections...)
	}
	if *graphs != "" {
		o.graphs = strings.Split(*graphs, ",")
	}
	for _, name := range o.graphs {
		if _, notCount := strconv.Atoi(name); notCount != nil && !hasRow(name) {
			return o, fmt.Errorf("no table has a graph named %q", name)
		}
	}
	o.data = instances.NewStore(o.data).Dir
	o.work, err = filepath.Abs(o.work)
	return o, err
}

// sectionsOf returns the sections that the name of a page or a section
// chooses. The empty name chooses all.
func sectionsOf(name string) (sections []string) {
	for _, b := range blocks {
		for _, s := range b.sections {
			if (name == "" || name == b.page || name == s) && !slices.Contains(sections, s) {
				sections = append(sections, s)
			}
		}
	}
	return sections
}

func measure(ctx context.Context, o options) error {
	l, err := openLab(ctx, o)
	if err != nil {
		return err
	}
	for _, b := range blocks {
		if ctx.Err() != nil || !slices.ContainsFunc(b.sections, l.chosen) {
			continue
		}
		switch text := b.text(l); {
		case text == "": // The page keeps what it has.
		case l.publishing():
			l.fail(rewrite(filepath.Join(o.docs, b.page+".md"), b.marker, text))
		default:
			fmt.Println(text)
		}
	}
	return errors.Join(append(l.failures, ctx.Err(), l.close())...)
}
