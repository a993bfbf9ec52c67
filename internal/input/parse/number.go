package parse

import (
	"math/big"
	"strconv"
	"strings"
)

// Number reads a plain decimal, with either mark.
func Number(cell string) (float64, bool) {
	if cell == "" || cell[0] > '9' || cell == "-" || strings.ContainsAny(cell, "_xXnN") { // not Inf, NaN, or Go's own spellings
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return x, err == nil
}

// IsNumber reports whether [Number] reads the cell.
func IsNumber(cell string) bool { _, ok := Number(cell); return ok }

// IsZero reports whether the cell is 0 in any spelling.
func IsZero(cell string) bool { x, ok := Number(cell); return ok && x == 0 }

// IsOne reports whether the cell is 1 in any spelling.
func IsOne(cell string) bool { x, ok := Number(cell); return ok && x == 1 }

// IsMissing reports whether the cell is empty or a usual word for no value.
func IsMissing(cell string) bool {
	return cell == "" || len(cell) <= 4 && IsOneOf(strings.ToLower(cell), "na n/a #n/a nan null none -")
}

// WholeNumber reads a count or a node's number, which may have leading zeros.
// One too large for any graph reads as 2^31-1.
func WholeNumber(s string) (int, bool) {
	var n int64
	for i := range len(s) {
		digit := s[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = min(n*10+int64(digit), 1<<31-1)
	}
	return int(n), s != ""
}

// WholeNumbers reads all the words as [WholeNumber] does.
func WholeNumbers(words []string) ([]int, bool) {
	numbers := make([]int, len(words))
	for i, word := range words {
		n, ok := WholeNumber(word)
		if !ok {
			return nil, false
		}
		numbers[i] = n
	}
	return numbers, true
}

// IsMissingMark reports whether programs write the word for a missing value.
func IsMissingMark(word string) bool {
	switch word {
	case "NA", "N/A", "n/a", "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "<NA>", "NaN", "nan", "NULL", "null", "None", "none", `\N`, "-", "--", "?", ".":
		return true
	}
	return false
}

// Truth reads a word for true or false.
func Truth(cell string) (value, ok bool) {
	switch cell {
	case "true", "True", "TRUE", "T", "t", "yes", "Yes", "YES", "Y", "y", "on", "On", "ON":
		return true, true
	case "false", "False", "FALSE", "F", "f", "no", "No", "NO", "N", "n", "off", "Off", "OFF":
		return false, true
	}
	return false, false
}

// Numeral gives all the spellings of a number, such as 2, 02, 2.0 and 2e0, the
// same text without losing a digit. It returns any other word as it is.
func Numeral(word string) string {
	const maxDigits = 400
	if _, whole := WholeNumber(word); whole && word[0] != '0' || len(word) > maxDigits || !IsNumber(word) {
		return word
	}
	_, exponent, _ := strings.Cut(strings.ToLower(word), "e")
	if power, _ := WholeNumber(strings.TrimLeft(exponent, "+-")); power > maxDigits {
		return word
	}
	x, ok := new(big.Rat).SetString(strings.Replace(word, ",", ".", 1))
	if !ok {
		return word
	}
	decimals, _ := x.FloatPrec()
	return x.FloatString(decimals)
}
