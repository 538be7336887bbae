// Package words builds the small phrases that messages share.
package words

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Number writes n with commas between thousands.
func Number(n int) string { return grouped(strconv.Itoa(n)) }

func grouped(digits string) string {
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Big writes n in full if it is short, and otherwise rounded.
func Big(n *big.Int) string {
	if n.BitLen() < 50 {
		return grouped(n.String())
	}
	digits := n.String()
	return fmt.Sprintf("about %s.%s × 10^%d", digits[:1], digits[1:3], len(digits)-1)
}

// Count writes "1 node" or "2 nodes".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "taxon"):
		noun = strings.TrimSuffix(noun, "on") + "a"
	case strings.HasSuffix(noun, "leaf"):
		noun = strings.TrimSuffix(noun, "f") + "ves"
	case strings.HasSuffix(noun, "s") || strings.HasSuffix(noun, "ch"):
		noun += "es"
	case strings.HasSuffix(noun, "ry"):
		noun = strings.TrimSuffix(noun, "y") + "ies"
	default:
		noun += "s"
	}
	return Number(n) + " " + noun
}

// List writes "a, b and c", with at most the given number of names.
func List(names []string, most int) string {
	switch n := len(names); {
	case n > most:
		return strings.Join(names[:most-1], ", ") + " and " + Number(n-most+1) + " more"
	case n < 2:
		return strings.Join(names, "")
	default:
		return strings.Join(names[:n-1], ", ") + " and " + names[n-1]
	}
}

// Sentence gives s a capital and a full stop. It is for text that begins with a
// word of ours, never with a user's name.
func Sentence(s string) string {
	if s == "" {
		return s
	}
	return strings.ToUpper(s[:1]) + strings.TrimSuffix(s[1:], ".") + "."
}

// Share writes an inheritance value with two decimals, or with as many as keep it off 0, ½ and 1.
func Share(x float64) string {
	x = math.Round(x*1e6)/1e6 + 1e-9 // so that 0.195 and 1-0.805 are both rounded up
	for decimals := 2; ; decimals++ {
		text := strconv.FormatFloat(x, 'f', decimals, 64)
		rounded, _ := strconv.ParseFloat(text, 64)
		if math.Abs(rounded-x) < 1e-7 || rounded != 0 && rounded != 0.5 && rounded != 1 || decimals == 5 {
			return text
		}
	}
}

// Numbers writes each of some numbers.
func Numbers(numbers []int) []string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = Number(n)
	}
	return texts
}

// Subscript writes a number that is not negative in low digits, as in K₄.
func Subscript(n int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(n))
}

// Superscript is Subscript in high digits, as in 2⁴.
func Superscript(n int) string {
	return strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, strconv.Itoa(n))
}
