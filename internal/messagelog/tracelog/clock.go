package tracelog

import "github.com/cndp-actors/cndp-actors/config"

// Virtual reports whether the log's times are those of the virtual clock.
func (h *Header) Virtual() bool {
	return h.Clock == string(config.VirtualClock) || h.Schedule == string(config.Simulated)
}

// ClockName returns "virtual" or "real".
func (h *Header) ClockName() string {
	if h.Virtual() {
		return "virtual"
	}
	return "real"
}
