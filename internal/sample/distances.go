package sample

import (
	"context"
	"io"
	"runtime"
	"strconv"
	"sync/atomic"

	"isotwig/internal/compare"
	"isotwig/internal/measure"
	"isotwig/internal/parallel"
	"isotwig/internal/quote"
	"isotwig/phylonet"
)

// A Measure is a kind of distance between networks.
type Measure string

// The measures.
const (
	Clusters       Measure = "clusters"
	Mu             Measure = "mu"
	RobinsonFoulds Measure = "rf"
	Edits          Measure = "edits"
)

// Measures lists them all.
var Measures = []Measure{Clusters, Mu, RobinsonFoulds, Edits}

// Title names a measure.
func (m Measure) Title() string {
	return map[Measure]string{
		Clusters: "Hardwired-cluster distance", Mu: "μ distance", RobinsonFoulds: "Robinson-Foulds distance", Edits: "Number of edits",
	}[m]
}

// A Distance is that between two networks.
type Distance struct {
	Value  int  // -1 if there is none
	AtMost bool // fewer edits might do
}

// String writes a distance for a small cell.
func (d Distance) String() string {
	switch {
	case d.Value < 0:
		return "–"
	case d.AtMost:
		return "≤" + strconv.Itoa(d.Value)
	}
	return strconv.Itoa(d.Value)
}

// MemberDistances returns the table for all members. Each pair of classes is measured once, unless inheritance values count.
func (s *Sample) MemberDistances(ctx context.Context, classes []Class, m Measure, progress Progress) (DistanceTable, error) {
	t, rowOf := DistanceTable{Measure: m}, make([]int, len(s.Members))
	var measured []int
	for _, c := range classes {
		for i, member := range c.Members {
			if i == 0 || m == RobinsonFoulds {
				measured = append(measured, member)
			}
			rowOf[member] = len(measured) - 1
		}
	}
	distances, err := s.distances(ctx, measured, m, progress)
	if err != nil {
		return t, err
	}
	for member, row := range rowOf {
		cells := make([]Distance, len(rowOf))
		for other, column := range rowOf {
			cells[other] = distances[row][column]
		}
		t.Names, t.Distances = append(t.Names, s.Name(member)), append(t.Distances, cells)
	}
	return t, nil
}

// distances returns the table for some members.
func (s *Sample) distances(ctx context.Context, members []int, m Measure, progress Progress) ([][]Distance, error) {
	table, errs := make([][]Distance, len(members)), make([]error, len(members))
	for i := range table {
		table[i] = make([]Distance, len(members))
	}
	var failed atomic.Bool
	for i := range members {
		if progress != nil {
			progress("Measuring distances", i*(i-1)/2, len(members)*(len(members)-1)/2)
		}
		parallel.Each(i, runtime.GOMAXPROCS(0), func(j int) {
			if ctx.Err() == nil && !failed.Load() {
				table[i][j], errs[j] = s.distance(ctx, s.subjects[members[j]], s.subjects[members[i]], m)
				table[j][i] = table[i][j]
				failed.CompareAndSwap(false, errs[j] != nil)
			}
		})
		for _, err := range append(errs[:i:i], ctx.Err()) {
			if err != nil {
				return nil, err
			}
		}
	}
	return table, nil
}

func (s *Sample) distance(ctx context.Context, a, b *compare.Subject, m Measure) (Distance, error) {
	switch {
	case m == Edits:
		return s.edits(ctx, a, b)
	case m == RobinsonFoulds:
		if d := measure.MajorTreeDistance(a.Network, b.Network, s.semiDirected()); d.Obstacle == measure.NoObstacle {
			return Distance{Value: d.Distance}, nil
		}
		return Distance{Value: -1}, nil
	case m == Mu && s.semiDirected():
		return Distance{Value: measure.SemiDirectedMuDistance(a.Network, b.Network)}, nil
	case m == Mu:
		return Distance{Value: phylonet.Distance(a.Network, b.Network).Mu}, nil
	case s.semiDirected():
		return Distance{Value: measure.SemiDirectedClusterDistance(a.Network, b.Network)}, nil
	}
	return Distance{Value: phylonet.Distance(a.Network, b.Network).Cluster}, nil
}

// edits goes the way of a comparison, so that the table has the number which that shows.
func (s *Sample) edits(ctx context.Context, a, b *compare.Subject) (Distance, error) {
	o := s.Options
	o.Rename, o.Outgroup = nil, nil // the subjects have obeyed these
	result, err := compare.Run(ctx, o, compare.Prepare(o, a.Graph(), b.Graph()), false)
	if err != nil || result.Isomorphic {
		return Distance{}, err
	}
	account, err := result.Account(ctx, true)
	if account.Why == nil || account.Why.Edits == nil {
		return Distance{Value: -1}, err
	}
	return Distance{Value: len(account.Why.Edits.Edits), AtMost: !account.Why.Edits.Fewest}, err
}

// A DistanceTable is distances with the names of their rows.
type DistanceTable struct {
	Measure   Measure
	Names     []string
	Counts    []float64 // of each row's class; nil if the rows are single networks
	Distances [][]Distance
}

// Notes explains the cells that are no plain distances.
func (t DistanceTable) Notes() (notes []string) {
	var missing, bounded bool
	for _, row := range t.Distances {
		for _, d := range row {
			missing, bounded = missing || d.Value < 0, bounded || d.AtMost
		}
	}
	if missing {
		notes = append(notes, "Some pairs have no such distance; comparing the two says why.")
	}
	if bounded {
		notes = append(notes, "For some pairs, fewer edits than those found might do.")
	}
	return notes
}

type distanceReport struct {
	Measure   Measure   `json:"measure"`
	Names     []string  `json:"names"`
	Counts    []float64 `json:"counts,omitempty"`
	Distances [][]*int  `json:"distances"`
	AtMost    [][2]int  `json:"at_most,omitempty"`
	Notes     []string  `json:"notes"`
}

// Write writes a square table with a name before each row, or JSON, which holds the notes, if the file's name asks for it.
func (t DistanceTable) Write(w io.Writer, name string, notes []string) error {
	if wantsJSON(name) {
		return compare.WriteJSON(w, t.report(notes))
	}
	rows := [][]string{{"network"}}
	for i, name := range t.Names {
		rows[0] = append(rows[0], quote.Cell(name))
		row := []string{quote.Cell(name)}
		for _, d := range t.Distances[i] {
			if row = append(row, strconv.Itoa(d.Value)); d.Value < 0 {
				row[len(row)-1] = "NA"
			}
		}
		rows = append(rows, row)
	}
	return writeCells(w, name, rows)
}

func (t DistanceTable) report(notes []string) distanceReport {
	r := distanceReport{Measure: t.Measure, Names: t.Names, Counts: t.Counts, Notes: append([]string{}, notes...)}
	for i, row := range t.Distances {
		values := make([]*int, len(row))
		for j := range row {
			if row[j].Value >= 0 {
				values[j] = &row[j].Value
			}
			if row[j].AtMost && i < j {
				r.AtMost = append(r.AtMost, [2]int{i, j})
			}
		}
		r.Distances = append(r.Distances, values)
	}
	return r
}
