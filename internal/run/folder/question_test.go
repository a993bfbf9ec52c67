package folder

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

var otherQuestions = []evaluator.Question{{Largest: true}, {Hops: 2}, {Links: true}}

// asked returns a problem with uneven costs whose last variable is protected, and a true front of it.
func asked(t *testing.T, q evaluator.Question, g *evaluator.Graph) (*evaluator.Problem, evaluator.Front) {
	n, rng := must.Value(q.Problem(g, nil))(t).Variables(), rand.New(rand.NewPCG(1, 2))
	costs := make([]float64, n)
	for v := range costs {
		costs[v] = float64(1+rng.IntN(30)) / 10
	}
	p := must.Value(q.Problem(g, costs, evaluator.Node(n-1)))(t)
	set, e := evaluator.NewSet(n), evaluator.New(p)
	solutions := []evaluator.Solution{{Point: e.Evaluate(set), Removed: set}}
	for _, v := range rng.Perm(n - 1) {
		set = slices.Clone(set)
		if set.Add(evaluator.Node(v)); v%5 == 0 {
			set.Delete(rng.Int32N(int32(n)))
		}
		solutions = append(solutions, evaluator.Solution{Point: e.Evaluate(set), Removed: set})
	}
	return p, evaluator.NewFront(solutions)
}

func TestEveryQuestionIsSavedAndOpened(t *testing.T) {
	for _, q := range otherQuestions {
		for _, g := range []*evaluator.Graph{fronttest.Random(t, 70, 150).Graph(), fronttest.Clique(t, fronttest.Awkward).Graph()} {
			p, front := asked(t, q, g)
			in := result.Input{Name: "g", Source: "file", Problem: p}
			// The random graph has coordinates, and is thinned, so that some of its sets come from front.bin.
			thinned := g.Nodes() == 70
			if thinned {
				in.Coordinates = &network.Coordinates{Points: slices.Repeat([]network.Point{{X: 1, Y: 2}}, g.Nodes())}
			}
			f := claim(t, t.TempDir(), in)
			if thinned {
				f.encoder.ListLimit = 1000
			}
			if saved := save(t, f, front); saved.Failures != nil || saved.Thinned() != thinned {
				t.Errorf("%s: thinned is %v, and the failures are %v", q.Phrase(), saved.Thinned(), saved.Failures)
			}
			wantRun(t, f.Path(), in, front)
		}
	}
}

func TestEveryQuestionIsRecomputedBeforeItIsSaved(t *testing.T) {
	g := fronttest.Random(t, 70, 150).Graph()
	for _, q := range otherQuestions {
		p, front := asked(t, q, g)
		front[0].Pairs++
		_, err := claim(t, t.TempDir(), result.Input{Problem: p}).Save(&actors.Result{Front: front}, program)
		wantError(t, err, "point 0 claims")

		p, front = asked(t, q, g)
		front[1].Removed.Add(evaluator.Node(p.Variables() - 1))
		_, err = claim(t, t.TempDir(), result.Input{Problem: p}).Save(&actors.Result{Front: front}, program)
		wantError(t, err, "removes the protected "+q.Element())
	}
}

// On a ring, nodes and links are equally many, so only the question tells these problems apart.
func TestFilesOfOneQuestionAreNotTakenForAnother(t *testing.T) {
	g := must.Value(evaluator.NewGraph([]string{"a", "b", "c", "d"}, []evaluator.Edge{{0, 1}, {1, 2}, {2, 3}, {3, 0}}))(t)
	plain := must.Value(evaluator.NewProblem(g, nil))(t)
	saveIntact := func(p *evaluator.Problem) string {
		f := claim(t, t.TempDir(), result.Input{Problem: p})
		save(t, f, evaluator.Front{{Point: evaluator.Point{Pairs: p.IntactPairs()}, Removed: evaluator.NewSet(4)}})
		return f.Path()
	}
	plainDir := saveIntact(plain)
	for _, q := range otherQuestions {
		p := must.Value(q.Problem(g, nil))(t)
		if checkpoint.New(testRun, plain).Of(p) || !checkpoint.New(testRun, p).Of(p) {
			t.Errorf("%s: a checkpoint's fingerprint misses the question", q.Phrase())
		}
		dir := saveIntact(p)
		write(t, read(t, plainDir, result.WholeFrontFile), dir, result.WholeFrontFile)
		wantError(t, must.Value(result.Open(dir))(t).Warning, "not the front")
		write(t, read(t, plainDir, result.NetworkFile), dir, result.NetworkFile)
		_, err := result.Open(dir)
		wantError(t, err, "not of the question")
	}
}

func TestChangedLinksAreNoticed(t *testing.T) {
	g := must.Value(evaluator.NewGraph([]string{"a", "b", "c"}, []evaluator.Edge{{0, 1}, {1, 2}}))(t)
	f := claim(t, t.TempDir(), result.Input{Problem: must.Value(evaluator.Question{Links: true}.Problem(g, nil))(t)})
	save(t, f, evaluator.Front{{Point: evaluator.Point{Cost: 1, Pairs: 1}, Removed: evaluator.NewSet(2, 0)}})
	text := read(t, f.Path(), result.ResultFile)
	for list, message := range map[string]string{
		`[["b","a"]]`: "", `["a","b"]`: "no list of links", `[["a","c"]]`: "changed", `[["z","b"]]`: "changed",
		`[["a","b","c"]]`: "changed", `[["a","b"],["b","a"]]`: "changed", `[]`: "changed",
	} {
		changed := strings.Replace(text, `[["a","b"]]`, list, 1)
		must.Succeed(t, os.WriteFile(filepath.Join(f.Path(), result.ResultFile), []byte(changed), 0o666))
		if _, err := must.Value(result.Open(f.Path()))(t).Solution(0); message == "" {
			must.Succeed(t, err)
		} else {
			wantError(t, err, message)
		}
	}
}

func TestTheEstimateKnowsThatNearPairsAreDear(t *testing.T) {
	g, cfg := fronttest.Random(t, 2000, 8000).Graph(), config.Default()
	cfg.Algorithm, cfg.Membranes, cfg.Generations = config.MEA, 4, 1
	p := must.Value(evaluator.Question{Hops: 4}.Problem(g, nil))(t)
	found := must.Value(actors.Run(t.Context(), p, cfg))(t)
	var work int64
	for _, s := range found.Front {
		var last int64
		evaluator.New(p).EvaluateWhile(s.Removed, func(done int64) bool { last = done; return true })
		work += last
	}
	at := found.History[len(found.History)-1]
	if at.FrontWork < work/2 || at.FrontWork > 2*work {
		t.Errorf("the front takes %d edge visits, and %d are expected", work, at.FrontWork)
	}
	f, without := claim(t, t.TempDir(), result.Input{Problem: p}), at
	without.FrontWork = 0
	if f.Estimate(at) <= f.Estimate(without) {
		t.Error("the estimate leaves that work out")
	}
}
