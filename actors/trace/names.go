package trace

import (
	"fmt"
	"strconv"
	"time"
)

var roleNames = [...]string{"outside", "environment", "pool", "archive", "membrane", "offspring", "archived", "worker"}

// Types lists the kinds of message: those of a division in their order, then
// those that steer the run, then those of supervision and of a scenario.
func Types() []Type {
	return []Type{
		Divide, Draw, Lend, Ask, Variables, Bud, Grow, Fuse, Select, Cytolysis, Divided, Delegate, Grown, Recall,
		Start, Survey, Standing, Match, Renew, Step, Generation, Commit, Timeout, Finish, Drained, Credit, Save, Saved,
		Deposit, Recover, Restore, Spawn, Restart, Onset, Relief,
	}
}

// String returns the role's name in the log.
func (r Role) String() string {
	if int(r) < len(roleNames) {
		return roleNames[r]
	}
	return "role" + strconv.Itoa(int(r))
}

// String returns the actor's name in the log, such as "pool" or "membrane/3".
func (a Address) String() string { return string(a.appendTo(nil)) }

func (a Address) appendTo(b []byte) []byte {
	b = append(b, a.Role.String()...)
	if a.Role >= Membrane {
		b = strconv.AppendInt(append(b, '/'), a.Index, 10)
	}
	return b
}

// String renders the record as one readable line, without a line break: when
// it was received, its id and cause, its generation, who told whom what, and
// what came of it. The Lamport clock and the other times are left out.
func (r *Record) String() string { return string(r.appendReadable(nil)) }

func (r *Record) appendReadable(b []byte) []byte {
	ids := "#" + strconv.FormatInt(r.ID, 10)
	if r.Cause != 0 {
		ids += "<" + strconv.FormatInt(r.Cause, 10)
	}
	b = fmt.Appendf(b, "%9.3fms %-12s g%-3d %-13s -> %-13s %s",
		float64(r.Received)/float64(time.Millisecond), ids, r.Generation, r.From, r.To, r.Type)
	if r.Division != 0 {
		b = fmt.Appendf(b, " division=%d", r.Division)
	}
	if v := r.Value; v != nil {
		b = fmt.Appendf(b, " cost=%s %s=%d origin=%d", strconv.FormatFloat(v.Cost, 'f', -1, 64), v.countName(), v.Count(), v.Origin)
	}
	separator := " parents="
	for _, p := range r.Parents {
		b = strconv.AppendInt(append(b, separator...), p.Origin, 10)
		separator = ","
	}
	if r.Bound != nil {
		b = fmt.Appendf(b, " bound=%d", *r.Bound)
	}
	if r.Main != "" {
		b = fmt.Appendf(b, " main=%s", r.Main)
	}
	if r.Upper != nil {
		b = fmt.Appendf(b, " upper_bound=%.10g", r.Upper.Value)
	}
	if r.Set != nil {
		b = fmt.Appendf(b, " set=+%d-%d", len(r.Set.Add), len(r.Set.Drop))
	}
	if r.Event != 0 {
		b = fmt.Appendf(b, " event=%d", r.Event)
	}
	if r.Admitted > 1 {
		b = fmt.Appendf(b, " admitted=%d", r.Admitted)
	}
	if r.Kind != "" {
		b = fmt.Appendf(b, " kind=%s work=%d gain=%.3g", r.Kind, r.Work, r.Gain)
	}
	if r.Stale != 0 {
		b = fmt.Appendf(b, " stale=%d", r.Stale)
	}
	if r.Outcome != "" {
		b = fmt.Appendf(b, " [%s]", r.Outcome)
	}
	if r.Reason != "" {
		b = fmt.Appendf(b, " [%s: %s]", r.Fate, r.Reason)
	} else if r.Fate != Delivered {
		b = fmt.Appendf(b, " [%s]", r.Fate)
	}
	return b
}
