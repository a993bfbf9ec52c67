package evaluator

import (
	"encoding/json"
	"fmt"
	"strings"
)

// storedQuestion is a question in the words of the command's flags.
type storedQuestion struct {
	Objective string `json:"objective"`
	Hops      int    `json:"hops,omitempty"`
	Remove    string `json:"remove"`
	Counts    string `json:"counts"` // It is for people, and is not read.
}

// MarshalJSON writes the question as every stored file states it:
// {"objective":"pairs","hops":3,"remove":"nodes","counts":"pairs within 3 hops"}.
func (q Question) MarshalJSON() ([]byte, error) {
	return json.Marshal(storedQuestion{Objective: q.Objective(), Hops: q.Hops, Remove: q.Element() + "s", Counts: q.Counted()})
}

// UnmarshalJSON reads what [Question.MarshalJSON] writes, and refuses a question that is not offered.
func (q *Question) UnmarshalJSON(text []byte) error {
	var stored storedQuestion
	if err := json.Unmarshal(text, &stored); err != nil {
		return err
	}
	read := Question{Largest: stored.Objective == "largest", Hops: stored.Hops, Links: stored.Remove == "links"}
	if read.Objective() != stored.Objective || read.Element()+"s" != stored.Remove {
		return fmt.Errorf("no question has the objective %.40q and removes %.40q", stored.Objective, stored.Remove)
	}
	*q = read
	return q.Validate()
}

// Objective returns "pairs" or "largest", which is also the name of the field
// that holds [Question.Value] in stored files.
func (q Question) Objective() string {
	if q.Largest {
		return "largest"
	}
	return "pairs"
}

// Phrase names the question among other facts of a run: "largest component", or "connected pairs, removing links".
func (q Question) Phrase() string {
	if q.Links {
		return q.Counted() + ", removing links"
	}
	return q.Counted()
}

// Column returns the name of a table's column of [Question.Value]: "pairs", "largest" or "pairs_within_3_hops".
func (q Question) Column() string {
	if q.Hops > 0 {
		return strings.ReplaceAll(q.Counted(), " ", "_")
	}
	return q.Objective()
}

// Pairs undoes [Question.Value].
func (q Question) Pairs(value int64) int64 {
	if q.Largest {
		return PairsAmong(int(value))
	}
	return value
}
