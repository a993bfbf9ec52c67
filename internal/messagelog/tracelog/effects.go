package tracelog

import "github.com/cndp-actors/cndp-actors/actors/trace"

// Admits reports whether the record puts its value into the archive, as the archived membrane r.To.
func Admits(r *trace.Record) bool {
	return r.Type == trace.Spawn && r.To.Role == trace.Archived && r.Value != nil
}

// Adopts reports whether the membrane r.To holds the record's value from now on.
func Adopts(r *trace.Record) bool {
	return r.To.Role == trace.Membrane && r.Value != nil && (r.Outcome == trace.Adopted || r.Type == trace.Spawn || r.Type == trace.Restore)
}

// Sequels finds the records that belong to a division without bearing its number: the
// admissions and cytolyses that its Select brings, and the restart of an actor that
// crashed on one of its messages. The zero value is ready for use.
type Sequels struct{ divisionByCause map[int64]int64 }

// Follow takes a message of a division whose sequels are wanted.
func (s *Sequels) Follow(r *trace.Record) {
	if r.Outcome == trace.Admitted || r.Outcome == trace.Crashed {
		if s.divisionByCause == nil {
			s.divisionByCause = map[int64]int64{}
		}
		s.divisionByCause[r.ID] = r.Division
	}
}

// DivisionOf returns the record's own division, or the followed one of which it is a sequel, or 0.
func (s *Sequels) DivisionOf(r *trace.Record) int64 {
	if r.Division == 0 && (r.Type == trace.Cytolysis || r.Type == trace.Restart || Admits(r) && r.Outcome == trace.Admitted) {
		return s.divisionByCause[r.Cause]
	}
	return r.Division
}

// IsEvent reports whether the record is something that happened, and passed through no mailbox.
func IsEvent(r *trace.Record) bool {
	return r.Type == trace.Spawn || r.Type == trace.Restart || r.Type == trace.Onset || r.Type == trace.Relief
}
