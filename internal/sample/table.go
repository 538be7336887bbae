package sample

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/quote"
	"isotwig/internal/words"
)

// A RowKind says what a row of the table counts.
type RowKind string

// The kinds of row. Each hybrid is followed by its parents.
const (
	HybridRow    RowKind = "hybrid"
	DonorRow     RowKind = "donor"
	MajorRow     RowKind = "major parent"
	UndecidedRow RowKind = "undecided parent"
	BranchRow    RowKind = "branch"
)

// A Row is one part with its support.
type Row struct {
	Count
	Kind        RowKind
	Taxa        TaxonSet
	Hybrid      TaxonSet // that a parent belongs to
	InReference bool
	Inheritance *Spread
}

// Rows lists the hybrids with their parents, and then the branches.
func (t *Support) Rows() (rows []Row) {
	for _, h := range t.Hybrids {
		rows = append(rows, Row{h.Count, HybridRow, h.Taxa, "", h.InReference, h.Inheritance.Spread()})
		for _, role := range []Role{Minor, Major, Undecided} {
			first, kind := len(rows), [roles]RowKind{MajorRow, DonorRow, UndecidedRow}[role]
			for _, s := range h.Sisters {
				// A parent whose role is unknown in the sample is listed as that, and not as absent.
				own := s.InReference[role] || role == Undecided && s.inReference()
				if s.As[role].Members != nil || s.InReference[role] && s.As[Undecided].Members == nil {
					rows = append(rows, Row{s.As[role], kind, s.Taxa, h.Taxa, own, s.inheritanceAs[role].Spread()})
				}
			}
			slices.SortFunc(rows[first:], func(a, b Row) int {
				return ordering{a.InReference, a.Weight, a.Taxa}.compare(ordering{b.InReference, b.Weight, b.Taxa})
			})
		}
	}
	for _, b := range t.Branches {
		rows = append(rows, Row{b.Count, BranchRow, b.Taxa, "", b.InReference, nil})
	}
	return rows
}

// Label names the taxa of a row in few words.
func (t *Support) Label(r Row) string { return t.name(r.Taxa).Text }

// Bound returns "≥" for the count of a branch that members without a known major tree might add to, and otherwise "".
func (t *Support) Bound(r Row) string {
	if r.Kind == BranchRow && t.isLowerBound(r.Count) {
		return "≥"
	}
	return ""
}

// ShortLabel is Label without what all the names begin with, if that is long enough to crowd out the rest.
func (t *Support) ShortLabel(r Row) string {
	const longPrefix = 8
	prefix := t.taxa.names[0]
	for _, name := range t.taxa.names {
		for !strings.HasPrefix(name, prefix) {
			prefix = prefix[:len(prefix)-1]
		}
	}
	if prefix = prefix[:strings.LastIndexAny(prefix, " _")+1]; len(prefix) < longPrefix {
		return t.Label(r)
	}
	return strings.ReplaceAll(t.Label(r), prefix, "…")
}

// String writes "0.19 (0.17–0.21)", or "" for nil.
func (s *Spread) String() string {
	if s == nil {
		return ""
	}
	return words.Share(s.Median) + " (" + words.Share(s.Low) + "–" + words.Share(s.High) + ")"
}

func number(x float64) string { return strconv.FormatFloat(rounded(x), 'f', -1, 64) }

// writeCells writes CSV, or values with tabs between them if the file's name asks for that.
func writeCells(w io.Writer, name string, rows [][]string) error {
	out := csv.NewWriter(w)
	if strings.HasSuffix(strings.ToLower(name), ".tsv") {
		out.Comma = '\t'
	}
	return out.WriteAll(rows)
}

func wantsJSON(name string) bool { return strings.HasSuffix(strings.ToLower(name), ".json") }

// WriteTable writes the rows, or the report if the file's name asks for JSON.
func (t *Support) WriteTable(w io.Writer, name string, report *Report) error {
	if wantsJSON(name) {
		return compare.WriteJSON(w, report)
	}
	cells := [][]string{{
		"kind", "taxa", "hybrid", "in_reference", "count", "percent", "inheritance_median", "inheritance_low", "inheritance_high",
	}}
	names := func(set TaxonSet) string { return quote.Cell(strings.Join(t.Taxa(set), "; ")) }
	for _, r := range t.Rows() {
		row := []string{
			string(r.Kind), names(r.Taxa), names(r.Hybrid), strconv.FormatBool(r.InReference),
			number(r.Weight), strconv.FormatFloat(100*t.Share(r.Weight), 'f', 2, 64), "", "", "",
		}
		if s := r.Inheritance; s != nil {
			row[6], row[7], row[8] = number(s.Median), number(s.Low), number(s.High)
		}
		cells = append(cells, row)
	}
	return writeCells(w, name, cells)
}
