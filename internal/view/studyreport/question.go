package studyreport

import (
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/study"
)

// asked returns the study's question, or "" for the paper's, which goes without saying.
func (r *report) asked() string {
	if q := r.study.Question(); q != (evaluator.Question{}) {
		return q.Phrase()
	}
	return ""
}

// titled adds the question to a title, since a table or a figure is often passed on alone.
func (r *report) titled(title string) string {
	if r.asked() == "" {
		return title
	}
	return title + ": " + r.asked()
}

// withQuestion adds the question to the rows of a CSV file, as their last column.
func (r *report) withQuestion(rows [][]string) [][]string {
	if r.asked() == "" {
		return rows
	}
	rows[0] = append(rows[0], "question")
	for i := 1; i < len(rows); i++ {
		rows[i] = append(rows[i], r.asked())
	}
	return rows
}

// counted returns what is counted, for the label of an axis.
func (r *report) counted() string {
	counted := r.study.Question().Counted()
	return strings.ToUpper(counted[:1]) + counted[1:]
}

// columnName begins the names of a measure's columns.
func (r *report) columnName(m study.Measure) string {
	switch q := r.study.Question(); {
	case m != study.Pairs:
		return columnNames[m]
	case q.Largest:
		return q.Column()
	default:
		return "fewest_" + q.Column()
	}
}

func (r *report) qualityMeasures() []study.Measure {
	measures := []study.Measure{study.Breakup, study.Excess, study.Pairs}
	if r.study.Question().Largest {
		measures = append(measures, study.Cost)
	}
	return measures
}

// tabulated returns the measures by which the tables compare algorithms.
func (r *report) tabulated() []study.Measure {
	if slices.ContainsFunc(r.study.Contenders, limited) {
		return []study.Measure{study.IGD, study.HV, study.Cost}
	}
	return []study.Measure{study.IGD, study.HV}
}

func limited(c study.Contender) bool { return c.Config.Largest.IsSet() }

// f1Label names the first of the paper's objectives, which counts pairs under every question.
func f1Label(q evaluator.Question) string {
	if q.Largest {
		return "f1, the largest component's share of the pairs"
	}
	return "f1, share of the " + strings.TrimPrefix(q.Counted(), "connected ")
}
