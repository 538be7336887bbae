package scene

import (
	"slices"

	"isotwig/internal/paint"
)

// A network is drawn as journals print them: branches in thin dark lines, gene flow as
// arrows, and markers only where they say something. Colour is kept for what the picture is about.

// Widths of lines, in ems.
const (
	branchWidth = 0.085
	arrowWidth  = 0.1
	editWidth   = 0.2
)

// Layered reports whether the scene is a network as Graphviz's dot drew it.
func (s *Scene) Layered() bool { return s.plot.Layers != nil }

// IsArrow reports whether an arc of a network is drawn as gene flow: one outside the major
// tree, or where that is not drawn, any arc into a reticulation.
func (s *Scene) IsArrow(edge int) bool {
	if s.Cladogram() {
		return s.Network && !s.Graph.Elbows[edge] && s.in[s.Graph.Edges[edge].To] > 1
	}
	return s.IsReticulation(s.Graph.Edges[edge].To)
}

func (s *Scene) isHidden(edge int) bool { return s.plot.Hidden != nil && s.plot.Hidden[edge] }

// isDrawn reports whether a node is more than a point that a branch passes through, once hidden arcs are left out.
func (s *Scene) isDrawn(v int) bool {
	if s.plot.Hidden == nil {
		return true
	}
	edges := s.adjacency.At(v)
	shown := 0
	for _, e := range edges {
		if !s.plot.Hidden[e] {
			shown++
		}
	}
	return shown == len(edges) || shown > 2 || shown > 0 && s.Layered()
}

func (s *Scene) isBoxed(v int) bool { return s.Layered() && s.IsLeaf(v) }

// taxaFolded returns how many taxa a triangle stands for, and 0 for any other node.
func (s *Scene) taxaFolded(v int) int {
	if s.plot.Triangles == nil {
		return 0
	}
	return s.plot.Triangles[v]
}

// fontAt returns the size of names. In a layered drawing it keeps to the size of the boxes.
func (s *Scene) fontAt(v View, style Style) float64 {
	if s.Layered() {
		return min(s.plot.Layers.Font*v.Scale.Y, largestLayerFont*style.Font)
	}
	return style.Font
}

func (d *drawer) network(focused []int, glow paint.Color) {
	branches := func() {
		d.arcs(false, false)
		d.triangles()
		d.arcs(false, true)
	}
	arrows := func() {
		d.bars()
		d.arcs(true, false)
		d.arcs(true, true)
	}
	if d.Crowded() {
		paint.Group(d.surface, "arrows", arrows)
		paint.Group(d.surface, "branches", branches)
	} else {
		paint.Group(d.surface, "branches", branches)
		paint.Group(d.surface, "arrows", arrows)
	}
	for _, node := range focused {
		d.halo(node, false, glow)
	}
	paint.Group(d.surface, "nodes", d.markNodes)
	d.looseEnd()
	d.networkLabels()
	for _, node := range focused {
		d.showNumber(node)
	}
}

// lineGap returns the distance between neighbouring lines. Unless arrows fill them, narrow columns cost a cladogram no room.
func (d *drawer) lineGap() float64 {
	if d.Cladogram() && !d.Crowded() {
		return spacingOf(d.view).Y
	}
	return d.gap(d.view)
}

// crowding is 1 where lines are a letter apart or more, and falls to 0.6 where they are very close.
// Where even the rows are too close for names, it falls further.
func (d *drawer) crowding() float64 {
	if d.Cladogram() && spacingOf(d.view).Y < 0.3*d.style.Font {
		return 0.4
	}
	return min(max(d.lineGap()/(0.7*d.style.Font), 0.6), 1)
}

func (d *drawer) arcPen(edge int) paint.Pen {
	look, f := d.Edges[edge], d.style.Font*d.crowding()
	pen := paint.Pen{Color: d.style.Edge, Width: branchWidth * f}
	if d.IsArrow(edge) {
		pen = paint.Pen{Color: d.style.Reticulation, Width: arrowWidth * f}
	}
	switch crowded := d.Crowded(); {
	case d.IsGhost(edge):
		pen.Color = d.GhostColor(d.style.Inks)
	case crowded && d.IsArrow(edge):
		pen.Color, pen.Width = d.style.Tint(pen.Color, 0.7), branchWidth*f
	case crowded:
		pen.Width = 1.6 * branchWidth * f
	}
	if look.Odd {
		pen.Color, pen.Width = d.OddColor(look.Edit, d.style.Inks), editWidth*max(f, 0.6*d.style.Font)
	}
	if d.overlay {
		pen.Color = d.overlayColor(edge)
	}
	pen = Styled(pen, d.Graph.EdgeStyle(edge), d.style, look.Odd || d.overlay)
	if look.Faint {
		pen.Color = d.style.Tint(pen.Color, 0.2)
	}
	switch {
	case d.plot.Axis != nil && d.plot.Axis.Guessed != nil && d.plot.Axis.Guessed[edge]:
		pen.Dash, pen.Gap, pen.Sharp = 0.16*d.style.Font, 0.16*d.style.Font, true
	case look.Rival:
		width := pen.Width
		pen = d.RivalPen(d.style.Inks, d.style.Font)
		pen.Width = width
	case look.Dashed || d.IsArrow(edge) && d.DashesArrows(d.style.Inks):
		pen.Dash, pen.Gap, pen.Sharp = 1.2*pen.Width+0.24*f, 0.5*pen.Width+0.12*f, true
	}
	pen.Color = faded(pen.Color, look.Fade)
	return pen
}

const manyArrows = 60

// Crowded reports whether there are so many arrows that they would bury the tree. They are then paler, and lie under it.
func (s *Scene) Crowded() bool { return s.arrows > manyArrows }

// DashesArrows reports whether gene flow is dashed: in an admixture graph, and where colour cannot tell it from a branch.
func (s *Scene) DashesArrows(inks Inks) bool {
	return s.Layered() || inks.Text == Grey.Text && !s.overlay && !s.supports
}

// IsGhost reports whether an arc is a branch of a cladogram that leads to no taxon, but only to arrows.
func (s *Scene) IsGhost(edge int) bool {
	return s.ancestral != nil && s.Graph.Elbows[edge] && !s.ancestral[edge] && !s.isHidden(edge)
}

// GhostColor returns the colour of such branches.
func (s *Scene) GhostColor(inks Inks) paint.Color { return inks.Tint(inks.Text, 0.45) }

// branchesToTaxa marks the arcs of a cladogram's major tree that have a taxon below them.
func (s *Scene) branchesToTaxa() []bool {
	marked, above := make([]bool, len(s.Edges)), slices.Repeat([]int{-1}, s.Graph.Nodes)
	for i, e := range s.Graph.Edges {
		if s.Graph.Elbows[i] {
			above[e.To] = i
		}
	}
	for v := range above {
		for edge := above[v]; s.IsLeaf(v) && edge >= 0 && !marked[edge]; edge = above[s.Graph.Edges[edge].From] {
			marked[edge] = true
		}
	}
	return marked
}

// bars joins the tails of the arrows that leave one node.
func (d *drawer) bars() {
	for edge, before := range d.plot.Tails {
		node := d.Graph.Edges[edge].From
		longer := func(other int32) bool {
			return d.Graph.Edges[other].From == node && d.plot.Tails[other] > max(before, 0)
		}
		if before != 0 && !d.moved && !d.isHidden(edge) && !slices.ContainsFunc(d.adjacency.At(node), longer) {
			from, _ := d.ends(edge)
			pen := paint.Pen{Color: d.style.Reticulation, Width: 0.24 * d.style.Font * d.crowding()}
			if before < 0 {
				pen = paint.Pen{Color: d.GhostColor(d.style.Inks), Width: branchWidth * d.style.Font * d.crowding()}
			}
			d.surface.Stroke(paint.Path{Points: []paint.Point{d.view.To(from), d.at(node)}}, pen)
		}
	}
}

// HasBars reports whether some node is drawn as a bar, to part the arcs that leave it.
func (s *Scene) HasBars() bool {
	return slices.ContainsFunc(s.plot.Tails, func(before float64) bool { return before > 0 })
}

// arcs draws the branches or the arrows, and of those the plain ones or the ones that differ.
func (d *drawer) arcs(arrows, odd bool) {
	for i, e := range d.Graph.Edges {
		if d.IsArrow(i) != arrows || d.Edges[i].Odd != odd || d.isHidden(i) {
			continue
		}
		path, pen := d.route(i, d.view, d.radius, d.style.Font), d.arcPen(i)
		if !d.inSight(path.Points) {
			continue
		}
		if pen.Dash > 0 && len(path.Points) == 3 && !d.Edges[i].Dashed && !arrows { // only the level part stands for a length
			d.surface.Stroke(paint.Path{Points: path.Points[:2]}, paint.Pen{Color: pen.Color, Width: pen.Width})
			path.Points = path.Points[1:]
		}
		if !d.hasHead(i) {
			d.surface.Stroke(path, pen)
			if d.Edges[i].Only == BranchOnlyInB {
				d.surface.Disc(path.Points[0], 1.1*pen.Width, pen.Color, paint.Pen{})
				ring := paint.Pen{Color: pen.Color, Width: pen.Width / 2}
				d.surface.Disc(path.Points[len(path.Points)-1], 1.1*pen.Width, d.style.Paper, ring)
			}
			continue
		}
		clearance := d.radius + pen.Width/3
		if d.onSpline(i) {
			clearance = 0
		}
		_, length := along(path.Flat(), 1)
		size := min(d.headSize(pen), 0.7*(length-2*d.radius)+pen.Width)
		d.arrow(path, pen, size, clearance)
		if d.radius == 0 && arrows && d.Nodes[e.From].Fade < 1 { // tells its start from a crossing
			d.surface.Disc(path.Points[0], 0.65*pen.Width+0.07*d.style.Font*d.crowding(), pen.Color, paint.Pen{})
		}
	}
}

func (d *drawer) headSize(pen paint.Pen) float64 {
	return 0.36*d.style.Font*d.crowding() + 1.6*pen.Width
}

// hasHead leaves out the heads that the order from the root to the taxa makes needless.
func (d *drawer) hasHead(edge int) bool {
	switch {
	case d.lineGap() < 0.12*d.style.Font && !d.Edges[edge].Odd || d.Edges[edge].Only == BranchOnlyInB:
		return false
	case d.Cladogram():
		return !d.Graph.Elbows[edge] || !d.forward(edge) && !d.moving
	}
	return true
}
