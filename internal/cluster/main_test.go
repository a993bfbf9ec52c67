package cluster

import (
	"context"
	"crypto/tls"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

const testToken = "a token that only these tests will ever use"

// isolated runs the test in a process of its own, and reports whether this is
// that process. Starting an endpoint replaces gRPC's logger, which must not be in use.
func isolated(t *testing.T) bool {
	t.Helper()
	if os.Getenv("ISOLATED_TEST") == t.Name() {
		return true
	}
	t.Parallel()
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$", "-test.timeout=2m")
	cmd.Env = append(os.Environ(), "ISOLATED_TEST="+t.Name(), TokenVariable+"="+testToken, "GORACE=atexit_sleep_ms=0")
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return false
}

// eventually guards against a hang, and is no measure of speed.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for began := time.Now(); !holds(); time.Sleep(2 * time.Millisecond) {
		if time.Since(began) > time.Minute {
			t.Fatalf("still no %s", what)
		}
	}
}

// noteLog collects what an endpoint tells its user.
type noteLog struct {
	mu    sync.Mutex
	lines []string
}

func (d *noteLog) notef(format string, args ...any) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.lines = append(d.lines, fmt.Sprintf(format, args...))
}

// await returns what follows the text in the first line that has it, and forgets the lines up to there.
func (d *noteLog) await(t *testing.T, text string) string {
	t.Helper()
	for began := time.Now(); time.Since(began) < time.Minute; time.Sleep(2 * time.Millisecond) {
		d.mu.Lock()
		for i, line := range d.lines {
			if _, rest, ok := strings.Cut(line, text); ok {
				d.lines = d.lines[i+1:]
				d.mu.Unlock()
				return rest
			}
		}
		d.mu.Unlock()
	}
	t.Fatalf("no %q in %q", text, d.lines)
	return ""
}

// awaitServer returns when a new endpoint is done with gRPC's logger, so that the next
// may start. The connection stays open, since its end would be logged too.
func awaitServer(t *testing.T, address string) {
	t.Helper()
	conn := must.Value(tls.Dial("tcp", address, must.Value(LoadSecret(""))(t).tls()))(t)
	must.Value(conn.Read(make([]byte, 1)))(t) // the server's HTTP/2 settings
	t.Cleanup(func() { _ = conn.Close() })
}

func startWorker(t *testing.T, version string) (address string, log *noteLog) {
	t.Helper()
	log = new(noteLog)
	w := &Worker{Listen: "127.0.0.1:0", Cores: 1, Secret: must.Value(LoadSecret(""))(t), Version: version, Notef: log.notef}
	ctx, stop := context.WithCancel(context.Background())
	done := make(chan error)
	go func() { done <- w.Serve(ctx) }()
	t.Cleanup(func() {
		stop()
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	address = strings.Fields(log.await(t, "listening on "))[0]
	awaitServer(t, address)
	return address, log
}

func newCoordinator(t *testing.T, workers ...string) *Coordinator {
	t.Helper()
	c := must.Value(Listen(Options{Workers: workers}, "v1"))(t)
	t.Cleanup(c.Close)
	awaitServer(t, c.endpoint.system.Address())
	return c
}

// sample is a problem in which node 0 is protected and node 1 is free, with one division of it.
type sample struct {
	problem  *evaluator.Problem
	cfg      config.Config
	rules    membranes.Rules
	division *membranes.Division
}

func newSample(t testing.TB, algorithm config.Algorithm, nodes int) sample {
	rng := rand.New(rand.NewPCG(1, 2))
	edges := make([]evaluator.Edge, 2*nodes)
	for i := range edges {
		edges[i] = evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	g := must.Value(evaluator.NewGraph(make([]string, nodes), edges))(t)
	costs := evaluator.RandomCosts(g, 1, 0.2, 3)
	costs[1] = 0
	return sampleOf(t, must.Value(evaluator.NewProblem(g, costs, 0))(t), algorithm, 200_000)
}

// sampleOf makes a division of any problem. Only mea-ls has an effort.
func sampleOf(t testing.TB, p *evaluator.Problem, algorithm config.Algorithm, effort int64) sample {
	s := sample{problem: p, cfg: config.Default()}
	s.cfg.Algorithm, s.cfg.Membranes = algorithm, 4
	if algorithm == config.MEALS {
		s.cfg.Effort = effort
	}
	s.cfg = must.Value(membranes.Resolve(p, s.cfg))(t)
	s.rules = membranes.New(s.problem, s.cfg)
	population, candidates := s.rules.Start(new(membranes.Workspace))
	archive := s.rules.NewArchive()
	archive.Select(candidates)
	s.division = &membranes.Division{
		Number: 7, Generation: 2, Membrane: 1, Draw: 1, Subproblem: membranes.Subproblem{Bound: 1},
		Own: population[1], Mate: population[2], Archived: archive.Member(len(archive.Points()) / 2), Front: archive.Points(),
	}
	for _, i := range population {
		s.division.Standings = append(s.division.Standings, i.Point)
	}
	return s
}

func (s sample) grow() *membranes.Offspring {
	return new(s.rules.Grow(s.division, new(membranes.Workspace)))
}
