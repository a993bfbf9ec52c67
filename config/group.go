package config

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Group is a set of membranes. It is written as a comma list of numbers and
// ranges ("3,7-9,20-"), of shares of the population ("0%-25%"), or of "all".
// A step after a range takes every so-manieth membrane of it: "all/4".
type Group []Span

// Span is one part of a [Group].
type Span struct {
	// First and Last are membranes' numbers, both included. A Last of -1 is the last membrane.
	First, Last int

	// If ToPercent is above 0, the span is this share of the population, in place of First and Last.
	FromPercent, ToPercent float64

	Step int // 0 means 1
}

// Contains reports whether a membrane, in a population of so many, is in the group.
func (g Group) Contains(membrane, membranes int) bool {
	for _, s := range g {
		if first, last := s.ends(membranes); first <= membrane && membrane <= last && (membrane-first)%max(1, s.Step) == 0 {
			return true
		}
	}
	return false
}

// ends rounds a share's ends up, so that shares which meet leave no membrane out and share none.
func (s Span) ends(membranes int) (first, last int) {
	switch {
	case s.ToPercent > 0:
		at := func(percent float64) int { return int(math.Ceil(percent * float64(membranes) / 100)) }
		return at(s.FromPercent), at(s.ToPercent) - 1
	case s.Last < 0:
		return s.First, membranes - 1
	}
	return s.First, s.Last
}

// ParseGroup reads what [Group.String] writes.
func ParseGroup(text string) (Group, error) {
	var g Group
	for part := range strings.SplitSeq(text, ",") {
		s, ok := parseSpan(strings.ToLower(strings.TrimSpace(part)))
		if !ok {
			return nil, fmt.Errorf("%q names no membranes; write numbers and rising ranges such as 3,7-9,20-, a share such as 0%%-25%%, all, or all/4 for every fourth", part)
		}
		g = append(g, s)
	}
	return g, nil
}

func parseSpan(text string) (s Span, ok bool) {
	var errs [3]error
	text, step, stepped := strings.Cut(text, "/")
	if stepped {
		s.Step, errs[0] = strconv.Atoi(strings.TrimSpace(step))
	}
	first, last, isRange := strings.Cut(text, "-")
	first, last = strings.TrimSpace(first), strings.TrimSpace(last)
	switch {
	case first == "all" && !isRange:
		s.Last = -1
	case strings.HasSuffix(last, "%"):
		s.FromPercent, errs[1] = parsePercent(first)
		if s.ToPercent, errs[2] = parsePercent(last); s.ToPercent == 0 {
			return s, false
		}
	default:
		s.First, errs[1] = strconv.Atoi(first)
		if s.Last = s.First; last != "" {
			if s.Last, errs[2] = strconv.Atoi(last); s.Last < 0 {
				return s, false
			}
		} else if isRange {
			s.Last = -1
		}
	}
	return s, errs == [3]error{} && s.valid() && (!stepped || s.Step > 0)
}

func (s Span) valid() bool {
	if s.FromPercent != 0 || s.ToPercent != 0 {
		return s.Step >= 0 && 0 <= s.FromPercent && s.FromPercent < s.ToPercent && s.ToPercent <= 100
	}
	return s.Step >= 0 && s.First >= 0 && (s.Last == -1 || s.Last >= s.First)
}

func parsePercent(text string) (float64, error) {
	return strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(text, "%")), 64)
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// String returns the group as a scenario spells it.
func (g Group) String() string {
	parts := make([]string, len(g))
	for i, s := range g {
		switch {
		case s.ToPercent > 0:
			parts[i] = formatNumber(s.FromPercent) + "%-" + formatNumber(s.ToPercent) + "%"
		case s.First == 0 && s.Last < 0:
			parts[i] = "all"
		case s.Last < 0:
			parts[i] = fmt.Sprintf("%d-", s.First)
		case s.First == s.Last:
			parts[i] = strconv.Itoa(s.First)
		default:
			parts[i] = fmt.Sprintf("%d-%d", s.First, s.Last)
		}
		if s.Step > 0 {
			parts[i] += "/" + strconv.Itoa(s.Step)
		}
	}
	return strings.Join(parts, ",")
}

// validate checks the group for a population of so many, or of any size if that is 0.
func (g Group) validate(membranes int) error {
	if len(g) == 0 || slices.ContainsFunc(g, func(s Span) bool { return !s.valid() }) {
		return fmt.Errorf("%q names no membranes", g)
	}
	for _, s := range g {
		if membranes == 0 {
			break
		}
		first, last := s.ends(membranes)
		if s.ToPercent > 0 && last < first {
			return fmt.Errorf("the share %s holds none of the %d membranes", Group{s}, membranes)
		}
		if err := checkMembrane(max(first, last), membranes); err != nil {
			return err
		}
	}
	return nil
}
