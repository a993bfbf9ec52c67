package study

import (
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
)

func TestEachAlgorithmRunsAtEachLevel(t *testing.T) {
	p, err := tryPlan(t, "-instances ER235 -algorithms mea,mea-ls:schedule=lockstep -drop 0.1 -vary drop=0,default,0.4")
	check(t, err)
	if len(p.Problems) != 1 || len(p.Contenders) != 6 {
		t.Fatalf("%d problems, and the contenders %q", len(p.Problems), p.Names())
	}
	for i, c := range p.Contenders {
		schedule, drop := []config.Schedule{config.Async, config.Lockstep}[i/3], []float64{0, 0.1, 0.4}[i%3]
		if c.Config.Schedule != schedule || c.Config.Drop != drop || !c.Config.Virtual() {
			t.Errorf("%s has %+v", c.Name, c.Config)
		}
	}
}

func TestAScenarioInYAMLIsOneLevel(t *testing.T) {
	p, err := tryPlan(t, "-instances ER235 -vary", "scenario=none, [{down: 3, to: 50%}, {slow: all/2, factor: 3}]")
	check(t, err)
	if len(p.Contenders) != 2 || len(p.Contenders[1].Config.Scenario) != 2 || p.Contenders[1].Config.Algorithm != config.MEALS {
		t.Errorf("%+v", p.Contenders)
	}
}

func TestBadVariations(t *testing.T) {
	for text, want := range map[string]string{
		"drop": "FLAG=LEVEL,LEVEL", "drop=,": "FLAG=LEVEL,LEVEL", "dorp=0,1": "the nearest is drop", "drop=0,0": "the level 0 is listed twice",
	} {
		expectError(t, new(Variation).Set(text), want)
	}
	expectError(t, (&Variation{Flag: "crash"}).Set("drop=0,1"), "a study varies one flag")
	for line, want := range map[string]string{
		"-vary drop=0,2":                            "mea-ls:drop=2: drop is 2; it must be from 0 to 1",
		"-vary delay=1":                             "it must be a duration with its unit",
		"-vary scenario=nowhere.yaml":               "scenario nowhere.yaml",
		"-vary topology=-":                          "cannot take standard input",
		"-vary topology=links:0-99":                 "there is no membrane 99",
		"-vary drop=0,1 -algorithms mea:drop=0.5":   "-vary sets drop",
		"-vary algorithm=mea,moead -algorithms mea": "not both",
	} {
		_, err := tryPlan(t, "-instances ER235 "+line)
		expectError(t, err, want)
	}
}

func TestLevelsAreTestedWithinTheirAlgorithmAndAcross(t *testing.T) {
	// Two algorithms at three levels. The second begins far worse, and improves until it is as good as the first has become.
	cells := make([]Cell, 6)
	for i, start := range []float64{10, 10, 30, 50, 30, 30} {
		for k := range 8 {
			cells[i].Runs = append(cells[i].Runs, Scored{Scores: [measures]float64{Excess: start + float64(k)}})
		}
	}
	v := Variation{Flag: "drop", Levels: []string{"0", "0.1", "0.2"}}
	v.summarise(cells, 0, Excess)
	var along, across []int
	for i, cell := range cells {
		s := cell.Summaries[Excess]
		along, across = append(along, s.Sign), append(across, s.Across.Sign)
		if math.IsNaN(s.P) != (i%3 == 0) || math.IsNaN(s.Across.P) != (i < 3) {
			t.Errorf("cell %d has the tests %+v", i, s)
		}
	}
	if !slices.Equal(along, []int{0, 0, -1, 0, 1, 1}) || !slices.Equal(across, []int{0, 0, 0, -1, -1, 0}) {
		t.Errorf("the signs are %v along the levels, and %v across", along, across)
	}
	// Samples of eight that do not overlap have p = 2/12,870, and the family has four tests.
	if p := cells[2].Summaries[Excess].P; math.Abs(p-4*2.0/12870) > 1e-12 {
		t.Errorf("p is %v", p)
	}
}

func TestAChangedScenarioMakesAnotherStudy(t *testing.T) {
	files := writeFiles(t, t.TempDir(), map[string]string{"Storm.yaml": "down: 1"})
	dir, vary := t.TempDir(), "scenario=none,"+filepath.Join(files, "Storm.yaml")
	open(t, dir, "-graphs testdata/path.txt -vary", vary)
	for text, refused := range map[string]bool{"- {down: 1} # the same": false, "down: 2": true} {
		writeFiles(t, files, map[string]string{"Storm.yaml": text})
		p, err := tryPlan(t, "-graphs testdata/path.txt -vary", vary)
		check(t, err)
		if _, err = p.Open(dir, true); (err != nil) != refused || refused && !strings.Contains(err.Error(), "another topology or scenario") {
			t.Errorf("%q: %v", text, err)
		}
	}
}
