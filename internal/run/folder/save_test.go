package folder

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// fixture is a run of chain in the first formats. Later versions must open it as it is.
var fixture = filepath.Join("..", "result", "testdata", "format1")

func TestSaveWritesEveryFileBesideTheUsersOwn(t *testing.T) {
	dir := t.TempDir()
	write(t, "mine", dir, "notes.txt")
	f := claim(t, dir, chain(t))
	saved := save(t, f, chainFront())
	f.Close()
	wantFiles(t, dir, result.WholeTableFile, result.WholeFrontFile, result.FrontFile, result.NetworkFile, "notes.txt", view.Name, result.ResultFile)
	if len(saved.Files) != 6 || saved.Failures != nil || saved.Thinned() {
		t.Errorf("got %+v", saved)
	}
	// The file is the fixture's, with the fields that its format has gained.
	want := strings.Replace(read(t, fixture, result.ResultFile), `"interrupted": false`, `"interrupted": false,
    "clock": "real",
    "adoptions": 11,
    "admissions": 12,
    "cytolyses": 13,
    "messages": 14,
    "dropped": 15,
    "abandoned": 16`, 1)
	// The last digits of a sum of products depend on the processor.
	varying := regexp.MustCompile(`"saved": ".*"|(\.\d{6})\d+`)
	if diff := cmp.Diff(varying.ReplaceAllString(want, "$1"), varying.ReplaceAllString(read(t, dir, result.ResultFile), "$1")); diff != "" {
		t.Errorf("%s (-want +got):\n%s", result.ResultFile, diff)
	}
	const table = "cost,pairs,connectivity,removed,components,largest,knee\n0,10,1,0,1,5,false\n0.1,3,0.3,1,2,3,true\n0.3,0,0,2,3,1,false\n"
	if diff := cmp.Diff(table, read(t, dir, result.FrontFile)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", result.FrontFile, diff)
	}
}

func TestSaveRefusesAWrongFront(t *testing.T) {
	for message, spoil := range map[string]func(evaluator.Front) evaluator.Front{
		"claims the cost 0.1 and 2 pairs, but its nodes give 0.1 and 3": func(f evaluator.Front) evaluator.Front { f[1].Pairs--; return f },
		"claims the cost 0.4 and 0 pairs, but its nodes give 0.3 and 0": func(f evaluator.Front) evaluator.Front { f[2].Cost++; return f },
		`protected node "e"`: func(f evaluator.Front) evaluator.Front { f[2].Removed.Add(4); return f },
		"does not fit":       func(f evaluator.Front) evaluator.Front { f[2].Removed.Add(5); return f },
		"out of order":       func(f evaluator.Front) evaluator.Front { slices.Reverse(f); return f },
		"empty":              func(evaluator.Front) evaluator.Front { return nil },
	} {
		dir := t.TempDir()
		f := claim(t, dir, chain(t))
		_, err := f.Save(&actors.Result{Front: spoil(chainFront())}, program)
		wantError(t, err, message)
		f.Close()
		wantFiles(t, dir)
	}
}

func TestAFailedReportKeepsTheResult(t *testing.T) {
	dir := t.TempDir()
	f := claim(t, dir, chain(t))
	if err := os.Mkdir(filepath.Join(dir, view.Name), 0o777); err != nil {
		t.Fatal(err)
	}
	saved := save(t, f, chainFront())
	f.Close()
	if len(saved.Failures) != 1 || slices.Contains(saved.Files, view.Name) {
		t.Fatalf("got %+v", saved)
	}
	wantError(t, saved.Failures[0], view.Name)
	wantRun(t, dir, chain(t), chainFront())
}

func TestThinning(t *testing.T) {
	in := result.Input{Problem: fronttest.Random(t, 300, 450)}
	front := fronttest.Front(in.Problem, 150, 150)
	type thinningRecord struct {
		Found, Kept int
		HV          float64 `json:"hv_found"`
	}
	// listed returns the size of the node lists in a saved run, and its record of thinning.
	listed := func(limit int64) (saved *Saved, size int64, record *thinningRecord) {
		f := claim(t, t.TempDir(), in)
		f.encoder.ListLimit = limit
		saved = save(t, f, front)
		wantRun(t, f.Path(), in, front)
		var stored struct {
			Thinning *thinningRecord
			Front    []struct{ Nodes json.RawMessage }
		}
		if err := json.Unmarshal([]byte(read(t, f.Path(), result.ResultFile)), &stored); err != nil {
			t.Fatal(err)
		}
		for _, at := range stored.Front[1:] {
			size += int64(len(at.Nodes) - 1) // the bracket stands for the last comma
		}
		return saved, size, stored.Thinning
	}
	_, whole, _ := listed(math.MaxInt64)
	if saved, _, record := listed(whole); saved.Thinned() || record != nil {
		t.Errorf("a front that just fits was thinned: %+v", record)
	}
	for _, limit := range []int64{whole - 1, whole / 4, 1} {
		saved, size, record := listed(limit)
		if record == nil || record.Found != len(front) || record.Kept != len(saved.Listed) || record.HV != in.Problem.HV(front.Points()) || !saved.Thinned() {
			t.Fatalf("limit %d: the record is %+v", limit, record)
		}
		if limit > 1 && (size > limit || size < limit*8/10) {
			t.Errorf("limit %d: the lists take %d bytes", limit, size)
		}
		// The sets that take a quarter of the limit at most, at six bytes a node, are among the cheap ones.
		wanted := []int{0, evaluator.Knee(front.Points()), len(front) - 1}
		for i, room := 0, limit/4; room >= 6*int64(front[i].Removed.Len()); i++ {
			wanted, room = append(wanted, i), room-6*int64(front[i].Removed.Len())
		}
		for _, i := range wanted {
			if !slices.Contains(saved.Listed, i) {
				t.Errorf("limit %d: point %d is not among %v", limit, i, saved.Listed)
			}
		}
		table, all := read(t, saved.Dir, result.FrontFile), read(t, saved.Dir, result.WholeTableFile)
		if strings.Count(table, "\n") != 1+record.Kept || strings.Count(all, "\n") != 1+len(front) {
			t.Errorf("limit %d: the tables are\n%s\n%s", limit, table, all)
		}
		for row := range strings.Lines(table) {
			if !strings.Contains(all, row) {
				t.Errorf("limit %d: the table of all points lacks %q", limit, row)
			}
		}
	}
}

func TestEstimateFollowsTheFront(t *testing.T) {
	f := claim(t, t.TempDir(), result.Input{Problem: fronttest.Random(t, 1000, 2000)})
	f.encoder.ListLimit = 60_000
	estimate := func(points int, members, changes int64) time.Duration {
		return f.Estimate(actors.Progress{FrontSize: points, FrontNodes: members, FrontChanges: changes})
	}
	rising := []time.Duration{0, estimate(0, 0, 0), estimate(100, 0, 0), estimate(100, 5000, 0), estimate(100, 20_000, 0), estimate(100, 20_000, 5000)}
	if !slices.IsSorted(rising) || len(slices.Compact(slices.Clone(rising))) < len(rising) {
		t.Errorf("the estimates do not rise: %v", rising)
	}
	if full, over := estimate(100, 20_000, 0), estimate(100, 90_000, 0); over != full {
		t.Errorf("members that result.json has no room for raise the estimate from %v to %v", full, over)
	}
}

// BenchmarkSave reports the estimate beside the time that saving takes.
func BenchmarkSave(b *testing.B) {
	for _, c := range []struct {
		name                     string
		nodes, edges, sets, most int
	}{
		{"500", 500, 700, 500, 200},
		{"5000", 5000, 25_000, 8000, 4000},
		{"5000-dense", 5000, 500_000, 500, 4500},
		{"300000", 300_000, 450_000, 300, 100_000},
		{"million", 1e6, 3e6, 40, 500_000},
		{"million-budget", 1e6, 3e6, 40, 5000},
	} {
		b.Run(c.name, func(b *testing.B) {
			in := result.Input{Problem: fronttest.Random(b, c.nodes, c.edges)}
			front := fronttest.Front(in.Problem, c.sets, c.most)
			at := actors.Progress{FrontSize: len(front)}
			for i, before := range delta.Steps(front) {
				at.FrontNodes += int64(front[i].Removed.Len())
				at.FrontChanges += int64(delta.Len(before, front[i].Removed))
			}
			var f *Folder
			var saved *Saved
			for b.Loop() {
				b.StopTimer()
				f = claim(b, b.TempDir(), in)
				if err := f.network(); err != nil {
					b.Fatal(err)
				}
				b.StartTimer()
				saved = save(b, f, front)
			}
			var size int64
			for _, name := range saved.Files {
				info, err := os.Stat(f.file(name))
				if err != nil {
					b.Fatal(err)
				}
				size += info.Size()
			}
			b.ReportMetric(float64(f.Estimate(at)), "estimated-ns")
			b.ReportMetric(float64(at.FrontChanges), "changes")
			b.ReportMetric(float64(len(front)), "found")
			b.ReportMetric(float64(len(saved.Listed)), "listed")
			b.ReportMetric(float64(size)/1e6, "MB")
		})
	}
}
