package formats

import (
	"cmp"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/isocore"
)

func isMatrixMarket(text string) bool {
	return hasPrefixFold(strings.TrimLeft(text, "% \n\t"), "MatrixMarket")
}

func readMatrixMarket(r *reader) error {
	banner := strings.Fields(strings.ToLower(head(r.text, "", 1)[0]))
	if len(banner) != 5 || !isMatrixMarket(r.text) || banner[2] != "coordinate" && banner[2] != "array" {
		return source.Faultf(0, "expected a first line like \"%%%%MatrixMarket matrix coordinate pattern symmetric\"")
	}
	dense, symmetric, below := banner[2] == "array", banner[4] != "general", 0
	if banner[4] == "skew-symmetric" {
		below = 1
	}
	b := r.newGraph(graph.Undirected)
	promised, found, sizeAt := -1, 0, 0
	row, column := below, 0 // of the next dense entry
	var w []source.Field
	for line := range source.Lines(r.text) {
		if w = line.Words(w[:0]); len(w) == 0 || strings.HasPrefix(w[0].Text, "%") {
			continue
		}
		if promised < 0 {
			promised, sizeAt = matrixMarketSize(b, w, dense), line.At
			if dense && symmetric {
				promised = b.Nodes * (b.Nodes + 1 - 2*below) / 2
			}
		} else if found++; found > promised || !dense && len(w) < 2 {
			return source.Faultf(line.At, "expected %d entries, each on a line of its own", promised)
		} else if !dense {
			matrixMarketEntry(b, b.index(w[0]), b.index(w[1]), w[2:], symmetric)
		} else {
			matrixMarketEntry(b, row, column, w, symmetric)
			if row++; row == b.Nodes {
				if row, column = 0, column+1; symmetric {
					row = column + below
				}
			}
		}
		if b.err != nil {
			return b.err
		}
	}
	if found != promised {
		return source.Faultf(sizeAt, "the file has %d entries, fewer than its header promises; it may be cut short", found)
	}
	slices.SortFunc(b.Edges, func(e, f isocore.Edge) int { return cmp.Or(e.From-f.From, e.To-f.To) })
	if b.Edges = slices.Compact(b.Edges); !symmetric {
		b.settleMatrix()
	}
	return b.finish()
}

func matrixMarketSize(b *builder, w []source.Field, dense bool) (entries int) {
	var size [3]int
	for i := range size {
		ok := i == 2 && dense
		if i < len(w) {
			size[i], ok = w[i].Count()
		}
		if !ok {
			b.fail(source.Faultf(w[0].At, "expected the numbers of rows, columns and entries"))
		}
	}
	b.fail(source.CheckSize(w[0].At, max(size[0], size[1]), size[2]))
	if size[0] != size[1] {
		b.fail(source.Faultf(w[0].At, "an adjacency matrix is square, but this one is %d by %d", size[0], size[1]))
	}
	if b.numbered(size[0], 1, w[0].At) == nil && dense {
		return size[0] * size[0]
	}
	return size[2]
}

func matrixMarketEntry(b *builder, u, v int, values []source.Field, symmetric bool) {
	nonZero, at := len(values) == 0, 0
	for _, f := range values {
		x, ok := source.Number(f.Text)
		if at = f.At; !ok {
			b.fail(source.Faultf(f.At, "%s is not a number", source.Quote(f.Text)))
		}
		nonZero = nonZero || x != 0
	}
	if symmetric {
		u, v = min(u, v), max(u, v)
	}
	if nonZero {
		b.edge(u, v, !symmetric, at)
	}
}
