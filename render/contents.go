package render

import (
	"slices"
	"strconv"

	"isotwig/internal/figure"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// contents says what the panels show that a legend explains.
type contents struct {
	fill          paint.Color // of one matching node, if those have colours
	numbers       bool        // of matches
	edits         bool
	odd, diamonds bool // differences that are no edits
	arrows        bool
	plainArrows   bool // in the colour of gene flow, and not in that of a difference
	ghosts        bool // branches that lead to no taxon
	dashed        bool // the arrows
	shares        bool // at the arrows
}

// expected returns what the panels show if there is room for all of it.
func (pg *page) expected() (c contents) {
	for _, p := range pg.panels {
		s := p.scene
		_, odd, _, _ := s.Has()
		c.edits, c.odd = c.edits || odd && s.Edits != nil, c.odd || odd && s.Edits == nil
		numbered := s.NumbersMatches(pg.style)
		if s.Network {
			numbered = pg.Numbers && (pg.Markers == figure.Discs || pg.printsNumbers())
		}
		for _, node := range s.Nodes {
			if node.Number > 0 && c.fill.A == 0 && (!s.Network || pg.Markers != figure.NoMarkers) {
				c.fill = node.Fill
			}
			c.numbers = c.numbers || node.Number > 0 && numbered
			c.diamonds = c.diamonds || node.Odd
		}
		for e, look := range s.Edges {
			c.ghosts = c.ghosts || s.IsGhost(e) && !look.Odd && pg.Renderer == figure.Builtin
			if s.IsArrow(e) && !s.Graph.IsHidden(e) {
				c.plainArrows = c.plainArrows || !look.Odd
				c.arrows, c.dashed = true, c.dashed || s.DashesArrows(pg.style.Inks) && pg.Renderer == figure.Builtin
				c.shares = c.shares || pg.Inheritance && s.Inheritance(e) >= 0
			}
		}
	}
	return c
}

// printsNumbers reports whether networks get match numbers unasked, since the palette cannot tell their nodes apart.
func (o Options) printsNumbers() bool {
	return o.Markers == "" && o.Palette != figure.Colorful && !o.Uncoloured
}

// drawnIn returns the contents without what the built-in renderer left out of the drawings of networks.
func (c contents) drawnIn(panels []panel, drawings []paint.Recording, style scene.Style) contents {
	var fill, numbers, shares bool
	for i, p := range panels {
		if !p.scene.Network {
			return c
		}
		fill = fill || p.scene.Layered() || slices.ContainsFunc(groupOf(drawings[i], "nodes"), func(shape paint.Shape) bool {
			disc, ok := shape.(paint.Circle)
			return ok && disc.Fill == c.fill
		})
		shares = shares || groupOf(drawings[i], "values") != nil
		numbers = numbers || hasMatchNumbers(p.scene, style, paint.Texts(groupOf(drawings[i], "labels").Draw))
	}
	if !fill {
		c.fill = paint.Color{}
	}
	c.numbers, c.shares = c.numbers && numbers, c.shares && shares
	return c
}

func groupOf(drawing paint.Recording, name string) paint.Recording {
	for _, shape := range drawing {
		if group, ok := shape.(paint.Named); ok && group.Name == name {
			return group.Recording
		}
	}
	return nil
}

// hasMatchNumbers reports whether more of a network's labels are numbers than its taxa account for.
func hasMatchNumbers(s *scene.Scene, style scene.Style, labels []paint.Text) bool {
	if s.MatchesByLetters(style) {
		return slices.ContainsFunc(labels, func(t paint.Text) bool { return t.Text == "a" })
	}
	surplus := 0
	for _, t := range labels {
		if _, err := strconv.Atoi(t.Text); err == nil {
			surplus++
		}
	}
	for v := range s.Nodes {
		if _, err := strconv.Atoi(s.Name(v)); err == nil && s.IsLeaf(v) {
			surplus--
		}
	}
	return surplus > 0
}
