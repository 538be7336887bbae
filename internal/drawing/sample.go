package drawing

import (
	"cmp"
	"context"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/sample"
	"isotwig/internal/scene"
	"isotwig/phylonet"
)

// alone draws one network, like a guide if there is one.
func (p *Pair) alone(ctx context.Context, engine *layout.Engine, g *graph.Graph, guide *Drawing) *Drawing {
	p.subjects, p.mode = [2]*compare.Subject{compare.Prepare(compare.Options{Mode: compare.Rooted, AsWritten: true}, g)[0]}, compare.Rooted
	d, folded := p.prepare(g, p.tree(0), nil)
	if d.Subject = p.subjects[0]; guide != nil {
		d.options.Guide = guide.Graph
	}
	d.Graph, d.Err = engine.Network(ctx, folded, d.options)
	return d
}

// OfSupport draws a reference with its supports.
func OfSupport(ctx context.Context, engine *layout.Engine, picture *sample.Picture, title string, c Choices) *Pair {
	p := &Pair{Support: picture, Choices: c}
	p.Titles[0], p.Drawings[0] = title, p.alone(ctx, engine, picture.Graph, nil)
	return p
}

// OfMember draws a member of a sample like the drawing of its support, and a semi-directed one with that root if it can be.
func OfMember(ctx context.Context, engine *layout.Engine, g *graph.Graph, support *Pair, mode compare.Mode) *Pair {
	reference := support.Drawings[0]
	root := reference.Graph.Downwards()[0]
	var outgroup []string
	for _, e := range reference.Graph.Edges {
		if e.From != root || mode != compare.SemiDirected {
			continue
		}
		if taxa := reference.TaxaBelow(e.To); outgroup == nil || taxa != nil && len(taxa) < len(outgroup) {
			outgroup = taxa
		}
	}
	if outgroup != nil {
		if rooted, err := compare.Rerooted(g, outgroup); err == nil {
			g = rooted
		}
	}
	p := &Pair{Choices: support.Choices}
	p.Choices.Layout = support.Layout()
	p.Drawings[0] = p.alone(ctx, engine, g, reference)
	return p
}

// LeavesOf returns the drawn leaves and triangles that hold any of some taxa.
func (d *Drawing) LeavesOf(taxa []string) (leaves []int) {
	wanted := make(map[string]bool)
	for _, taxon := range taxa {
		wanted[phylonet.TaxonKey(taxon)] = true
	}
	_, out := d.Graph.Degrees()
	for v := range out {
		if out[v] == 0 && slices.ContainsFunc(d.taxaAt(v), func(taxon string) bool { return wanted[phylonet.TaxonKey(taxon)] }) {
			leaves = append(leaves, v)
		}
	}
	return leaves
}

func (p *Pair) showSupports(s *scene.Scene) {
	s.ShowSupports()
	for e := range s.Edges {
		compared := e
		if d := p.Drawings[0]; d.edgeOf != nil {
			compared = d.edgeOf[e]
		}
		if compared < 0 {
			continue
		}
		a := p.Support.Arcs[compared]
		if s.Edges[e].Rival, s.Edges[e].Support = a.Rival, a.Branch; s.IsArrow(e) {
			s.Edges[e].Support = a.Arrow
		}
	}
}

// An Overview is a drawing of each class of a sample.
type Overview struct {
	*sample.Overview
	Drawings []*Drawing
	Scenes   []*scene.Scene
}

// OfOverview draws the classes with their taxa in one order, as far as they allow it.
func OfOverview(ctx context.Context, engine *layout.Engine, classes *sample.Overview, c Choices) (*Pair, error) {
	if c.Layout != figure.Scaled {
		c.Layout = figure.Cladogram
	}
	o := &Overview{Overview: classes}
	var first *Drawing
	for _, g := range rootedAlike(classes) {
		one := &Pair{Choices: c}
		if one.Drawings[0] = one.alone(ctx, engine, g, first); one.Drawings[0].Err != nil {
			return nil, one.Drawings[0].Err
		}
		first = cmp.Or(first, one.Drawings[0])
		o.Drawings, o.Scenes = append(o.Drawings, one.Drawings[0]), append(o.Scenes, one.Scenes(scene.Colorful, false)[0])
	}
	return &Pair{Overview: o, Choices: c}, nil
}

// rootedAlike returns a network of each class. Semi-directed ones are rooted on the outgroup
// or else on the taxon that suits the most, from among those near the first one's root.
func rootedAlike(o *sample.Overview) (best []*graph.Graph) {
	const mostTried = 12
	var given []*graph.Graph
	for _, c := range o.Classes {
		given = append(given, o.Subject(c.Shown).Graph())
	}
	if o.Options.Mode != compare.SemiDirected {
		return given
	}
	outgroups := [][]string{o.Options.Outgroup}
	if len(o.Options.Outgroup) == 0 {
		outgroups = nil
		_, out := given[0].Degrees()
		for _, v := range given[0].Downwards() {
			if out[v] == 0 && len(outgroups) < mostTried {
				outgroups = append(outgroups, []string{given[0].Label(v)})
			}
		}
	}
	most := -1
	for _, outgroup := range outgroups {
		rooted, count := slices.Clone(given), 0
		for i, g := range given {
			if g, err := compare.Rerooted(g, outgroup); err == nil {
				rooted[i], count = g, count+2
				if hasFlowAtRoot(g) {
					count--
				}
			}
		}
		if count > most {
			best, most = rooted, count
		}
	}
	return best
}

// hasFlowAtRoot reports whether an arrow leaves a branch of the root. One from the outgroup would then seem to come from an ancestor.
func hasFlowAtRoot(g *graph.Graph) bool {
	in, _ := g.Degrees()
	major, belowRoot := g.MajorArcs(), make([]bool, g.Nodes)
	for _, e := range g.Edges {
		belowRoot[e.To] = belowRoot[e.To] || in[e.From] == 0
	}
	for i, e := range g.Edges {
		if !major[i] && belowRoot[e.From] {
			return true
		}
	}
	return false
}

// HeatMap returns the distances between the classes.
func (o *Overview) HeatMap() (h scene.HeatMap) {
	for _, row := range o.Table.Distances {
		cells := make([]scene.HeatCell, len(row))
		for i, d := range row {
			cells[i] = scene.HeatCell{Value: d.Value, Text: d.String()}
		}
		h.Cells = append(h.Cells, cells)
	}
	return h
}
