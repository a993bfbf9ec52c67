package traceanalysis_test

import (
	"encoding/json"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func TestConversationsHoldEveryMessageOfTheirDivisions(t *testing.T) {
	c := tracetest.Disturbed()
	c.Generations = 8
	log, _ := tracetest.Run(t, c)
	records, summary := tracetest.Records(t, log), summarise(t, log, tracelog.Window{})
	messages := map[int64]int{}
	for _, r := range records {
		messages[r.Division]++
	}
	delete(messages, 0)
	var adopted, admitted, removed int64
	for division, want := range messages {
		question := traceanalysis.ConversationOf(&tracelog.Window{Division: division})
		for i := range records {
			question.Add(&records[i])
		}
		said := must.Value(question.Answer(&tracelog.Log{}))(t).(*traceanalysis.Conversation)
		adopted, admitted, removed = adopted+said.Adopted, admitted+said.Admitted, removed+said.Removed
		var decoded struct{ Messages []struct{ Division *int64 } }
		must.Succeed(t, json.Unmarshal(must.Value(json.Marshal(said))(t), &decoded))
		for _, m := range decoded.Messages {
			if m.Division != nil {
				want--
			}
		}
		if want != 0 || said.Messages[0].Type != trace.Divide {
			t.Fatalf("%d messages are missing from %v", want, said)
		}
	}
	if a := summary.Archive; adopted != summary.Outcomes[trace.Adopted] || admitted != a.Admitted || removed != a.Dissolved+a.Thinned || removed == 0 {
		t.Errorf("the conversations have %d adopted, %d admitted and %d removed, but the log %v", adopted, admitted, removed, summary)
	}
}
