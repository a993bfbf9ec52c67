package cluster

import (
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestOnlyAVersionThatIdentifiesItsSourceStandsAlone(t *testing.T) {
	for version, alone := range map[string]bool{
		"v1.2.0": true, "a94148d": true, "v0.0.0-20261219012600-a94148d00000": true,
		"": false, "(devel)": false, "devel": false, "a94148d-dirty": false, "v0.0.0-20261219012600-a94148d00000+dirty": false,
	} {
		if got := must.Value(versionOf(version))(t); strings.Contains(got, "executable") == alone {
			t.Errorf("%q is compared as %q", version, got)
		}
	}
}
