//go:build unix

package main

import (
	"io"
	"net/http"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

// BenchmarkWatch compares the wall times of whole commands that do equal work, without and with
// -watch. A client reads all that the page would be sent, and draws nothing. A round is one pair of
// runs, in alternating order, and takes about ten seconds; -benchtime 10x evens out the noise.
func BenchmarkWatch(b *testing.B) {
	for _, c := range []struct{ algorithm, work string }{
		{"mea-ls", "-instance BA500 -generations 90"},
		{"mea", "-instance BA500"},
	} {
		b.Run(c.algorithm, func(b *testing.B) {
			line := c.work + " -algorithm " + c.algorithm
			var ratios, plain []float64
			for b.Loop() {
				seconds, watchedFirst := map[bool]float64{}, len(ratios)%2 == 1
				for _, watched := range []bool{watchedFirst, !watchedFirst} {
					seconds[watched] = timeRun(b, line, watched).Seconds()
				}
				ratios, plain = append(ratios, seconds[true]/seconds[false]), append(plain, seconds[false])
			}
			b.ReportMetric(median(plain), "s-unwatched")
			b.ReportMetric(median(ratios), "median-ratio")
			b.ReportMetric(slices.Min(ratios), "least-ratio")
			b.ReportMetric(slices.Max(ratios), "greatest-ratio")
		})
	}
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

func timeRun(b *testing.B, line string, watched bool) time.Duration {
	if line += " -out " + filepath.Join(b.TempDir(), "run"); watched {
		line += " -watch"
	}
	began := time.Now()
	p := launch(b, line)
	if watched {
		response, err := http.Get(p.await("Watch   ") + "updates")
		if err != nil {
			b.Fatal(err)
		}
		defer func() { _ = response.Body.Close() }()
		if read, err := io.Copy(io.Discard, response.Body); err != nil || read < 1000 {
			b.Fatalf("the page was sent %d bytes: %v", read, err)
		}
	}
	p.exits(statusDone)
	return time.Since(began)
}
