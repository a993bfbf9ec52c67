//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/run/order"
)

func TestInterruptedOrderIsSaved(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "run")
	expectRun(t, statusDone, "", "-graph", filepath.Join("..", "..", "docs", "example", "links.csv"), "-algorithm", "degree", "-out", dir)
	p := launch(t, "order "+dir+" -time 1h")
	p.await("Searching for an order")
	if err := p.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if _ = p.Wait(); p.ProcessState.ExitCode() != statusInterrupted {
		t.Fatalf("the status is %d:\n%s", p.ProcessState.ExitCode(), p.said())
	}
	saved := string(must.Value(os.ReadFile(filepath.Join(dir, order.DocumentFile)))(t))
	if !strings.Contains(saved, `"interrupted": true`) || !strings.Contains(saved, `"pairs":0,`) {
		t.Errorf("saved:\n%s", saved)
	}
}

func TestOrderRefusesHopsAsBadInput(t *testing.T) {
	dir, example := filepath.Join(t.TempDir(), "run"), filepath.Join("..", "..", "docs", "example")
	expectRun(t, statusDone, "", "-graph", filepath.Join(example, "links.csv"), "-hops", "2", "-algorithm", "degree", "-out", dir)
	expectRun(t, statusBadInput, "not for the pairs within -hops", "order", dir)
	expectRun(t, statusBadInput, "not for the pairs within -hops", "evaluate", dir, "-ranking", filepath.Join(example, "markets.txt"))
}
