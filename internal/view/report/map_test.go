package report

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/roadlike"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// runOf returns a run whose sets are the given numbers of variables from the start of a list.
func runOf(p *evaluator.Problem, order []evaluator.Node, sizes ...int) *Run {
	var solutions []evaluator.Solution
	for _, size := range sizes {
		set := evaluator.NewSet(p.Variables(), order[:size]...)
		solutions = append(solutions, evaluator.Solution{Point: evaluator.New(p).Evaluate(set), Removed: set})
	}
	return newRun(p, evaluator.NewFront(solutions))
}

func askedRun(t *testing.T, q evaluator.Question) *Run {
	p := must.Value(q.Problem(fronttest.Random(t, 60, 75).Graph(), nil))(t)
	return runOf(p, slices.Collect(fullSet(p.Variables()).All()), 0, 5, 10, 20, 30)
}

func roadCoordinates(roads *roadlike.Network) *network.Coordinates {
	c := &network.Coordinates{System: network.Plane}
	for _, at := range roads.Places {
		c.Points = append(c.Points, network.Point{X: float64(at[0]), Y: float64(at[1])})
	}
	return c
}

// roadRun has a front that removes nothing, the planted cut, and then more and more of the other nodes.
func roadRun(t *testing.T) *Run {
	roads := roadlike.Generate(1, 5000)
	p := must.Value(evaluator.NewProblem(must.Value(roads.Graph())(t), nil))(t)
	order := slices.Clone(roads.Cut)
	for _, v := range rand.New(rand.NewPCG(1, 2)).Perm(roads.Nodes) {
		if !slices.Contains(roads.Cut, evaluator.Node(v)) {
			order = append(order, evaluator.Node(v))
		}
	}
	r := runOf(p, order, 0, len(roads.Cut), 1700, 3000)
	r.Coordinates = roadCoordinates(roads)
	return r
}

// pixels counts those of the drawing that have the colour of a CSS variable, within a square around its middle.
func pixels(page *browsertest.Page, colour string, side int) int {
	return browsertest.Eval[int](page, fmt.Sprintf(`{
		const hex = getComputedStyle(document.body).getPropertyValue("--%s").trim(), side = %d;
		const wanted = [1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16));
		const copy = new OffscreenCanvas(side, side).getContext("2d");
		copy.drawImage(network, (side - network.width) >> 1, (side - network.height) >> 1);
		const { data } = copy.getImageData(0, 0, side, side);
		let count = 0;
		for (let i = 0; i < data.length; i += 4) count += data[i] === wanted[0] && data[i + 1] === wanted[1] && data[i + 2] === wanted[2];
		count }`, colour, side))
}

func TestTheMapOpensOnTheStretchAndZoomsToWhatIsRemoved(t *testing.T) {
	r := roadRun(t)
	for v := 0; v < len(r.Coordinates.Points); v += 50 {
		r.Coordinates.Points[v] = network.Nowhere
	}
	r.Trust.Seconds, r.Trust.Evidence = 8, &trust.Evidence{Late: 6, Stretches: []trust.Stretch{{Cost: 0, Last: 8, Gain: 0.1}, {Cost: 1700, Last: 1}}}
	page := open(t, r, pageLimits)
	if note := page.Text("#map-note"); !strings.Contains(note, "100 of the 5,000 nodes") {
		t.Errorf("the note is %q", note)
	}
	if end, costs := browsertest.Eval[int](page, "Number(slider.max)"), page.Text("#strip-costs"); end != 2 || costs != "Cost 0 to 1,700" {
		t.Errorf("the slider ends at point %d, and the strips show %q", end, costs)
	}
	page.Set("#budget", "100")
	wantShown(t, page, r, r.Front[1])
	if text, command := page.Text("#trust"), page.Text("#spend code"); !strings.Contains(text, "Still improving") || command != "cndp-actors -graph g.csv -budget 100 -time 10s" {
		t.Errorf("the page says %q and %q", text, command)
	}
	for _, colour := range []string{"piece-0", "piece-9", "removed"} {
		if pixels(page, colour, 800) < 50 {
			t.Errorf("the map lacks the colour %s", colour)
		}
	}
	page.CheckModesAndWidths("map")

	names := column(page, "#solution", 2)
	wantZoomedTo := func(name string) {
		t.Helper()
		if tip, red := page.Text("#tip b"), pixels(page, "removed", 6); tip != name || red < 30 {
			t.Errorf("the middle of the map has %q and %d red pixels, want %q", tip, red, name)
		}
	}
	page.Press("#solution button", kb.ArrowDown+kb.Enter)
	wantZoomedTo(names[1])
	page.Press("#network", "n")
	wantZoomedTo(names[2])
	page.Screenshot("map-zoomed")
	page.Press("#network", kb.ArrowLeft)
	if pixels(page, "removed", 6) > 0 {
		t.Error("the arrow key did not move the map")
	}

	page.Set("#budget", "1e6")
	if end, text := browsertest.Eval[int](page, "Number(slider.max)"), page.Text("#trust"); end != 3 || !strings.Contains(text, "No late gain") {
		t.Errorf("past the stretch, the slider ends at point %d, and the page says %q", end, text)
	}
}

func TestEveryQuestionIsShownWholeOrAsBubbles(t *testing.T) {
	page := openBubbles(t)
	contracted := limits{whole: graphSize{59, 75}, listed: 60, changes: 1000}
	for q, label := range map[evaluator.Question]string{
		{Largest: true}: "Largest component", {Hops: 2}: "Pairs within 2 hops", {Links: true}: "Connected pairs",
	} {
		r := askedRun(t, q)
		for name, within := range map[string]limits{"whole": pageLimits, "contracted": contracted} {
			if q.Hops > 0 && name == "contracted" {
				continue // The page treats it as it does the largest component.
			}
			page.Visit(writePage(t, r, within))
			page.Wait(ready)
			slide(page, 3)
			wantShown(t, page, r, r.Front[3])
			if got, title := page.Text("div:has(> dd > #count) > dt"), page.Text("h1"); got != label || !strings.Contains(title, q.Element()+"s") {
				t.Errorf("%+v: the page is headed %q and counts %q", q, title, got)
			}
			if pixels(page, "removed", 800) < 50 {
				t.Errorf("%+v, %s: nothing is drawn as removed", q, name)
			}
			page.Screenshot(strings.ReplaceAll(fmt.Sprint(name, " ", q.Element(), " ", label), " ", "-"))
		}
	}
}

// openBubbles opens the page of a network that is too large for it, and checks the bubbles.
func openBubbles(t *testing.T) *browsertest.Page {
	r := roadRun(t)
	r.Coordinates = nil
	page := open(t, r, limits{whole: graphSize{1000, 1000}, listed: 200, changes: 1000})
	slide(page, 1)
	wantShown(t, page, r, r.Front[1])
	page.Screenshot("bubbles")
	sizes := browsertest.Eval[[]string](page, `{
		const pen = network.getContext("2d"), texts = [];
		pen.fillText = text => texts.push(text.replace(",", ""));
		names.click();
		texts }`)
	var want []string
	for _, size := range r.Pieces[1].Largest {
		want = append(want, strconv.Itoa(int(size)))
	}
	if len(sizes) != r.Pieces[1].Components() || !slices.Equal(sizes[:len(want)], want) {
		t.Errorf("the bubbles say %v, and the largest pieces are %v", sizes, want)
	}
	page.Click("#visit-next")
	if red := pixels(page, "removed", 4); red < 12 {
		t.Errorf("the join of the first removed node has %d red pixels", red)
	}
	return page
}

func TestCoordinatesKeepTheirShape(t *testing.T) {
	for name, c := range map[string]struct {
		system       network.System
		from, to     network.Point
		across, down float64 // as shares of the longer side
	}{
		"a plane has y upwards":   {network.Plane, network.Point{}, network.Point{X: 2, Y: 1}, 1, -0.5},
		"a drawing has it down":   {network.Screen, network.Point{}, network.Point{X: 2, Y: 1}, 1, 0.5},
		"degrees narrow north":    {network.Geographic, network.Point{Y: 59}, network.Point{X: 2, Y: 61}, 0.5, -1},
		"across the date line":    {network.Geographic, network.Point{X: 179, Y: -1}, network.Point{X: -179, Y: 1}, 1, -1},
		"across Greenwich":        {network.Geographic, network.Point{X: 359, Y: -1}, network.Point{X: 1, Y: 1}, 1, -1},
		"the greatest of numbers": {network.Plane, network.Point{X: -math.MaxFloat64}, network.Point{X: math.MaxFloat64}, 1, 0},
		"one place":               {network.Plane, network.Point{}, network.Point{}, 0, 0},
	} {
		var steps []float64
		for coded := pagePlaces(&network.Coordinates{System: c.system, Points: []network.Point{c.from, c.to}}); len(coded) > 0; {
			step, size := binary.Varint(coded)
			steps, coded = append(steps, float64(step)/placeSteps), coded[size:]
		}
		if math.Abs(steps[2]-c.across) > 1e-6 || math.Abs(steps[3]-c.down) > 1e-6 {
			t.Errorf("%s: the second place is %v from the first", name, steps[2:])
		}
	}
}

func TestTooFewCoordinatesGiveALayout(t *testing.T) {
	r := randomRun(t, 30, 40, 3)
	r.Coordinates = &network.Coordinates{Points: slices.Repeat([]network.Point{network.Nowhere}, 30)}
	r.Coordinates.Points[0] = network.Point{X: 1}
	if data := r.pageData(pageLimits); data.graph.mapped || !data.graph.laidOut || !strings.Contains(r.mapNote(data), "Only 1 of the 30") {
		t.Errorf("the page is a map: %v, and has the note %q", data.graph.mapped, r.mapNote(data))
	}
}
