package flagvalue

import (
	"errors"
	"flag"
	"math/big"
	"strconv"
	"strings"
)

// Amount is a number, or a share of a total that is not known yet.
type Amount struct {
	Value   float64
	IsShare bool // Value is a share: 0.1 for 10%
}

// ParseAmount reads a number, such as 12.5, or a percentage, such as 10%. It checks no range.
func ParseAmount(text string) (Amount, bool) {
	number, isShare := strings.CutSuffix(strings.TrimSpace(text), "%")
	x, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if isShare {
		x = product(x, 0.01)
	}
	return Amount{x, isShare}, err == nil
}

// Of returns the number, or the share of the total.
func (a Amount) Of(total float64) float64 {
	if a.IsShare {
		return product(a.Value, total)
	}
	return a.Value
}

// String returns what [ParseAmount] reads.
func (a Amount) String() string {
	text := strconv.FormatFloat(a.Of(100), 'f', -1, 64)
	if a.IsShare {
		text += "%"
	}
	return text
}

// product multiplies the numbers as they are written in decimal, so that 29% of 100 is 29 and not just under it.
func product(x, y float64) float64 {
	a, finiteX := new(big.Rat).SetString(strconv.FormatFloat(x, 'g', -1, 64))
	b, finiteY := new(big.Rat).SetString(strconv.FormatFloat(y, 'g', -1, 64))
	if !finiteX || !finiteY {
		return x * y
	}
	nearest, _ := a.Mul(a, b).Float64()
	return nearest
}

// Probability returns a flag for a number that may also be written as a percentage.
func Probability(p *float64) flag.Getter { return (*probability)(p) }

type probability float64

func (v *probability) expected() string { return "a probability, such as 0.1 or 10%" }

func (v *probability) Set(text string) error {
	amount, ok := ParseAmount(text)
	if !ok {
		return errors.New("it must be " + v.expected())
	}
	*v = probability(amount.Value)
	return nil
}

func (v *probability) String() string { return strconv.FormatFloat(float64(*v), 'g', -1, 64) }

func (v *probability) Get() any { return float64(*v) }

// NumberOrShare returns a flag that sets one of two optional values, and clears the other: the
// share for a percentage, or else the number. Empty text clears both. Once the caller has worked
// out the number from the share, the flag's text is still the percentage, but it records the number.
func NumberOrShare(number, share **float64) flag.Getter {
	return numberOrShare{optional{number}, share}
}

type numberOrShare struct {
	optional
	share **float64
}

func (v numberOrShare) expected() string { return "a number or a percentage, such as 12.5 or 10%" }

func (v numberOrShare) Set(text string) error {
	switch amount, ok := ParseAmount(text); {
	case text == "":
		*v.number, *v.share = nil, nil
	case !ok:
		return errors.New("it must be " + v.expected())
	case amount.IsShare:
		*v.number, *v.share = nil, &amount.Value
	default:
		*v.number, *v.share = &amount.Value, nil
	}
	return nil
}

func (v numberOrShare) String() string {
	if v.share == nil || *v.share == nil {
		return v.optional.String()
	}
	return Amount{**v.share, true}.String()
}

func (v numberOrShare) Get() any {
	if *v.number == nil {
		return v.String()
	}
	return **v.number
}
