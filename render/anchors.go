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
		g, taken := p.scene.Graph, make(map[string]bool)
		reach := p.scene.Radius(r.views[i], r.style) + 1.1*r.Font // takes in an arrow's head, and the start of a name
		for v, position := range g.Positions {
			name := strings.Join(strings.FieldsFunc(g.Title(v), isForeign), "-")
			if name == "" || len(name) > 40 || taken[name] {
				name = "-" + strconv.Itoa(v+1)
			}
			taken[name] = true
			anchors = append(anchors, paint.Anchor{Name: p.letter + "-" + name, At: r.views[i].To(position), Reach: reach})
		}
	}
	return anchors
}
