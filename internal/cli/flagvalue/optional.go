// Package flagvalue adds to the flag package a number that may be absent, a percentage, a list,
// and ways to ask which flags were given, what they take and what they hold.
package flagvalue

import (
	"errors"
	"flag"
	"strconv"
)

// Optional returns a flag for a number that may be absent. Empty text means nil.
func Optional(number **float64) flag.Getter { return optional{number} }

type optional struct{ number **float64 }

func (v optional) Set(text string) error {
	if text == "" {
		*v.number = nil
		return nil
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return errors.New("it must be a number, such as 50 or 12.5")
	}
	*v.number = &x
	return nil
}

func (v optional) String() string {
	if v.number == nil || *v.number == nil {
		return ""
	}
	return strconv.FormatFloat(**v.number, 'f', -1, 64)
}

func (v optional) Get() any {
	if *v.number == nil {
		return ""
	}
	return **v.number
}
