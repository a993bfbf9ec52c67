package chart

import (
	"errors"
	"strings"
)

// Format is the file format of a plot. It is a [flag.Value].
type Format int

// The formats of a plot.
const (
	SVG Format = iota
	PNG
)

// String returns the format's file extension, without the dot.
func (f Format) String() string {
	if f == PNG {
		return "png"
	}
	return "svg"
}

// Set parses a format's name.
func (f *Format) Set(name string) error {
	for _, known := range []Format{SVG, PNG} {
		if strings.EqualFold(name, known.String()) {
			*f = known
			return nil
		}
	}
	return errors.New("want svg or png")
}
