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
