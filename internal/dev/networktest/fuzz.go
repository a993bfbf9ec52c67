package networktest

import (
	"hash/crc32"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// Fuzz runs [CheckIDs] on the samples of a format, and on mutants of them.
func Fuzz(f *testing.F, format string, seeds []Sample) {
	const mutants = 6
	for _, s := range seeds {
		if format == "" || s.Format == format {
			for _, text := range Mutants(s.Text, mutants) {
				f.Add(text)
			}
		}
	}
	f.Fuzz(func(t *testing.T, text string) { CheckIDs(t, text, network.Options{Format: format}) })
}

// CheckIDs checks that a text gives an error, or a graph with distinct ids in UTF-8.
func CheckIDs(t *testing.T, text string, options network.Options) {
	t.Helper()
	n, err := Read(text, options)
	if err != nil {
		return
	}
	seen := map[string]bool{}
	for v := range evaluator.Node(min(n.Graph.Nodes(), 1000)) {
		id := n.Graph.ID(v)
		if seen[id] || !utf8.ValidString(id) {
			t.Fatalf("the id %q is repeated or is not UTF-8", id)
		}
		seen[id] = true
	}
}

// Mutants returns the text, its first two thirds, and count copies with a few
// bytes cut, repeated or replaced. They are the same on every run, so that
// ordinary tests fuzz a little and still repeat.
func Mutants(text string, count int) []string {
	const marks = "\n\t ,;:\"'#%-.019eE<>[]{}()\\\xff"
	rng := rand.New(rand.NewPCG(uint64(crc32.ChecksumIEEE([]byte(text))), 0))
	mutants := []string{text, text[:len(text)*2/3]}
	for range count {
		mutant := text
		for range 1 + rng.IntN(3) {
			from := rng.IntN(len(mutant) + 1)
			to := min(len(mutant), from+rng.IntN(8))
			middle := [...]string{"", strings.Repeat(mutant[from:to], 2), marks[rng.IntN(len(marks)):][:1]}[rng.IntN(3)]
			mutant = mutant[:from] + middle + mutant[to:]
		}
		mutants = append(mutants, mutant)
	}
	return mutants
}

// Allocated returns the bytes that the program allocates while run runs.
func Allocated(run func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}
