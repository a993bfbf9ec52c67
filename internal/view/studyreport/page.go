package studyreport

import (
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

//go:embed page.html
var pageSource string

var pageTemplate = template.Must(template.New("page").Funcs(template.FuncMap{"plain": escape.Text}).Parse(pageSource))

// maxSetting keeps the links of a large topology from filling the page.
const maxSetting = 300

// page is what page.html shows.
type page struct {
	Size, Settings string
	Notices        []string
	Wins           *table // nil in a study of levels
	Tables         []*table
	Figures        []picture
}

type picture struct {
	*figure
	Source template.URL
}

func (r *report) page() *page {
	done, _ := r.study.Count()
	var settings []string
	all := r.study.Settings()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		settings = append(settings, "-"+name+"="+escape.Short(all[name], maxSetting))
	}
	algorithms, wins := numfmt.Counted(len(r.names), "algorithm"), r.wins()
	if r.varied() {
		algorithms, wins = numfmt.Counted(len(r.algorithmNames()), "algorithm")+" · "+numfmt.Counted(len(r.levelNames()), "level"), nil
	}
	return &page{
		Size: fmt.Sprintf("%s · %s · %s · %s", numfmt.Counted(len(r.weightings[0].comparisons), "graph"),
			numfmt.Counted(len(r.weightings), "weighting"), algorithms, numfmt.Counted(done, "run")),
		Settings: strings.Join(settings, " "), Notices: r.notices(), Wins: wins, Tables: r.tables(),
	}
}

// show puts a figure into the page itself, so that the page can be sent on alone.
func (p *page) show(f *figure, image []byte, format chart.Format) {
	kind := "image/svg+xml"
	if format == chart.PNG {
		kind = "image/png"
	}
	p.Figures = append(p.Figures, picture{f, template.URL("data:" + kind + ";base64," + base64.StdEncoding.EncodeToString(image))})
}

func (p *page) write(w io.Writer) error { return pageTemplate.Execute(w, p) }
