package traceexport_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceexport"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

type exported struct{ path, text, omission string }

func export(t *testing.T, name string, log []byte, window tracelog.Window, limit int) exported {
	t.Helper()
	kind := traceexport.Kinds[slices.IndexFunc(traceexport.Kinds, func(k traceexport.Kind) bool { return k.Name == name })]
	e, err := kind.New(filepath.Join(t.TempDir(), "export."+name), &window, limit)
	must.Succeed(t, err)
	must.Succeed(t, e.Save(nil, tracetest.Read(t, log, e.Add)))
	text, err := os.ReadFile(e.Path)
	must.Succeed(t, err)
	if _, err := kind.New(e.Path, &window, limit); err != nil {
		t.Errorf("an export cannot be repeated: %v", err)
	}
	return exported{e.Path, string(text), e.Omission()}
}
