package study

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
)

const (
	// unsetLevel leaves the varied flag as it would be without -vary.
	unsetLevel = "default"
	maxLevels  = 100
)

// Variation is a search flag and the levels at which every algorithm runs. The
// zero value varies nothing. A *Variation is a [flag.Value].
type Variation struct {
	Flag   string
	Levels []string
}

// String returns the variation as [Variation.Set] reads it.
func (v *Variation) String() string {
	if v.Flag == "" {
		return ""
	}
	return v.Flag + "=" + strings.Join(v.Levels, ",")
}

// Set reads FLAG=LEVEL,LEVEL.
func (v *Variation) Set(text string) error {
	name, list, _ := strings.Cut(text, "=")
	name = strings.ToLower(strings.TrimLeft(strings.TrimSpace(name), "-"))
	levels, flags := splitLevels(list), searchFlags(new(config.Config))
	switch {
	case v.Flag != "":
		return errors.New("a study varies one flag; give a second to the algorithms, as in -algorithms mea-ls:schedule=async,mea-ls:schedule=lockstep")
	case len(levels) == 0:
		return errors.New("it must have the form FLAG=LEVEL,LEVEL, as in drop=0,0.2,0.4")
	case flags.Lookup(name) == nil:
		return fmt.Errorf("%q is no flag of the search%s", name, suggest.Hint(name, suggest.Flags(flags)))
	case len(levels) > maxLevels:
		return fmt.Errorf("it has %d levels, and may have %d", len(levels), maxLevels)
	}
	for i, level := range levels {
		if slices.Contains(levels[:i], level) {
			return fmt.Errorf("the level %s is listed twice", level)
		}
	}
	*v = Variation{name, levels}
	return nil
}

// splitLevels leaves the commas between brackets alone, since a level may be a scenario in YAML.
func splitLevels(list string) []string {
	levels, depth := []string{""}, 0
	for _, r := range list {
		switch r {
		case '[', '{':
			depth++
		case ']', '}':
			depth--
		}
		if r == ',' && depth <= 0 {
			levels = append(levels, "")
		} else {
			levels[len(levels)-1] += string(r)
		}
	}
	return trimmed(levels)
}

// TakesFiles reports whether the levels may be the names of files.
func (v *Variation) TakesFiles() bool { return takesFile(v.Flag) }

// apply returns a contender for each level, or c alone if nothing is varied.
func (v *Variation) apply(c Contender) ([]Contender, error) {
	if v.Flag == "" {
		return []Contender{c}, nil
	}
	contenders := make([]Contender, len(v.Levels))
	for i, level := range v.Levels {
		contenders[i] = Contender{Name: c.Algorithm + ":" + v.Flag + "=" + level, Algorithm: c.Algorithm, Level: level, Config: c.Config}
		if v.Flag == "algorithm" {
			contenders[i].Algorithm = level
		}
		if level == unsetLevel {
			continue
		}
		if err := setSearchFlag(&contenders[i].Config, v.Flag, level); err != nil {
			return nil, fmt.Errorf("vary: %w", err)
		}
	}
	return contenders, nil
}

// pairs returns the cells that are tested against each other, among those of so
// many contenders and then of so many tools. Without a variation, each is tested
// against the first. With one, each level is tested against its algorithm's first
// level, and across the algorithms, each is tested against the first at its level.
func (v *Variation) pairs(contenders, tools int) (along, across []pair) {
	levels := len(v.Levels)
	for i := 1; i < contenders+tools; i++ {
		if levels == 0 || i >= contenders {
			along = append(along, pair{0, i})
			continue
		}
		if level := i % levels; level > 0 {
			along = append(along, pair{i - level, i})
		}
		if i >= levels {
			across = append(across, pair{i % levels, i})
		}
	}
	return along, across
}
