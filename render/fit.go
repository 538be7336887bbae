package render

// A figure is fitted to its page by trying plans in the order of preference: at
// each font size, from the largest down, first side by side and then stacked.
// Within a plan the rows are as tall as the page allows. The first plan that is
// neither cramped nor too tall is taken. If there is none, the figure gets the
// smallest font, and grows as tall as it must.

import (
	"context"
	"fmt"
	"math"
	"slices"

	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/scene"
)

// A need is the room that a panel takes at one font size.
type need struct {
	scene.Needs
	textWidth float64 // below which text must be set smaller; at most LeastWidth
}

// A plan is the page at one font size and with one number of columns, before anything is drawn.
type plan struct {
	*page
	renderer renderer
	needs    []need
	room     float64 // the height that headings, legend and caption leave to the panels

	// These are set if it is reduced.
	leastWidth float64 // in millimetres, at which it need not be
	notes      []string
}

func (pg *page) plan(font float64, columns int) plan {
	planned := *pg
	planned.Font, planned.columns, planned.panels = font, columns, slices.Clone(pg.panels)
	planned.style.Font, planned.style.Smallest = font, planned.smallest()
	p := plan{page: &planned, renderer: &builtinRenderer{page: &planned}}
	if pg.Renderer == figure.Graphviz {
		p.renderer = &graphvizRenderer{page: &planned}
	}
	p.needs = p.renderer.needs()
	p.arrange(make([]float64, len(p.panels)))
	p.room = p.limit() - p.y
	return p
}

// fonts lists the sizes to try, from the largest down.
func (pg *page) fonts() []float64 {
	fonts, step := []float64{pg.Font}, 0.5
	if pg.Renderer == figure.Graphviz { // each try may cost a layout
		step = 1
	}
	for font := pg.Font - step; font >= figure.SmallestFont && !figure.Options(pg.Options).FontChosen(); font -= step {
		fonts = append(fonts, font)
	}
	return fonts
}

// columnChoices lists the numbers of columns to try, from the most down.
func (pg *page) columnChoices() []int {
	switch {
	case pg.pair.Overview != nil:
		return overviewColumns(len(pg.panels))
	case len(pg.panels) == 1 || pg.Arrangement == figure.Stacked:
		return []int{1}
	case pg.Arrangement == figure.Automatic:
		return []int{2, 1}
	}
	return []int{2}
}

// fit returns the best plan, with everything in its place.
func fit(ctx context.Context, pair *drawing.Pair, o Options) (plan, error) {
	pg, err := newPage(ctx, pair, o)
	if err != nil {
		return plan{}, err
	}
	var plans []plan
	for _, font := range pg.fonts() {
		plans = nil
		for _, columns := range pg.columnChoices() {
			p := pg.plan(font, columns)
			if plans = append(plans, p); p.cramped() || p.tooTall() {
				continue
			}
			if whole, err := p.place(ctx); err != nil || whole && !p.overflows() {
				return p, err
			}
		}
	}
	p := plans[len(plans)-1]
	if p.tooTall() && plans[0].shortfall() == 1 {
		p = plans[0]
	}
	if p.cramped() && p.contents.numbers && o.printsNumbers() && p.panels[0].scene.Cladogram() {
		return fitWithDots(ctx, pair, o)
	}
	if p.shortfall() > 1 && pg.Renderer == figure.Builtin { // Graphviz's drawing is reduced once it is laid out
		p = p.reduced()
	}
	_, err = p.place(ctx)
	return p, err
}

// fitWithDots is for networks whose discs have no room at any size, so that a smaller font would be of no use.
func fitWithDots(ctx context.Context, pair *drawing.Pair, o Options) (plan, error) {
	o.Markers = figure.Dots
	p, err := fit(ctx, pair, o)
	p.notes = append(p.notes, "The figure has no room for match numbers; make it wider.")
	return p, err
}

// reduced returns the plan with text that is smaller than it may be, for a page that is too narrow to show every name otherwise.
func (p plan) reduced() plan {
	size := p.Font / p.shortfall()
	p.leastWidth = math.Ceil(p.Width * p.shortfall())
	ways := fmt.Sprintf("make it %.0f mm wide", p.leastWidth)
	if p.columns > 1 {
		ways += ", or stack the panels"
	}
	what, smallest := "The longest names are", 0.9*size
	if slices.ContainsFunc(p.panels, func(p panel) bool { return p.scene.Layered() }) {
		p.style.Font, smallest = size, size
		what, ways = "The layered drawing's text is", ways+", or choose the cladogram layout"
	}
	p.style.Smallest = min(p.style.Smallest, smallest)
	p.needs = p.renderer.needs()
	p.notes = []string{fmt.Sprintf("%s only %.1f points, since the figure is too narrow for %g; %s.", what, size, p.Font, ways)}
	return p
}

func (p plan) cramped() bool {
	return slices.ContainsFunc(p.needs, func(n need) bool { return n.LeastWidth > p.panelWidth() })
}

// shortfall returns how many times too wide the text is, or 1 if it has room.
func (p plan) shortfall() float64 {
	times := 1.0
	for _, n := range p.needs {
		times = max(times, n.textWidth/p.panelWidth())
	}
	return times
}

func (p plan) tooTall() bool { return p.total(p.heights(0)) > p.room }

// heights returns those of the panels, a share of the way from the least to the good ones.
func (p plan) heights(share float64) (heights []float64) {
	for _, n := range p.needs {
		heights = append(heights, n.LeastHeight+share*max(n.GoodHeight-n.LeastHeight, 0))
	}
	return heights
}

func (p plan) total(heights []float64) (total float64) {
	for row := range slices.Chunk(heights, p.columns) {
		total += slices.Max(row)
	}
	return total
}

// place gives the panels their boxes, and reports whether they show every name at its size.
func (p plan) place(ctx context.Context) (whole bool, err error) {
	const steps = 50
	share := 1.0
	for step := steps - 1; step >= 0 && p.total(p.heights(share)) > p.room; step-- {
		share = float64(step) / steps
	}
	heights, whole, err := p.renderer.measure(ctx, p.heights(share))
	if err == nil {
		p.arrange(heights)
	}
	return whole, err
}
