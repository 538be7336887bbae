package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// A renderer draws the panels of a page. The page itself decides where they go, and sets the text around them.
type renderer interface {
	// needs estimates, at little cost, the room that each panel takes.
	needs() []need
	// measure returns how tall each panel is, given the heights on offer, and whether all names then show at their size.
	measure(ctx context.Context, offered []float64) (heights []float64, whole bool, err error)
	// render fills in the figure, once the panels have their boxes and the page its height.
	render(ctx context.Context, f *Figure) error
}

// A panel is one drawing in its place on the page.
type panel struct {
	side      int
	letter    string // or in an overview, its number
	title     string
	scene     *scene.Scene
	isNetwork bool // a valid one; the scene may also be of one that is still being drawn
	box       scene.Box
	heading   paint.Recording
}

// A page collects what to draw, from the top down.
type page struct {
	Options
	pair     *drawing.Pair
	taxa     drawing.TaxonWords
	style    scene.Style
	width    float64
	columns  int
	panels   []panel
	contents contents

	// These are set by arrange.
	y           float64         // how far down the page is filled
	blocks      []span          // each row of panels with its headings, and then the legend with the caption
	annotations paint.Recording // the legend and the caption
}

func newPage(ctx context.Context, p *drawing.Pair, o Options) (*page, error) {
	matchLabels := p.Result != nil && p.Result.Options.MatchLabels
	pg := &page{Options: o, pair: p, taxa: p.TaxonWords(), style: o.style(matchLabels), width: o.Width * paint.PointsPerMM}
	if p.Overview != nil {
		pg.addOverview()
		return pg, nil
	}
	if o.Arrangement == figure.Overlay && o.Panels == "both" {
		return pg, pg.addOverlay(ctx)
	}
	if o.Arrangement == figure.FaceToFace && o.Panels == "both" {
		pg.pair = p.Untangled()
	}
	scenes := pg.pair.Scenes(o.palette(), o.Differences)
	if o.Uncoloured {
		drawing.Uncolor(scenes, o.Markers == figure.Discs)
	}
	for side, s := range scenes {
		d := p.Drawings[side]
		if d == nil || !o.shows(side) {
			continue
		}
		if d.Err != nil {
			return nil, fmt.Errorf("%s cannot be drawn: %w", compare.Letters[side], d.Err)
		}
		pg.panels = append(pg.panels, panel{
			side: side, letter: compare.Letters[side], title: titles(p, o)[side], scene: s, isNetwork: d.Subject.Network != nil,
		})
	}
	if pg.panels == nil {
		return nil, errors.New("there is nothing to draw yet")
	}
	for _, p := range pg.panels {
		if err := checkGraphvizSize(p); err != nil && o.Renderer == figure.Graphviz {
			return nil, err
		}
	}
	pg.contents = pg.expected()
	return pg, nil
}

// facing reports whether B is mirrored to face A.
func (pg *page) facing() bool { return pg.Arrangement == figure.FaceToFace && len(pg.panels) == 2 }

func (pg *page) gutter() float64 {
	if pg.facing() {
		return 0.12 * pg.width
	}
	return pg.Font
}

func (pg *page) panelWidth() float64 {
	return (pg.width - pg.gutter()*float64(pg.columns-1)) / float64(pg.columns)
}

// limit returns the height that the figure is to keep within. It leaves a point for the Graphviz renderer to round up.
func (pg *page) limit() float64 { return cmp.Or(pg.Height, figure.PageHeight)*paint.PointsPerMM - 1 }

func (pg *page) overflows() bool { return pg.y > pg.limit()+1e-6 }

// arrange gives everything its place, given the heights of the panels.
func (pg *page) arrange(heights []float64) {
	pg.y, pg.blocks = 0.4*pg.Font, nil
	for first := 0; first < len(pg.panels); first += pg.columns {
		top, end := pg.y, min(first+pg.columns, len(pg.panels))
		pg.row(pg.panels[first:end], slices.Max(heights[first:end]))
		pg.blocks = append(pg.blocks, span{top, pg.y})
	}
	pg.annotate()
}

// annotate sets the legend and the caption below the panels, in place of any that are there.
func (pg *page) annotate() {
	pg.blocks = pg.blocks[:(len(pg.panels)+pg.columns-1)/pg.columns]
	top := pg.blocks[len(pg.blocks)-1].bottom
	pg.y = top
	pg.annotations = paint.Record(func(s paint.Surface) {
		if pg.pair.Overview != nil {
			paint.Group(s, "distances", func() { pg.heatMap(s) })
		}
		if pg.Legend {
			paint.Group(s, "legend", func() { pg.legend(s) })
		}
		if pg.Caption && pg.caption() != "" {
			paint.Group(s, "caption", func() { pg.setCaption(s) })
		}
	})
	pg.y += 0.4 * pg.Font
	if pg.annotations != nil {
		pg.blocks = append(pg.blocks, span{top, pg.y})
	}
}

// lineSpacing is the distance between the baselines of a paragraph, in ems.
const lineSpacing = 1.25

// paragraph sets text at the current height, and returns how tall it is.
func (pg *page) paragraph(s paint.Surface, text string, x, width float64, style paint.Style) float64 {
	lines := paint.Wrap(text, width, pg.Font, style)
	for i, line := range lines {
		at := paint.Point{X: x, Y: pg.y + (1+lineSpacing*float64(i))*pg.Font}
		s.Text(paint.Text{Text: line, At: at, Size: pg.Font, Color: pg.style.Text, Style: style})
	}
	return lineSpacing * pg.Font * float64(len(lines))
}

// row places panels next to each other, under their headings.
func (pg *page) row(panels []panel, height float64) {
	heading, width := 0.0, pg.panelWidth()
	for i, p := range panels {
		left := float64(i) * (width + pg.gutter())
		panels[i].heading = paint.Record(func(s paint.Surface) {
			x := left + 0.4*pg.Font
			if len(pg.panels) == 1 && p.scene.Layered() && !pg.Letters { // above the drawing, which is centred
				x = max(x, (width-paint.Width(p.title, pg.Font, paint.Regular))/2)
			}
			if pg.Letters {
				heading = max(heading, pg.paragraph(s, p.letter, x, width, paint.Bold))
				x += (0.75 + 0.55*float64(len(p.letter))) * pg.Font
			}
			if pg.Titles {
				heading = max(heading, pg.paragraph(s, p.title, x, left+width-x, paint.Regular))
			}
		})
	}
	pg.y += heading
	for i := range panels {
		left := float64(i) * (width + pg.gutter())
		panels[i].box = scene.Box{Min: paint.Point{X: left, Y: pg.y}, Max: paint.Point{X: left + width, Y: pg.y + height}}
	}
	pg.y += height + 0.3*pg.Font
}

// tallestGraph returns how tall the drawing of a graph may be at a width.
func (pg *page) tallestGraph(width float64) float64 {
	return min(1.15*width, 0.62*max(figure.TwoColumns, pg.Width)*paint.PointsPerMM)
}
