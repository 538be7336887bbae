// Package source is the layer under all readers: it turns a file into clean
// UTF-8 text within the limits, and gives errors their place in it.
package source

import (
	"errors"
	"fmt"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"
)

// The limits keep a damaged or hostile file from exhausting memory.
const (
	MaxBytes = 256 << 20
	MaxNodes = 5_000_000
	MaxEdges = 20_000_000
	MaxDepth = 1000 // of XML, JSON, GML and DOT
)

// Error is a fault in a file. Line and Column count from 1, and are 0 if the
// fault has no place.
type Error struct {
	File         string
	Line, Column int
	Cause        string
}

func (e *Error) Error() string {
	var parts []string
	if e.File != "" {
		parts = append(parts, e.File)
	}
	if e.Line > 0 {
		parts = append(parts, fmt.Sprintf("line %d, column %d", e.Line, e.Column))
	}
	if parts == nil {
		return e.Cause
	}
	return strings.Join(parts, ", ") + ": " + e.Cause
}

// Fault is an error at a byte offset. It is cheap to make; Locate finds its line.
type Fault struct {
	At    int
	Cause string
}

func (f *Fault) Error() string { return f.Cause }

// Faultf returns a Fault at a byte offset.
func Faultf(at int, format string, args ...any) error {
	return &Fault{at, fmt.Sprintf(format, args...)}
}

// Locate returns err as an Error, placed in text if it is a Fault.
func Locate(text string, err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	e := &Error{Cause: err.Error()}
	if f, ok := errors.AsType[*Fault](err); ok {
		before := text[:min(max(f.At, 0), len(text))]
		e.Line = 1 + strings.Count(before, "\n")
		e.Column = 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
	}
	return e
}

// CheckSize returns a Fault if the counts are past the limits.
func CheckSize(at, nodes, edges int) error {
	if nodes > MaxNodes {
		return Faultf(at, "more nodes than the limit of 5 million")
	}
	if edges > MaxEdges {
		return Faultf(at, "more edges than the limit of 20 million")
	}
	return nil
}

// TooDeep is the Fault for nesting past MaxDepth.
func TooDeep(at int) error { return Faultf(at, "nested deeper than the limit of %d levels", MaxDepth) }

// Quote shortens and quotes a piece of a file for a message.
func Quote(s string) string {
	if utf8.RuneCountInString(s[:min(len(s), 200)]) > 40 {
		s = string([]rune(s[:min(len(s), 200)])[:40]) + "…"
	}
	return strconv.Quote(s)
}

// A Field is a piece of the text, with its offset.
type Field struct {
	Text string
	At   int
}

// Trim returns f without the spaces around it.
func (f Field) Trim() Field {
	t := strings.TrimSpace(f.Text)
	if len(t) != len(f.Text) && t != "" {
		f.At += strings.Index(f.Text, t)
	}
	return Field{t, f.At}
}

// Lines yields the lines that are not blank, as they are.
func Lines(text string) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for at := 0; at < len(text); {
			n := strings.IndexByte(text[at:], '\n')
			if n < 0 {
				n = len(text) - at
			}
			line := text[at : at+n]
			if n > 0 && (line[0] > ' ' && line[0] < utf8.RuneSelf || strings.TrimSpace(line) != "") && !yield(Field{line, at}) {
				return
			}
			at += n + 1
		}
	}
}

// Words appends to dst the parts of f between spaces and tabs. A part in double
// quotes may hold spaces. It stops one past MaxNodes parts, which no line needs.
func (f Field) Words(dst []Field) []Field {
	s := f.Text
	for i := 0; i < len(s) && len(dst) <= MaxNodes; {
		if s[i] <= ' ' {
			i++
			continue
		}
		if s[i] == '"' {
			if word, end := Unquote(s, i); end >= 0 {
				dst, i = append(dst, Field{word, f.At + i}), end
				continue
			}
		}
		start := i
		for i < len(s) && s[i] > ' ' {
			i++
		}
		dst = append(dst, Field{s[start:i], f.At + start})
	}
	return dst
}

// Unquote reads the quoted text at start, in which a doubled quote stands for
// itself. It returns the offset after it, or -1.
func Unquote(text string, start int) (string, int) {
	quote := text[start : start+1]
	for at := start + 1; ; at++ {
		n := strings.Index(text[at:], quote)
		if n < 0 {
			return "", -1
		}
		if at += n + 1; !strings.HasPrefix(text[at:], quote) {
			return strings.ReplaceAll(text[start+1:at-1], quote+quote, quote), at
		}
	}
}

// Count reads a whole number that is not negative. One too large for any limit
// comes back as 1<<40.
func (f Field) Count() (int, bool) {
	n := 0
	for i := range len(f.Text) {
		digit := f.Text[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = min(10*n+int(digit), 1<<40)
	}
	return n, f.Text != ""
}

// Number reads a decimal number, written with a point or a comma.
func Number(s string) (float64, bool) {
	if s == "" || !strings.ContainsAny(s[:1], "+-.0123456789") || strings.ContainsAny(s, "xXnN_") {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
	return x, err == nil
}
