package lesson

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// The inside of a layer: one step for each call of Algorithm 3 that halves a block.

const mostHalvingsShown = 10

// A block is as in isocore.Halving.
type block = [2][]int

func (b *joinedGraph) setName(nodes []int) string {
	const most = 8
	var names []string
	for _, v := range nodes[:min(len(nodes), most)] {
		names = append(names, b.IDs[v])
	}
	if len(nodes) > most {
		names = append(names, "…")
	}
	return "{" + strings.Join(names, ", ") + "}"
}

func (b *joinedGraph) blockName(s block) string {
	if s[1] == nil {
		return b.setName(s[0])
	}
	return b.setName(s[0]) + "×" + b.setName(s[1])
}

// union undoes a halving.
func union(halves [2]block) (whole block) {
	for i := range whole {
		if whole[i] = halves[0][i]; !slices.Equal(halves[0][i], halves[1][i]) {
			whole[i] = slices.Concat(halves[0][i], halves[1][i])
		}
	}
	return whole
}

// A part is the elements of a call's coset that take the halves one way.
type part struct {
	name       string
	images     [2]block
	size, kept *big.Int
}

func partsOf(h isocore.Halving) []part {
	if h.Kept[1] == nil {
		return []part{{"σG", h.Images, h.Size, h.Kept[0]}}
	}
	half := new(big.Int).Rsh(h.Size, 1)
	return []part{{"σH", h.Images, half, h.Kept[0]}, {"στH", [2]block{h.Images[1], h.Images[0]}, half, h.Kept[1]}}
}

func (p part) outcome() string {
	switch {
	case p.kept.Sign() == 0:
		return "the colours clash: none kept"
	case p.kept.Cmp(p.size) == 0:
		return "the colours agree: all kept"
	}
	return "searched further: " + words.Big(p.kept) + " kept"
}

func (t *try) halvings(layer int) (steps []Step) {
	all := t.layers[layer].Halvings
	for i, h := range all[:min(len(all), mostHalvingsShown)] {
		s := t.halving(layer, h)
		s.Title = fmt.Sprintf("Inside %s: halving %d of %d", layerName(t.layers[layer].R), i+1, len(all))
		if i == mostHalvingsShown-1 && len(all) > mostHalvingsShown {
			s.Paragraphs = append(s.Paragraphs, "The other halvings of this layer go the same way, and are left out.")
		} else if i == len(all)-1 && t.layers[layer].Swaps {
			image := imageOrder(t.layers[layer])
			s.Paragraphs = append(s.Paragraphs, fmt.Sprintf("When all calls have returned, the coset has %s. It is some αK, "+
				"and K has just as many. The two together are the "+
				"image, of order %s.", elements(new(big.Int).Rsh(image, 1)), words.Big(image)))
		}
		steps = append(steps, s)
	}
	return steps
}

func (t *try) halving(layer int, h isocore.Halving) Step {
	name, parts, whole := t.x.blockName, partsOf(h), union(h.Halves)
	what := "the nodes " + name(whole)
	if whole[1] != nil {
		what = "the pairs " + name(whole)
	}
	within := "G takes S to itself, and σ takes it to the other side."
	if h.Depth > 0 {
		within = "S is a block from an earlier call, which has handed its coset down."
	}
	s := Step{Paragraphs: []string{
		fmt.Sprintf("The coset σG in hand has %s, which all turn e round. The set S is %s. %s", elements(h.Size), what, within),
		fmt.Sprintf("S is made of %s and %s. No element of G exchanges them any more, so the coset "+
			"is not split: it is searched on one of them, and then on the other.", name(h.Halves[0]), name(h.Halves[1])),
	}}
	if len(parts) == 2 {
		s.Paragraphs[1] = fmt.Sprintf("%s and %s are its blocks. An element τ of G, which acts on this row as %s, exchanges them. "+
			"The elements that do not are the subgroup H of index 2, and the coset splits into σH and στH.",
			name(h.Halves[0]), name(h.Halves[1]), Shorten(t.x.generators([]isocore.Permutation{h.Exchange})[0].Text, 60))
	}
	kept := new(big.Int)
	for _, p := range parts {
		kept.Add(kept, p.kept)
		s.Paragraphs = append(s.Paragraphs, fmt.Sprintf("%s takes %s to %s, and %s to %s. %s", p.name,
			name(h.Halves[0]), name(p.images[0]), name(h.Halves[1]), name(p.images[1]), words.Sentence(p.outcome())))
	}
	switch {
	case kept.Sign() == 0:
		s.Paragraphs = append(s.Paragraphs, "Nothing is left of this coset.")
	case len(parts) == 2 && parts[0].kept.Sign() > 0 && parts[1].kept.Sign() > 0:
		s.Paragraphs = append(s.Paragraphs, "The two answers are cosets of one subgroup. "+
			"One more generator merges them into a coset with "+elements(kept)+".")
	default:
		s.Paragraphs = append(s.Paragraphs,
			"What is left is a coset with "+elements(kept)+". For the rest of this layer, σG stands for that one.")
	}
	shown := view{reached: t.layers[layer].R, hues: t.hues[layer], lit: slices.Concat(whole[0], whole[1])}
	s.picture, s.legend = t.picture(shown, nil), t.legend(shown)
	s.diagram = func(surface paint.Surface, box scene.Box, style scene.Style) float64 {
		return halvingDiagram{surface, style, t.x, t.hues[layer]}.draw(h, box)
	}
	return s
}

// A halvingDiagram is a coset above its parts, each with where it takes the halves.
type halvingDiagram struct {
	surface paint.Surface
	style   scene.Style
	x       *joinedGraph
	hues    []hue
}

func (d halvingDiagram) draw(h isocore.Halving, box scene.Box) (height float64) {
	f, parts, middle, top := d.style.Font, partsOf(h), box.Middle().X, box.Min.Y
	width := min((box.Width()-2*f)/2, 21*f)
	if len(parts) == 2 {
		d.text("σG: "+elements(h.Size), middle, top+f, paint.Bold, d.style.Text)
		top += 2.6 * f
	}
	for i, p := range parts {
		x := middle + (float64(i)-float64(len(parts)-1)/2)*(width+f)
		line := paint.Pen{Color: d.style.Edge, Width: 0.07 * f}
		if len(parts) == 2 {
			d.surface.Stroke(paint.Path{Points: []paint.Point{{X: middle, Y: top - 1.2*f}, {X: x, Y: top}}}, line)
		}
		frame := paint.Rectangle(paint.Point{X: x - width/2, Y: top}, paint.Point{X: x + width/2, Y: top + 7.6*f})
		d.surface.Stroke(paint.Path{Points: append(frame, frame[0])}, line)
		d.text(p.name+": "+elements(p.size), x, top+1.3*f, paint.Bold, d.style.Text)
		for half, image := range p.images {
			y := top + (2.8+2*float64(half))*f
			d.block(h.Halves[half], x-f, y, -(width/2 - 1.4*f))
			d.text("→", x, y+0.35*f, paint.Regular, d.style.Text)
			d.block(image, x+f, y, width/2-1.4*f)
		}
		color := d.style.Text
		if p.kept.Sign() == 0 {
			color = d.style.Odd
		}
		d.text(p.outcome(), x, top+6.9*f, paint.Regular, color)
	}
	return top + 7.9*f - box.Min.Y
}

func (d halvingDiagram) text(text string, x, y float64, face paint.Style, color paint.Color) {
	d.surface.Text(paint.Text{Text: text, At: paint.Point{X: x, Y: y}, Align: 0.5, Size: d.style.Font, Color: color, Style: face})
}

// block draws a few nodes in their colours, and writes anything else. It begins at x,
// and has room to the right or, if that is negative, the left.
func (d halvingDiagram) block(b block, x, y, room float64) {
	f, way := d.style.Font, math.Copysign(1, room)
	if b[1] != nil || 1.9*f*float64(len(b[0])) > way*room {
		name := d.x.blockName(b)
		size := f * min(1, way*room/paint.Width(name, f, paint.Regular))
		start := paint.Point{X: x, Y: y + 0.35*size}
		d.surface.Text(paint.Text{Text: name, At: start, Align: (1 - way) / 2, Size: size, Color: d.style.Text})
		return
	}
	for i, v := range b[0] {
		at, fill, tag := paint.Point{X: x + way*(0.9+1.9*float64(i))*f, Y: y}, d.style.Plain, "none"
		if i := slices.IndexFunc(d.hues, func(h hue) bool { return slices.Contains(h.on, [2]int{v, v}) }); i >= 0 {
			fill, tag = d.hues[i].fill, d.hues[i].name
		}
		d.surface.Disc(at, 0.85*f, fill, paint.Pen{Color: d.style.Edge, Width: 0.06 * f})
		size := 0.9 * f * min(1, 1.5*f/paint.Width(d.x.IDs[v], 0.9*f, paint.Regular))
		inside := paint.Point{X: at.X, Y: y + 0.35*size}
		d.surface.Text(paint.Text{Text: d.x.IDs[v], At: inside, Align: 0.5, Size: size, Color: scene.Grey.Text})
		if len(b[0]) == 1 {
			beside := paint.Point{X: at.X + way*1.2*f, Y: y + 0.3*f}
			d.surface.Text(paint.Text{Text: tag, At: beside, Align: (1 - way) / 2, Size: 0.85 * f, Color: d.style.Quiet})
		}
	}
}
