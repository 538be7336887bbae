package render

import (
	"slices"
	"strconv"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

func (pg *page) supportKeys() (keys []key) {
	s := pg.panels[0].scene
	inks := s.Inks(pg.style.Inks)
	var own bool
	for e, look := range s.Edges {
		own = own || s.IsArrow(e) && !look.Rival && !s.Graph.IsHidden(e)
	}
	if own {
		text := "gene flow, with its support in %"
		if pg.contents.shares && pg.Inheritance {
			text += " (γ: its inheritance value)"
		}
		keys = append(keys, pg.arrowKey(text, paint.Pen{Color: inks.Reticulation, Width: 0.1 * pg.Font}))
	}
	if slices.ContainsFunc(s.Edges, func(e scene.Edge) bool { return e.Rival }) {
		keys = append(keys, pg.arrowKey("gene flow in the sample only", s.RivalPen(inks, pg.Font)))
	}
	return keys
}

// addOverview gives the page a numbered panel for each class.
func (pg *page) addOverview() {
	o := pg.pair.Overview
	for i, s := range o.Scenes {
		pg.panels = append(pg.panels, panel{letter: strconv.Itoa(i + 1), title: o.Title(o.Classes[i]), scene: s, isNetwork: true})
	}
	pg.contents = pg.expected()
}

// overviewColumns lists, from the most down, the numbers of columns that each save a row.
func overviewColumns(panels int) (choices []int) {
	const most = 4
	rows := func(columns int) int { return (panels + columns - 1) / columns }
	for columns := min(panels, most); columns > 1; columns-- {
		if rows(columns) < rows(columns-1) {
			choices = append(choices, columns)
		}
	}
	return append(choices, 1)
}

// heatMap sets the distances between the classes under the name of their measure: beside the last panel, if there is room.
func (pg *page) heatMap(s paint.Surface) {
	o, margin, bottom := pg.pair.Overview, 0.4*pg.Font, pg.y
	if len(o.Classes) < 2 {
		return
	}
	left, side := margin, min(pg.width-2*margin, 2*pg.Font*float64(len(o.Classes)+1))
	title, last := o.Table.Measure.Title(), pg.panels[len(pg.panels)-1].box
	room := pg.width - last.Max.X - pg.gutter() - 2*margin
	if side <= min(room, last.Height()) && paint.Width(title, pg.Font, paint.Bold) <= room {
		left, pg.y = last.Max.X+pg.gutter()+margin, pg.blocks[len(pg.blocks)-1].top
	} else {
		pg.y += margin
	}
	pg.y += pg.paragraph(s, title, left, pg.width-left-margin, paint.Bold)
	grid := o.HeatMap().Place(paint.Point{X: left, Y: pg.y}, side, pg.Font)
	grid.Draw(s, pg.style.Inks)
	pg.y = max(bottom, pg.y+grid.Side()+margin)
}
