package render

// The Graphviz renderer works in two steps. Graphviz first lays out each panel
// alone (graphviz_panel.go). The panels are then moved to their places, and with
// the headings, legend and caption they make one graph in which everything has a
// position. Graphviz draws that once, as SVG and as a list of drawing operations.
// The SVG is written as it comes, and all other surfaces paint the operations.

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/figure"
	"isotwig/internal/graphviz"
	"isotwig/internal/paint"
	"isotwig/internal/parallel"
	"isotwig/internal/scene"
	"isotwig/render/internal/dot"
	"isotwig/render/internal/xdot"
)

// Past these sizes Graphviz takes minutes over a picture in which nothing can be read.
const (
	mostGraphvizNodes = 2000
	mostGraphvizEdges = 4000
)

func checkGraphvizSize(p panel) error {
	if g := p.scene.Graph; g.Nodes > mostGraphvizNodes || len(g.Edges) > mostGraphvizEdges {
		return fmt.Errorf("%s is too large for the Graphviz renderer, which takes 2,000 nodes and 4,000 edges; the built-in one takes more",
			compare.Letters[p.side])
	}
	return nil
}

// graphvizRenderer has go-graphviz draw the whole page.
type graphvizRenderer struct {
	*page
	drawn     []*graphvizPanel
	reduction float64 // of both panels alike, so that they fit; 1 for none
}

func (r *graphvizRenderer) margin() float64 { return 0.6 * r.Font }

func (r *graphvizRenderer) needs() (needs []need) {
	for _, p := range r.panels {
		d := newGraphvizPanel(p, r.style)
		width, height := d.leastWidth()+2*r.margin(), d.leastHeight()+2*r.margin()
		n := need{scene.Needs{LeastWidth: width, LeastHeight: height, GoodHeight: height}, width}
		if !p.isNetwork {
			n.GoodHeight = r.tallestGraph(r.panelWidth())
		}
		needs = append(needs, n)
	}
	return needs
}

func (r *graphvizRenderer) measure(ctx context.Context, offered []float64) (heights []float64, whole bool, err error) {
	if r.drawn == nil { // a plan that is taken as the last resort may have been tried before
		if err := r.layOut(ctx, offered); err != nil {
			return nil, false, err
		}
	}
	r.reduction = 1
	for _, d := range r.drawn {
		r.reduction = min(r.reduction, (r.panelWidth()-2*r.margin())/d.size().X)
	}
	for _, d := range r.drawn {
		heights = append(heights, r.reduction*d.size().Y+2*r.margin())
	}
	return heights, r.reduction == 1, nil
}

func (r *graphvizRenderer) layOut(ctx context.Context, heights []float64) error {
	r.drawn = make([]*graphvizPanel, len(r.panels))
	errs, width := make([]error, len(r.panels)), r.panelWidth()-2*r.margin()
	parallel.Each(len(r.panels), len(r.panels), func(i int) {
		try := func(width float64) {
			r.drawn[i] = newGraphvizPanel(r.panels[i], r.style)
			errs[i] = r.drawn[i].layOut(ctx, width, heights[i]-2*r.margin())
		}
		if try(width); errs[i] != nil {
			return
		}
		if excess := r.drawn[i].size().X - width; excess > 0 && r.drawn[i].leastWidth() < width-excess {
			try(width - 1.5*excess - r.margin()) // it was spread too far
		}
	})
	for i, err := range errs {
		if err != nil {
			return fmt.Errorf("%s cannot be drawn: %w", compare.Letters[r.panels[i].side], err)
		}
	}
	return nil
}

func (r *graphvizRenderer) render(ctx context.Context, f *Figure) error {
	// Graphviz gives an SVG a whole number of points each way.
	f.picture.Width, f.picture.Height = math.Round(f.picture.Width), math.Ceil(f.picture.Height)
	sheet := &dot.Page{Width: f.picture.Width, Height: f.picture.Height, Background: f.picture.Background}
	f.noteOmitted(r.fill(sheet))
	source := sheet.DOT()
	outputs, err := graphviz.Run(ctx, graphviz.Job{Engine: dot.Engine, DOT: source, Formats: []string{"svg", "json"}})
	if err != nil {
		return err
	}
	operations, err := xdot.Parse(outputs[1])
	if err != nil {
		return err
	}
	f.picture.Draw, f.writeSVG, f.writeDOT = operations.Draw, writing(outputs[0]), writing([]byte(source))
	if size := r.reduction * r.Font; size < r.Font-0.05 {
		note := fmt.Sprintf("Graphviz's drawing was reduced to fit, so its names are %.1f points; make the figure wider.", size)
		f.notes = append(f.notes, note)
	}
	if r.Layout == figure.Scaled && r.panels[0].isNetwork {
		f.notes = append(f.notes, "The Graphviz renderer does not draw branch lengths to scale; the built-in one does.")
	}
	if slices.ContainsFunc(r.panels, beyondGraphviz) {
		f.notes = append(f.notes, "The Graphviz renderer leaves out free text, arrows, bends, "+
			"triangles and hexagons; the built-in one draws them.")
	}
	f.noteMissing(operations.Draw)
	return nil
}

// beyondGraphviz reports whether a panel has annotations that only the built-in renderer draws.
func beyondGraphviz(p panel) bool {
	for _, style := range p.scene.Graph.Styles {
		if style.Bend != 0 || style.Shape != "" && graphvizShapes[style.Shape] == "" {
			return true
		}
	}
	return len(p.scene.Graph.Callouts) > 0
}

func writing(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

// fill puts the panels, and all that goes with them, on the sheet. It returns what there was no room for.
func (r *graphvizRenderer) fill(sheet *dot.Page) (omitted scene.Omitted) {
	for i, d := range r.drawn {
		d.moveInto(r.panels[i].box, r.reduction, r.facing() && i == 1 && d.scene.Network)
		d.drawHighlights(sheet, r.reduction)
		sheet.Add(&d.Graph)
		omitted.Edits += d.addBadges(sheet, r.panels[i].box, r.reduction)
	}
	switch {
	case r.facing() && r.drawn[0].scene.Network && r.drawn[1].scene.Network:
		for _, leaves := range equalTaxa(r.drawn[0].scene, r.drawn[1].scene, r.pair.DrawnPartners()) {
			var ends [2]paint.Point
			for side, outwards := range [2]float64{1, -1} {
				leaf := r.drawn[side].node(leaves[side])
				number, _ := leaf.Beside.Extent()
				ends[side] = paint.Point{X: leaf.At.X + outwards*(leaf.Width/2+number+0.4*leaf.Beside.Size), Y: leaf.At.Y}
			}
			joinTaxa(sheet, r.style, ends, ends)
		}
	case r.facing() || r.Lines && len(r.panels) == 2:
		r.joinMatches(sheet, func(side, v int) paint.Point { return r.drawn[side].node(v).At })
	}
	for _, p := range r.panels {
		p.heading.Draw(sheet)
	}
	r.annotations.Draw(sheet)
	return omitted
}
