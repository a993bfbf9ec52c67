package actors

import (
	"context"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

var update = flag.Bool("update", false, "rewrite the messages of the conversations in testdata; their narration must then be read again")

// conversation is a small run of mea whose log stands in testdata, one message a
// line, between lines of narration that begin with "#".
type conversation struct {
	file string
	seed uint64

	// setUp changes the common configuration, and returns the run's options.
	setUp func(t *testing.T, p *evaluator.Problem, cfg *config.Config) []Option

	// shows reports whether a log has what the narration is about. It keeps
	// -update from recording a run that has lost the subject.
	shows func(log *audit) bool

	// The file holds the messages from the first of the type from to the first
	// of the type to after it.
	from, to trace.Type
}

var conversations = []conversation{
	{
		file: "conversation.txt", seed: 1, from: trace.Start, to: trace.Drained,
		setUp: func(_ *testing.T, _ *evaluator.Problem, cfg *config.Config) []Option {
			cfg.Generations, cfg.InFlight = 2, 2
			return nil
		},
		shows: func(log *audit) bool { return log.countType(trace.Divided) == 4 },
	},
	{
		file: "division.txt", seed: 23, from: trace.Divide, to: trace.Cytolysis,
		setUp: func(*testing.T, *evaluator.Problem, *config.Config) []Option { return nil },
		shows: func(log *audit) bool {
			// The first division is adopted and archived, and dissolves one solution after all else has arrived.
			end := slices.IndexFunc(log.records, func(r trace.Record) bool { return r.Type == trace.Cytolysis })
			first := &audit{records: log.records[:end+1]}
			return log.countType(trace.Cytolysis) == 1 && first.countType(trace.Bud) == 1 &&
				first.countType(trace.Fuse) == 2 && first.countType(trace.Divided) == 1 &&
				first.count(func(r *trace.Record) bool { return r.Outcome == trace.Adopted }) > 0
		},
	},
	{
		file: "loss.txt", seed: 384, from: trace.Divide, to: trace.Divided,
		setUp: func(_ *testing.T, _ *evaluator.Problem, cfg *config.Config) []Option {
			cfg.Drop = 0.1
			return nil
		},
		shows: func(log *audit) bool {
			return log.only(func(r *trace.Record) bool { return r.Fate == trace.Dropped }, trace.Ask)
		},
	},
	{
		file: "restart.txt", seed: 47, from: trace.Divide, to: trace.Divided,
		setUp: func(_ *testing.T, _ *evaluator.Problem, cfg *config.Config) []Option {
			cfg.Crash = 0.1
			return nil
		},
		shows: func(log *audit) bool {
			return log.only(func(r *trace.Record) bool { return r.Outcome == trace.Crashed }, trace.Draw)
		},
	},
	{
		file: "amnesia.txt", seed: 47, from: trace.Divide, to: trace.Lend,
		setUp: func(_ *testing.T, _ *evaluator.Problem, cfg *config.Config) []Option {
			cfg.Crash, cfg.Amnesia = 0.1, true
			return nil
		},
		shows: func(log *audit) bool {
			return log.only(func(r *trace.Record) bool { return r.Outcome == trace.Crashed }, trace.Draw)
		},
	},
	{
		file: "commit.txt", seed: 39, from: trace.Step, to: trace.Finish,
		setUp: func(_ *testing.T, _ *evaluator.Problem, cfg *config.Config) []Option {
			cfg.Schedule, cfg.InFlight = config.Lockstep, 2
			return []Option{onVirtualClock(cfg.Seed)}
		},
		shows: func(log *audit) bool {
			first := slices.IndexFunc(log.records, func(r trace.Record) bool { return r.Type == trace.Divided })
			finish := slices.IndexFunc(log.records, func(r trace.Record) bool { return r.Type == trace.Finish })
			return log.records[first].Division == 2 && log.count(func(r *trace.Record) bool { return r.Outcome == trace.Adopted }) > 0 &&
				!slices.ContainsFunc(log.records[finish:], func(r trace.Record) bool { return r.Division != 0 })
		},
	},
	{
		file: "checkpoint.txt", seed: 1, from: trace.Generation, to: trace.Divided,
		setUp: func(_ *testing.T, _ *evaluator.Problem, cfg *config.Config) []Option {
			cfg.Generations = 2
			return []Option{WithCheckpoints(time.Microsecond, func(*State) {})}
		},
		shows: func(log *audit) bool { return log.countType(trace.Saved) > 0 },
	},
	{
		file: "recall.txt", seed: 1, from: trace.Divide, to: trace.Divided,
		setUp: func(t *testing.T, p *evaluator.Problem, cfg *config.Config) []Option {
			cfg.Schedule = config.Async
			workers := newFakeWorkers(t, p, *cfg, 1)
			workers.before = func(_ context.Context, call int64) error {
				if call == 1 {
					return errors.New("the worker is lost")
				}
				return nil
			}
			return []Option{WithWorkers(workers, true), onVirtualClock(cfg.Seed)}
		},
		shows: func(log *audit) bool { return log.countType(trace.Recall) == 2 && log.countType(trace.Grown) == 2 },
	},
}

// onVirtualClock gives a run of async or lockstep the scheduler of the simulated
// schedule, so that its messages come in one repeatable order.
func onVirtualClock(seed uint64) Option {
	return func(o *options) { o.customScheduler = virtualNetwork{newSimulatedScheduler(seed, 2, config.Parallel)} }
}

// virtualNetwork is a simulated scheduler on which a worker answers after a millisecond.
type virtualNetwork struct{ *simulatedScheduler }

func (s virtualNetwork) await(fn func()) { s.after(time.Millisecond, fn) }

func (a *audit) countType(kind trace.Type) int {
	return a.count(func(r *trace.Record) bool { return r.Type == kind })
}

// only reports whether exactly one message has a fault, and is of that type and of the first division.
func (a *audit) only(faulty func(*trace.Record) bool, kind trace.Type) bool {
	return a.count(faulty) == 1 && a.count(func(r *trace.Record) bool { return faulty(r) && r.Type == kind && r.Division == 1 }) == 1
}

// run returns the conversation's messages, as its file should have them.
func (c conversation) run(t *testing.T) (lines []string) {
	// The graph is two triangles that share the node c.
	g := must.Value(evaluator.NewGraph(strings.Fields("a b c d e"), []evaluator.Edge{{0, 1}, {0, 2}, {1, 2}, {2, 3}, {2, 4}, {3, 4}}))(t)
	p := must.Value(evaluator.NewProblem(g, nil))(t)
	cfg, log := config.Default(), new(audit)
	cfg.Algorithm, cfg.Schedule, cfg.Seed = config.MEA, config.Simulated, c.seed
	cfg.Membranes, cfg.Neighbours, cfg.PoolSize, cfg.SwitchInterval = 3, 2, 2, 2
	cfg.Generations, cfg.InFlight, cfg.Cores = 1, 1, 4
	opts := append(c.setUp(t, p, &cfg), WithTracer(log))
	log.check(t, must.Value(Run(t.Context(), p, cfg, opts...))(t))
	if !c.shows(log) {
		t.Fatalf("with seed %d the run no longer shows the subject of the conversation", c.seed)
	}
	for _, r := range log.records {
		if lines != nil || r.Type == c.from {
			if lines = append(lines, r.String()); r.Type == c.to {
				return lines
			}
		}
	}
	t.Fatalf("the log has no %s after a %s", c.to, c.from)
	return nil
}

func isNarration(line string) bool { return line == "" || line[0] == '#' }

// narrate puts the messages in the places of those of a file, and keeps its narration.
func narrate(file, messages []string) (lines []string) {
	for _, line := range file {
		if isNarration(line) {
			lines = append(lines, line)
		} else if len(messages) > 0 {
			lines, messages = append(lines, messages[0]), messages[1:]
		}
	}
	return append(lines, messages...)
}

func TestConversations(t *testing.T) {
	for _, c := range conversations {
		t.Run(c.file, func(t *testing.T) {
			path := filepath.Join("testdata", c.file)
			text := strings.ReplaceAll(string(must.Value(os.ReadFile(path))(t)), "\r\n", "\n")
			want := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
			if !strings.HasPrefix(text, "# ") {
				t.Errorf("%s does not open with what it shows", path)
			}
			got := narrate(want, c.run(t))
			if *update {
				if err := os.WriteFile(path, []byte(strings.Join(got, "\n")+"\n"), 0o644); err != nil {
					t.Fatal(err)
				}
			} else if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("(-%s +run)\n%s", path, diff)
			}
		})
	}
}
