package workspace

import (
	"slices"
	"strings"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/isocore"
)

// labelled tells each edge label of what is drawn in A by the names below that edge, or by its ends.
func (d *driver) labelled() string {
	drawn := d.Pair.Drawings[0]
	var all []string
	for i, e := range drawn.Graph.Edges {
		where := []string{drawn.Graph.Title(e.From), drawn.Graph.Title(e.To)}
		if drawn.Network {
			where = slices.Sorted(slices.Values(drawn.TaxaBelow(e.To)))
		}
		if style := drawn.Graph.EdgeStyle(i); style.Label != "" {
			all = append(all, style.Label+style.Color+":"+strings.Join(where, ""))
		}
	}
	slices.Sort(all)
	return strings.Join(all, " ")
}

func TestAnnotationsStayOnTheirEdges(t *testing.T) {
	const tree = "digraph{r->x; r->y[label=CD]; x->a[label=A]; x->b; y->c; y->d}"
	retype := func(old, new string) func(*driver) {
		return func(d *driver) { d.must(d.Type(0, strings.Replace(d.Text(0), old, new, 1))) }
	}
	for name, c := range map[string]struct {
		dot    string
		mode   compare.Mode
		change func(*driver)
		want   string
	}{
		"opposite arcs":  {"digraph{a->b[label=go]; b->a[label=back]; b->c}", compare.Graphs, retype("b c", "b c\nc d"), "back:ba go:ab"},
		"parallel edges": {"graph{a--b[label=one]; a--b[label=two]; b--c}", compare.Graphs, retype("b c", "b d"), "one:ab two:ab"},
		"a new name":     {tree, compare.Rooted, retype("c", "cc"), "A:a CD:ccd"},
		"a new taxon":    {tree, compare.Rooted, retype("b", "(b,e)"), "A:a CD:cd"},
		"tidying":        {"digraph{r->x[label=L]; x->a[color=red]; r->b}", compare.Rooted, func(*driver) {}, "L#ff0000:a"},
		"an outgroup": {tree, compare.Rooted, func(d *driver) {
			d.SetOptions("", func(o *compare.Options) { o.Outgroup = []string{"d"} })
		}, "A:a CD:ab"},
		"a new root": {tree, compare.Rooted, func(d *driver) {
			g := d.Editable(0)
			g, err := edit.Reroot(g, slices.IndexFunc(g.Edges, func(e isocore.Edge) bool { return g.Title(e.To) == "d" }), graph.Point{})
			d.must(err)
			d.LayOutAfresh("", 0, g)
		}, "A:a CD:ab"},
	} {
		d := newDriver(t, Plan{Drawings: true})
		d.paste(0, c.dot)
		d.SetMode(c.mode)
		d.wait()
		c.change(d)
		if d.wait(); d.labelled() != c.want {
			t.Errorf("%s: %q, want %q", name, d.labelled(), c.want)
		}
	}
}

func TestASavedAutomaticLayoutDoesNotAnswerTheExercise(t *testing.T) {
	d := newDriver(t, Plan{Drawings: true})
	d.paste(0, "1-2-3-4-5-6-1, 1-4")
	d.paste(1, "a-d-b-e-c-f-a, d-c")
	d.Replace(d.Positioned())
	d.wait()
	saved := d.Pair.Drawings[1].Graph.Positions
	d.SetExercising(true)
	if d.wait(); slices.Equal(d.Pair.Drawings[1].Graph.Positions, saved) || d.Exercise == nil {
		t.Error("B is still drawn as A is")
	}
	d.Edit("Move", 1, edit.Move(d.Doc().Panes[1].Graph, []int{0}, graph.Point{X: 5}))
	if d.wait(); !d.Pair.Drawings[1].Placed() {
		t.Error("the user's own positions were given up")
	}
}
