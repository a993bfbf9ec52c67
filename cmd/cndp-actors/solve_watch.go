package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/replay"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/watch"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
)

// replayFile is the name of the page that -watch leaves in a run's folder.
const replayFile = "replay.html"

// watching is what a job holds for -watch. Without the flag it is nil, and its methods do nothing.
type watching struct {
	live   *replay.Live
	server *watch.Server
	name   string // of the replay's file
	saved  string // the replay's path, once it is written
}

func (s *solveFlags) validateSets() error {
	if s.trace.Sets && s.trace.Path == "" && !s.watch {
		return errors.New("-trace-sets needs -trace FILE or -watch")
	}
	return nil
}

// serveLivePage opens the port of -watch.
func (j *job) serveLivePage() error {
	if !j.watch {
		return nil
	}
	if j.config.Algorithm.Direct() {
		return fmt.Errorf("-algorithm %s sends no messages for -watch to show", j.config.Algorithm)
	}
	header, err := tracelog.HeaderOf(j.describeRun(), trace.Options{Sets: j.trace.Sets})
	if err != nil {
		return err
	}
	live := replay.NewLive(&header)
	server, err := watch.Serve(live)
	if err != nil {
		live.Stop()
		return err
	}
	j.watching = &watching{live: live, server: server, name: replayFile}
	if j.resumed != nil {
		j.watching.name = unusedReplayName(j.folder.Path())
	}
	return nil
}

// unusedReplayName numbers the replay of a resumed run. It shows only what follows the
// checkpoint, so it cannot take the place of an earlier one, as the other results do.
func unusedReplayName(dir string) string {
	name := replayFile
	for part := 2; ; part++ {
		if _, err := os.Lstat(filepath.Join(dir, name)); err != nil {
			return name
		}
		name = fmt.Sprintf("replay-%d.html", part)
	}
}

// views returns the replay, for the run's folder.
func (w *watching) views() []folder.View {
	if w == nil {
		return nil
	}
	return []folder.View{{Name: w.name, Write: func(out io.Writer, _ *folder.Saved) error {
		w.live.Stop()
		return w.live.WriteReplay(out)
	}}}
}

// begin prints the page's address, and returns the options that feed it.
func (w *watching) begin(con console) []actors.Option {
	if w == nil {
		return nil
	}
	con.notef("Watch   %s", w.server.Address())
	return []actors.Option{actors.WithWatcher(w.live)}
}

// replayIn notes whether the replay was saved, and returns its path if so.
func (w *watching) replayIn(saved *folder.Saved) string {
	if w == nil || !slices.Contains(saved.Files, w.name) {
		return ""
	}
	w.saved = filepath.Join(saved.Dir, w.name)
	return w.saved
}

// end tells the pages that the run is over, and closes the port.
func (w *watching) end(con console) {
	if w == nil {
		return
	}
	w.live.Stop()
	ending := "The run has ended, and saved no replay. This page works until you close or reload it."
	if w.saved != "" {
		ending = "The run has ended. This page works until you close or reload it, and the replay is saved as " + w.saved + "."
	}
	w.live.End(ending)
	w.server.Close()
	// Many runs are over before anyone can click on their address.
	if w.saved != "" && !w.server.Visited() {
		con.notef("note: the run ended before its live page was opened; open %s to replay it, or watch a longer run, as with -time 1m", w.saved)
	}
}
