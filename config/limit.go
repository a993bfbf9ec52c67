package config

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Limit is the most nodes that a component may have: a number, or a share of
// all nodes. The zero value sets no limit.
type Limit struct {
	Nodes int
	Share float64
}

// IsSet reports whether there is a limit.
func (l Limit) IsSet() bool { return l != Limit{} }

// Of returns the limit in a graph of so many nodes. A share is rounded down, but not below one node.
func (l Limit) Of(nodes int) int {
	if l.Nodes > 0 {
		return l.Nodes
	}
	// The nudge keeps a whole number, such as 29% of 100, from being rounded down by one.
	return max(1, int(l.Share*float64(nodes)*(1+1e-14)))
}

// Set reads a number of nodes, or a percentage such as 1%. Empty text sets no limit.
func (l *Limit) Set(text string) error {
	var read Limit
	var err error
	if percent, isShare := strings.CutSuffix(text, "%"); isShare {
		read.Share, err = strconv.ParseFloat(strings.TrimSpace(percent), 64)
		read.Share /= 100
	} else if text != "" {
		read.Nodes, err = strconv.Atoi(text)
	}
	if err != nil || read.validate() != nil || text != "" && !read.IsSet() {
		return errors.New("give a whole number of nodes from 1, or a share of them such as 1%")
	}
	*l = read
	return nil
}

// String returns the limit as [Limit.Set] reads it.
func (l Limit) String() string {
	switch {
	case l.Nodes != 0:
		return strconv.Itoa(l.Nodes)
	case l.Share != 0:
		const digits = 15 // fewer than a float64 holds, so that the factor leaves no trace
		return strconv.FormatFloat(100*l.Share, 'g', digits, 64) + "%"
	}
	return ""
}

// Get returns the limit as text, for [flag.Getter].
func (l Limit) Get() any { return l.String() }

func (l Limit) validate() error {
	if l.Nodes < 0 || l.Share < 0 || l.Share > 1 || math.IsNaN(l.Share) || l.Nodes != 0 && l.Share != 0 {
		return fmt.Errorf("largest is %v; it must be either a number of nodes from 1, or a share up to 100%%", l)
	}
	return nil
}
