package evaluator_test

import (
	"encoding/json"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestQuestionsSurviveJSON(t *testing.T) {
	for want, q := range map[string]evaluator.Question{
		`{"objective":"pairs","remove":"nodes","counts":"connected pairs"}`:              {},
		`{"objective":"largest","remove":"nodes","counts":"largest component"}`:          {Largest: true},
		`{"objective":"pairs","hops":3,"remove":"nodes","counts":"pairs within 3 hops"}`: {Hops: 3},
		`{"objective":"pairs","remove":"links","counts":"connected pairs"}`:              {Links: true},
	} {
		var read evaluator.Question
		text, err := json.Marshal(q)
		if err != nil || string(text) != want || json.Unmarshal(text, &read) != nil || read != q {
			t.Errorf("%+v is written as %s and read as %+v; error %v", q, text, read, err)
		}
	}
	for _, text := range []string{
		`{}`, `7`, `{"objective":"diameter","remove":"nodes"}`, `{"objective":"pairs","remove":"cycles"}`,
		`{"objective":"largest","hops":2,"remove":"nodes"}`, `{"objective":"pairs","hops":-1,"remove":"nodes"}`,
	} {
		if json.Unmarshal([]byte(text), new(evaluator.Question)) == nil {
			t.Errorf("%s is read as a question", text)
		}
	}
}
