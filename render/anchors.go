package render

import (
	"strconv"
	"strings"

	"isotwig/internal/paint"
)

// anchors names the nodes for TikZ: "A-7" for the node 7 of A, and by its place if its own name is more than TeX takes.
func (r *builtinRenderer) anchors() (anchors []paint.Anchor) {
	isForeign := func(c rune) bool { return (c < '0' || c > '9') && (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') }
	for i, p := range r.panels {
		g, taken, first := p.scene.Graph, make(map[string]bool), len(anchors)
		reach := p.scene.Radius(r.views[i], r.style) + 1.1*r.Font // takes in an arrow's head, and the start of a name
		for v, position := range g.Positions {
			name := strings.Join(strings.FieldsFunc(g.Title(v), isForeign), "-")
			if name == "" || len(name) > 40 || taken[name] {
				name = "-" + strconv.Itoa(v+1)
			}
			taken[name] = true
			at := r.views[i].To(position)
			anchors = append(anchors, paint.Anchor{Name: p.letter + "-" + name, At: at, Reach: reach, Label: p.scene.Name(v)})
		}
		for k, e := range g.Edges {
			if label := g.EdgeStyle(k).Label; label != "" && e.From != e.To {
				from, to := anchors[first+e.From], anchors[first+e.To]
				anchors = append(anchors, paint.Anchor{
					Name: p.letter + "--edge-" + strconv.Itoa(k+1), Between: [2]string{from.Name, to.Name}, Label: label,
					At: paint.Lerp(from.At, to.At, 0.5), Reach: paint.Distance(from.At, to.At) + reach,
				})
			}
		}
	}
	return anchors
}
