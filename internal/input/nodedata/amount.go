package nodedata

import (
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// amount is a cost as a sheet shows it, such as "€ 1.250,50".
type amount struct {
	digits string // with points and commas
	unit   string
}

var (
	amountForm = regexp.MustCompile(`^([-−+]?)(\p{Sc}|[A-Z]{1,2}\$|[A-Z]{3} )? ?([-−+]?)([\d.,]*\d[.,]?(?:[eE][-+]?\d+)?|\d{1,3}(?:[ '’_]\d{3})+(?:[.,]\d+)?) ?(\p{Sc}| [A-Z]{3})?$`)
	oddSpaces  = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ")
	groupMarks = strings.NewReplacer(" ", "", "'", "", "’", "", "_", "", "−", "-")
	// eitherWay matches a number whose mark may be decimal or may group thousands.
	eitherWay = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	groupedBy = map[string]*regexp.Regexp{
		",": regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$`),
		".": regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`),
	}
)

func parseAmount(cell string) (amount, bool) {
	// Nearly every cost is plain digits with at most one point, and a table may hold millions.
	before, after, pointed := strings.Cut(cell, ".")
	_, whole := parse.WholeNumber(before)
	if _, fraction := parse.WholeNumber(after); whole && (fraction || !pointed) {
		return amount{digits: cell}, true
	}
	m := amountForm.FindStringSubmatch(oddSpaces.Replace(cell))
	if m == nil {
		return amount{}, false
	}
	return amount{digits: groupMarks.Replace(m[1] + m[3] + m[4]), unit: strings.TrimSpace(m[2] + m[5])}, true
}

func isAmount(cell string) bool { _, ok := parseAmount(cell); return ok }

// decimalMark returns the mark that the amount shows to be decimal, if it shows one.
func (a amount) decimalMark() string {
	last := strings.LastIndexAny(a.digits, ".,")
	if last < 0 || len(a.digits)-last == len(".000") && eitherWay.MatchString(a.digits) {
		return ""
	}
	mark := a.digits[last : last+1]
	if strings.Count(a.digits, mark) > 1 {
		return otherMark(mark)
	}
	return mark
}

func otherMark(mark string) string {
	if mark == "." {
		return ","
	}
	return "."
}

// value reads the amount as a cost.
func (a amount) value(decimal string) (float64, error) {
	digits := a.digits
	if group := otherMark(decimal); strings.Contains(digits, group) {
		if !groupedBy[group].MatchString(digits) {
			return 0, fmt.Errorf("is not a number with %q as its decimal mark; see -decimal", decimal)
		}
		digits = strings.ReplaceAll(digits, group, "")
	}
	x, ok := parse.Number(digits)
	if !ok || x < 0 {
		return 0, errNotACost
	}
	return math.Abs(x), nil
}
