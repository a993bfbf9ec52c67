package traceexport

import (
	"bufio"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/replay"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const replaySignature = replay.Signature

// replayPage is the collector of the page that replays a run.
type replayPage struct{ recording *replay.Recording }

func newReplay(window *tracelog.Window, limit int) collector {
	return &replayPage{replay.NewRecording(window, limit)}
}

func (p *replayPage) add(r *trace.Record) { p.recording.Add(r) }

func (p *replayPage) omission() string {
	if omission := p.recording.Omission(); omission != "" {
		return omission + "; " + narrowerWindow
	}
	return ""
}

func (p *replayPage) write(out *bufio.Writer, log *tracelog.Log) error {
	return p.recording.WritePage(out, log, p.omission())
}
