package studyreport

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestLaTeXSpellsEveryScript(t *testing.T) {
	for text, want := range map[string]string{
		"DMOEA-εC":  `DMOEA-$\varepsilon$C`,
		"ΑθήναΩς":   `$\mathrm{A}$$\theta$$\acute{\eta}$$\nu$$\alpha$$\Omega$$\varsigma$`,
		"Łódź":      `\L{}\'{o}d\'{z}`,
		"e\u0301_ß": `\'{e}\_\ss{}`,
		"東":         `\ifdefined\Umathchar 東\else{[U+6771]}\fi{}`,
	} {
		if got := latexText(text); got != want {
			t.Errorf("%s is spelled %s, want %s", text, got, want)
		}
	}
}

// largeTable has more rows and columns than a page holds, and names of every kind.
func largeTable() *table {
	t := &table{Title: "Table 2. IGD with βάρη", Note: "A note on 東京.", keys: 2, Header: []string{"Instance", "Runs"}}
	t.Header = append(t.Header, "mea", "DMOEA-εC", "i-moead:flip-rate=1/n:mating=np-ep:replacement=global", "degree", "exact", "WWWWMMMM")
	names := []string{hostile, "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", "αβγδεζηθικλμνξοπρςστυφχψω ΐά", "Москва", "Þórshöfn ą", strings.Repeat("roads", 20)}
	for i := range 70 {
		name := fmt.Sprintf("WS%d (generated)", 1000+i)
		if i < len(names) {
			name = names[i]
		}
		row := entries(name, "20")
		for column := range t.Header[t.keys:] {
			row = append(row, entry{Text: fmt.Sprintf("%d.%03de-03 (1.2e-04) ≈", column, i), Best: column == i%6})
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func TestADividedLaTeXTableKeepsEachEntryBesideItsKey(t *testing.T) {
	large := largeTable()
	var b strings.Builder
	must.Succeed(t, large.writeLaTeX(&b))
	source := b.String()
	floats, tabulars := strings.Count(source, `\begin{table}`), strings.Count(source, `\begin{tabular}`)
	if floats < 2 || strings.Count(source, "continued.") != floats-1 || strings.Count(source, "Instance & Runs & ") != tabulars {
		t.Fatalf("%d floats with %d tabulars:\n%s", floats, tabulars, source)
	}
	for _, row := range large.Rows {
		for _, e := range row[large.keys:] {
			line := regexp.MustCompile("(?m)^" + regexp.QuoteMeta(newLaTeXCell(row[0]).source) + " & 20 & .*" + regexp.QuoteMeta(latexText(e.Text)))
			if found := len(line.FindAllString(source, -1)); found != 1 {
				t.Fatalf("%s stands %d times beside %s", e.Text, found, row[0].Text)
			}
		}
	}
}

func TestLaTeXTablesCompileAndFitThePage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	for _, size := range []string{"10pt", "11pt", "12pt"} {
		var b strings.Builder
		b.WriteString(`\documentclass[` + size + `]{article}\begin{document}` + "\n")
		must.Succeed(t, largeTable().writeLaTeX(&b))
		b.WriteString(`\end{document}`)
		cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
		cmd.Dir = t.TempDir()
		must.Succeed(t, os.WriteFile(filepath.Join(cmd.Dir, "paper.tex"), []byte(b.String()), 0o600))
		log, err := cmd.CombinedOutput()
		if overruns := regexp.MustCompile("Overfull.*|Float too large.*").FindAll(log, -1); err != nil || overruns != nil {
			t.Errorf("at %s: %v, %s\n%s", size, err, overruns, log[max(0, len(log)-1000):])
		}
	}
}
