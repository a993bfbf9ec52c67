package config

import (
	"flag"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func bound(t *testing.T, line string) (*Config, *flag.FlagSet) {
	t.Helper()
	c, flags := Default(), flag.NewFlagSet("", flag.ContinueOnError)
	c.Bind(flags)
	if err := flags.Parse(strings.Fields(line)); err != nil {
		t.Fatal(err)
	}
	return &c, flags
}

const everyFlag = `-algorithm MEA -schedule lockstep -seed 18446744073709551615 -generations 3 -time 1m30s -budget 0 -largest 5%
	-membranes 20 -neighbours 4 -pool-size 5 -archive-size 6 -pool-interval 7 -switch-interval 8 -delta 0.25 -rho 1e-9
	-effort 9 -without fresh,folding -cores 10 -in-flight 11 -delay 1500us -drop 0.1 -crash 0.2
	-mating np-ep -replacement Global -flip-rate 1/N -clock Virtual -dispatch serial -topology links:0-1+1-2 -amnesia
	-scenario {"down":3,"to":"50%"}`

func TestEveryFieldHasItsFlag(t *testing.T) {
	got, _ := bound(t, everyFlag)
	want := Config{
		Algorithm: MEA, Schedule: Lockstep, Seed: 1<<64 - 1, Generations: 3, Time: 90 * time.Second, Budget: new(0.0), Largest: Limit{Share: 0.05},
		Membranes: 20, Neighbours: 4, PoolSize: 5, ArchiveSize: 6, PoolInterval: 7, SwitchInterval: 8, Delta: 0.25, Rho: 1e-9,
		Effort: 9, Without: []Part{Fresh, Folding}, Cores: 10, InFlight: 11, Delay: 1500 * time.Microsecond, Drop: 0.1, Crash: 0.2,
		Mating: WithArchive, Replacement: Global, FlipRate: "1/n",
		Clock: VirtualClock, Dispatch: Serial, Topology: Topology{Shape: Linked, Links: [][2]int{{0, 1}, {1, 2}}}, Amnesia: true,
		Scenario: Scenario{{Effect: Down, To: Moment{Percent: 50}, Membranes: Group{{First: 3, Last: 3}}, Source: "as given: line 1"}},
	}
	if diff := cmp.Diff(want, *got); diff != "" {
		t.Error(diff)
	}
	byShare, _ := bound(t, "-budget 5 -budget 10%")
	if byShare.Budget != nil || *byShare.WithTotalCost(50).Budget != 5 {
		t.Errorf("a percentage gives the budget %v and the share %v", byShare.Budget, byShare.BudgetShare)
	}
	got.BudgetShare = byShare.BudgetShare // One flag sets either this or Budget.
	for field, value := range reflect.ValueOf(*got).Fields() {
		if value.IsZero() {
			t.Errorf("no flag here sets %s", field.Name)
		}
	}
}

func TestImpossibleParametersAreNamedByTheirFlags(t *testing.T) {
	for _, line := range []string{
		"-algorithm best", "-schedule soon", "-generations -1", "-time -1s", "-budget -1", "-budget NaN", "-budget Inf",
		"-budget -1%", "-budget 101%", "-budget NaN%", "-drop 101%",
		"-membranes 1", "-membranes 99999999", "-neighbours 11 -membranes 10", "-pool-size 11 -membranes 10",
		"-archive-size 1", "-pool-interval -1", "-switch-interval -1", "-switch-interval 5", "-delta 1.1", "-delta NaN", "-rho -1",
		"-effort -1", "-effort 5 -algorithm mea", "-without fresh,air", "-cores -1", "-in-flight -1",
		"-delay -1ms", "-drop 1.5", "-crash -0.1",
		"-clock slow", "-clock real -schedule simulated", "-dispatch both", "-topology links:0-24", `-scenario {"down":24}`,
	} {
		c, _ := bound(t, line)
		name := strings.Fields(line)[0][1:]
		if _, err := c.Resolve(100, 200); err == nil || !strings.HasPrefix(err.Error(), name+" ") {
			t.Errorf("%s: got %v", line, err)
		}
	}
}

func resolved(t *testing.T, c Config, nodes int) Config {
	t.Helper()
	c, err := c.Resolve(nodes, 2*nodes)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestThePapersSizes(t *testing.T) {
	for nodes, want := range map[int][3]int{
		500: {300, 2500, 450}, 501: {400, 4000, 600}, 1000: {400, 4000, 600}, 2500: {500, 6000, 750}, 5000: {600, 7500, 900},
	} {
		mea, _ := bound(t, "-algorithm mea")
		c := resolved(t, *mea, nodes)
		if got := [3]int{c.Membranes, c.Generations, c.ArchiveSize}; got != want {
			t.Errorf("%d nodes: membranes, generations and archive are %v, want %v", nodes, got, want)
		}
	}
}

func TestTimeAloneLiftsTheLimitOnGenerations(t *testing.T) {
	for line, want := range map[string]int{"-time 1s": 0, "-time 1s -generations 5": 5, "-time 1s -algorithm mea": 0} {
		c, _ := bound(t, line)
		if got := resolved(t, *c, 100).Generations; got != want {
			t.Errorf("%s: %d generations, want %d", line, got, want)
		}
	}
}

func TestResolvingTwiceChangesNothing(t *testing.T) {
	for _, line := range []string{"", "-algorithm mea", "-time 1h", "-membranes 2", "-pool-size 900", "-neighbours 900", "-budget 3", "-without population"} {
		for _, nodes := range []int{1, 500, 1_000_000} {
			c, _ := bound(t, line)
			once := resolved(t, *c, nodes)
			if diff := cmp.Diff(once, resolved(t, once, nodes)); diff != "" {
				t.Errorf("%q on %d nodes:\n%s", line, nodes, diff)
			}
		}
	}
}
