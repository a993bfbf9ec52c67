package report

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

func TestSVGNamesTheGraphAndTheKnee(t *testing.T) {
	runs := []*Run{randomRun(t, 1, 0, 1), randomRun(t, 30, 40, 1), randomRun(t, 300, 400, 150)}
	for i, name := range fronttest.Awkward {
		r := runs[i%len(runs)]
		r.Name = name
		var file bytes.Buffer
		if err := r.WritePlot(&file, chart.SVG); err != nil {
			t.Fatal(err)
		}
		var image struct {
			Text []string `xml:"g>text"`
		}
		if err := xml.Unmarshal(file.Bytes(), &image); err != nil {
			t.Fatalf("%q: %v", name, err)
		}
		knee := r.Front[evaluator.Knee(r.Front.Points())]
		for _, want := range []string{escape.Short(name, 40), fmt.Sprintf("Knee: cost %v leaves %s", r.Problem.Amount(knee.Cost), numfmt.Counted(knee.Pairs, "connected pair"))} {
			if !slices.Contains(image.Text, want) {
				t.Errorf("the plot says %q, without %q", image.Text, want)
			}
		}
	}
}

func TestPNGShowsTheFrontAndTheKnee(t *testing.T) {
	var file bytes.Buffer
	if err := randomRun(t, 60, 80, 10).WritePlot(&file, chart.PNG); err != nil {
		t.Fatal(err)
	}
	image, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	pixels := map[color.Color]int{}
	for y := 0; y < image.Bounds().Dy(); y += 2 {
		for x := 0; x < image.Bounds().Dx(); x += 2 {
			pixels[color.RGBAModel.Convert(image.At(x, y))]++
		}
	}
	if pixels[frontColour] < 200 || pixels[kneeColour] < 50 {
		t.Errorf("%d pixels of the front and %d of the knee", pixels[frontColour], pixels[kneeColour])
	}
}

func TestThePlotNamesWhatIsCountedAndRemoved(t *testing.T) {
	for q, words := range map[evaluator.Question][]string{
		{Largest: true}: {"Largest component, in nodes", "a largest component of"},
		{Hops: 2}:       {"Pairs within 2 hops", "Cost of the removed nodes"},
		{Links: true}:   {"Connected pairs", "Cost of the removed links"},
	} {
		var file bytes.Buffer
		must.Succeed(t, askedRun(t, q).WritePlot(&file, chart.SVG))
		for _, want := range words {
			if !strings.Contains(file.String(), want) {
				t.Errorf("the plot for %+v lacks %q", q, want)
			}
		}
	}
}
