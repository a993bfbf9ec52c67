package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// A question is one section of docs/asynchrony.md. The page shows the very
// command that answers it, and that command's figure and tables.
type question struct {
	name  string
	lines []string // of the flags of cndp-actors study
}

const (
	questionGraphs = "ER235,FF250,WS250"
	questionSeeds  = 10
	scenarioFolder = "docs/scenarios"
)

const (
	shortRun      = "-effort 20000 -generations 12 -cores 16"
	bothSchedules = "-algorithms mea-ls,mea-ls:schedule=lockstep"
	everyTopology = "-vary topology=bounds,ring,star,complete,isolated"
)

var questions = []question{
	{"work", []string{"-effort 20000 -cores 16", "-vary generations=6,12,24"}},
	{"many-cores", []string{
		"-membranes 1024 -pool-size 1024 -generations 2 -effort 2000 -without dissection,multilevel,flows",
		bothSchedules, "-vary cores=1,16,64,256,1024",
	}},
	{"stragglers", []string{shortRun, bothSchedules, varyScenario("slow-4", "slow-16")}},
	{"delays", []string{shortRun, bothSchedules, varyScenario("fixed", "exponential", "pareto")}},
	{"topology", []string{shortRun, everyTopology}},
	{"topology-mea", []string{"-algorithms mea -membranes 50 -generations 500 -cores 16", everyTopology}},
	{"partitions", []string{shortRun, varyScenario("halves", "odd-even", "half-down")}},
	{"loss", []string{shortRun, bothSchedules, "-vary drop=0,0.2,0.4"}},
	{"amnesia", []string{shortRun, "-algorithms mea-ls,mea-ls:amnesia=true", "-vary crash=0,0.02,0.1"}},
}

func varyScenario(names ...string) string {
	text := "-vary scenario=none"
	for _, name := range names {
		text += "," + scenarioFolder + "/" + name + ".yaml"
	}
	return text
}

func questionBlocks() (all []block) {
	for _, q := range questions {
		all = append(all, block{"asynchrony", q.name, []string{q.name}, func(l *lab) string {
			text, err := l.answer(q)
			l.fail(err)
			return text
		}})
	}
	return all
}

// answer runs the question's study, or what is left of it, and returns its part of the page.
func (l *lab) answer(q question) (string, error) {
	if l.graphs != nil { // Its tables would lack the other graphs.
		return "", nil
	}
	lines := append([]string{fmt.Sprintf("study -instances %s -runs %d", questionGraphs, cmp.Or(l.seeds, l.scaled(questionSeeds)))}, q.lines...)
	binary, err := l.unstampedBinary()
	if err != nil {
		return "", err
	}
	dir, err := l.studyFolder(q, binary)
	if err != nil {
		return "", err
	}
	args := append(strings.Fields(strings.Join(lines, " ")), "-plot", "png", "-out", dir)
	if l.render {
		if _, err := os.Stat(dir); err != nil {
			fmt.Printf("%-50s %s\n", q.name, notRun)
			return "", nil
		}
		args = append(args, "-report-only")
	}
	// Hiding the user's cache gives the stand-ins on every machine.
	env := []string{instances.DataVariable + "=", "XDG_CACHE_HOME=" + l.scratch, "HOME=" + l.scratch, "LocalAppData=" + l.scratch}
	var out outcome
	summary, err := l.execute(job{binary: binary, args: args, env: env}, &out)
	if err != nil {
		return "", fmt.Errorf("%s: %w", q.name, err)
	}
	fmt.Printf("%-50s %s\n", q.name, out.brief())
	for _, doubt := range []string{"is unfinished", "gave up divisions"} {
		if strings.Contains(string(summary), doubt) {
			return "", fmt.Errorf("%s: the page needs whole runs of equal work:\n%s", q.name, summary)
		}
	}
	return l.present(q, lines, dir)
}

// unstampedBinary returns a program that is the same file as long as its code is the same.
func (l *lab) unstampedBinary() (string, error) {
	if l.binary != "" {
		return l.binary, nil
	}
	return l.build("unstamped", "-buildvcs=false")
}

// studyFolder names a folder for all that decides a study's runs, so that those of older code are never taken for new.
func (l *lab) studyFolder(q question, binary string) (string, error) {
	scenarios, err := filepath.Glob(filepath.Join(scenarioFolder, "*.yaml"))
	if err != nil {
		return "", err
	}
	sum := sha256.Sum256([]byte(strings.Join(q.lines, " ")))
	for _, path := range append(scenarios, binary) {
		data, err := os.ReadFile(path)
		if err != nil {
			return "", err
		}
		sum = sha256.Sum256(slices.Concat(sum[:], data))
	}
	return filepath.Join(l.work, fmt.Sprintf("%s-%x", q.name, sum[:4])), nil
}

// present copies the study's figure to the docs, and returns the text around it.
func (l *lab) present(q question, lines []string, dir string) (string, error) {
	image := "images/asynchrony-" + q.name + ".png"
	text := fmt.Sprintf("```sh\ncndp-actors %s -out runs/%s\n```\n\n![Excess breakup cost and virtual time at each level](%s)\n",
		strings.Join(lines, " \\\n  "), q.name, image)
	for _, t := range [][2]string{{"quality", "Excess breakup cost (%)"}, {"virtual-time", "Virtual time (ms)"}} {
		written, err := os.ReadFile(filepath.Join(dir, "tables", "levels-"+t[0]+".md"))
		if err != nil {
			return "", err
		}
		_, rows, _ := strings.Cut(string(written), "\n| Instance ")
		text += "\n| " + t[1] + " " + strings.ReplaceAll(rows, " (generated)", "")
	}
	if !l.publishing() {
		return text, nil
	}
	figure, err := os.ReadFile(filepath.Join(dir, "figures", "levels.png"))
	if err == nil {
		err = files.WriteBytes(filepath.Join(l.docs, filepath.FromSlash(image)), figure)
	}
	if err != nil {
		return "", err
	}
	return text, nil
}
