package render

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/formats"
	"isotwig/internal/render/layout"
	"isotwig/internal/render/paint"
	"isotwig/internal/render/scene"
	"isotwig/internal/safefile"
	"isotwig/internal/words"
)

// Extensions lists the kinds of file that a figure can be.
var Extensions = []string{".svg", ".pdf", ".png", ".tex", ".dot"}

// CheckPath says so if a figure cannot have this name.
func CheckPath(path string) error {
	if !slices.Contains(Extensions, strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("%s: a figure's name must end in one of %s", path, strings.Join(Extensions, " "))
	}
	return nil
}

// Export writes the figure in the format of the path's extension. A failure leaves an existing file whole.
func (p *Pair) Export(path string, titles [2]string, o Options) (notes []string, err error) {
	if err := CheckPath(path); err != nil {
		return nil, err
	}
	figure, notes, err := p.Figure(titles, o)
	if err != nil {
		return nil, fmt.Errorf("%s was not written: %w", path, err)
	}
	err = safefile.Write(path, func(w io.Writer) error {
		switch strings.ToLower(filepath.Ext(path)) {
		case ".svg":
			return figure.WriteSVG(w)
		case ".pdf":
			return paint.WritePDF(w, figure)
		case ".png":
			return figure.WritePNG(w, o.DPI)
		case ".dot":
			notes = nil
			return p.writeDOT(w, titles, o)
		}
		outlined, err := figure.WriteTikZ(w)
		if outlined != nil {
			notes = append(notes, "pdfLaTeX lacks letters of "+words.List(slices.Compact(slices.Sorted(slices.Values(outlined))), 4)+", so that text is drawn as shapes.")
		}
		return err
	})
	return notes, err
}

// writeDOT writes each drawing as a cluster, with colours, and with positions for "neato -n".
func (p *Pair) writeDOT(w io.Writer, titles [2]string, o Options) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "digraph comparison {\n  rankdir=LR;\n  node [style=filled, fontname=Helvetica, fontsize=%g];\n", o.Font*1.5)
	if o.Caption {
		fmt.Fprintf(out, "  label=%s;\n", formats.QuoteDOTLabel(cmp.Or(o.CaptionText, p.Caption())))
	}
	left := 0.0
	for side, s := range p.Scenes(o.Palette, o.Differences) {
		if s == nil || o.Panels == [2]string{"b", "a"}[side] {
			continue
		}
		low, high := layout.Bounds(s.Graph.Positions)
		letter := compare.Letters[side]
		fmt.Fprintf(out, "  subgraph cluster_%s {\n    label=%s;\n", letter, formats.QuoteDOTLabel(letter+"  "+cmp.Or(o.TitleTexts[side], titles[side])))
		writeCluster(out, s, letter, left-low.X, o)
		fmt.Fprintln(out, "  }")
		left += high.X - low.X + 3*layout.Spacing
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

func writeCluster(out io.Writer, s *scene.Scene, letter string, shift float64, o Options) {
	g, inks := s.Graph, o.Palette.Inks()
	notes := map[bool]map[int]string{false: {}, true: {}}
	for _, m := range g.Marks {
		notes[m.OnEdge][m.Index] = m.Text
	}
	for v, look := range s.Nodes {
		name, extra := g.Title(v), ""
		if s.Network && !s.IsLeaf(v) {
			name, extra = g.Text(v), ", shape=circle, width=0.2"
		}
		if look.Odd {
			extra += fmt.Sprintf(`, shape=diamond, color="%s", penwidth=3`, paint.Hex(inks.Odd))
		}
		beside := notes[false][v]
		if look.Number > 0 && o.Numbers {
			beside = strings.TrimSpace(fmt.Sprint(look.Number, " ", beside))
		}
		fmt.Fprintf(out, "    %s%d [label=%s, xlabel=%s, fillcolor=\"%s\", pos=\"%.1f,%.1f\"%s];\n", letter, v, formats.QuoteDOTLabel(name),
			formats.QuoteDOTLabel(beside), paint.Hex(cmp.Or(look.Fill, inks.Plain)), g.Positions[v].X+shift, -g.Positions[v].Y, extra)
	}
	for i, e := range g.Edges {
		extra := ""
		if !e.Directed && !s.Network {
			extra = ", dir=none"
		}
		if s.Edges[i].Odd {
			extra += fmt.Sprintf(`, color="%s", penwidth=3`, paint.Hex(inks.Odd))
		}
		fmt.Fprintf(out, "    %s%d -> %s%d [label=%s%s];\n", letter, e.From, letter, e.To, formats.QuoteDOTLabel(notes[true][i]), extra)
	}
}
