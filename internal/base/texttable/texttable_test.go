package texttable

import "testing"

func TestLayouts(t *testing.T) {
	rows := [][]string{{"name", "n", "note"}, {"é", "1,200", ""}}
	for got, want := range map[string]string{
		Aligned(" <  > <", rows): " name      n note\n é     1,200\n",
		Markdown(rows):           "| name | n | note |\n|---|--:|--:|\n| é | 1,200 |  |\n",
	} {
		if got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}
