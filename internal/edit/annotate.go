package edit

import (
	"maps"
	"slices"

	"isotwig/internal/graph"
)

// Annotate pins a mark in place of any earlier one there.
func Annotate(g *graph.Graph, mark graph.Mark) *graph.Graph {
	marked := Unmark(g, mark)
	marked.Marks = append(marked.Marks, mark)
	return marked
}

// Unmark removes what is pinned where the mark is.
func Unmark(g *graph.Graph, mark graph.Mark) *graph.Graph {
	marked := *g
	samePlace := func(m graph.Mark) bool { return m.OnEdge == mark.OnEdge && m.Index == mark.Index }
	marked.Marks = slices.DeleteFunc(slices.Clone(g.Marks), samePlace)
	return &marked
}

// Restyle changes the style of nodes and edges. Each keeps only what applies to its kind.
func Restyle(g *graph.Graph, parts []graph.Part, change func(*graph.Style)) *graph.Graph {
	styled := *g
	styled.Styles = maps.Clone(g.Styles)
	for _, part := range parts {
		style := g.Styles[part]
		if change(&style); part.OnEdge {
			style.Shape, style.Bend = "", min(max(style.Bend, -graph.MostBend), graph.MostBend)
		} else {
			style.Label, style.Bend = "", 0
		}
		styled.SetStyle(part, style)
	}
	return &styled
}

// SetCallout puts a callout at an index, or adds it if that is the number of callouts. One with neither text nor arrow is removed.
func SetCallout(g *graph.Graph, index int, callout graph.Callout) *graph.Graph {
	out := *g
	var kept []graph.Callout
	if callout.Text != "" || callout.Arrow {
		kept = append(kept, callout)
	}
	out.Callouts = slices.Concat(g.Callouts[:index], kept, g.Callouts[min(index+1, len(g.Callouts)):])
	return &out
}

// KeepingCallouts returns g with its callouts where they were among the old positions, though its frame may have changed.
func KeepingCallouts(g *graph.Graph, old []graph.Point) *graph.Graph {
	if len(g.Callouts) == 0 || g.Positions == nil || old == nil {
		return g
	}
	from, to := graph.FrameOf(old), graph.FrameOf(g.Positions)
	if from == to {
		return g
	}
	out := *g
	out.Callouts = slices.Clone(g.Callouts)
	for i, c := range g.Callouts {
		if !c.Pinned {
			out.Callouts[i].At, out.Callouts[i].To = to.Within(from.Position(c.At)), to.Within(from.Position(c.To))
		}
	}
	return &out
}
