package edit_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/formats"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
)

func network(t *testing.T, text string) *graph.Graph {
	t.Helper()
	file, err := formats.Read("", []byte(text), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	g := file.Graphs[0]
	g.Positions, g.Elbows = make([]graph.Point, g.Nodes), make([]bool, len(g.Edges))
	return g
}

// networkEdit makes one of the edits that must keep a network valid.
func networkEdit(g *graph.Graph, rng *rand.Rand) (*graph.Graph, error) {
	at := graph.Point{X: rng.Float64(), Y: rng.Float64()}
	if len(g.Edges) == 0 {
		return edit.AddEdge(edit.AddNode(g, at, true), 0, 1, true)
	}
	e, f := rng.IntN(len(g.Edges)), rng.IntN(len(g.Edges))
	switch rng.IntN(6) {
	case 0:
		return edit.AddTaxon(g, e, at, at), nil
	case 1:
		return edit.AddReticulation(g, e, f, at, at)
	case 2:
		return edit.RemoveReticulationArc(g, e)
	case 3:
		return edit.RemoveTaxon(g, rng.IntN(g.Nodes))
	case 4:
		return edit.MoveSubtree(g, e, f, at)
	}
	return edit.Reroot(g, e, at)
}

func freehandEdit(g *graph.Graph, rng *rand.Rand) (*graph.Graph, error) {
	at := graph.Point{X: rng.NormFloat64(), Y: rng.NormFloat64()}
	if g.Nodes == 0 {
		return edit.AddNode(g, at, false), nil
	}
	u, v := rng.IntN(g.Nodes), rng.IntN(g.Nodes)
	if len(g.Edges) == 0 {
		return edit.AddEdge(g, u, v, false)
	}
	switch e := rng.IntN(len(g.Edges)); rng.IntN(10) {
	case 0:
		return edit.AddNode(g, at, false), nil
	case 1:
		return edit.Move(g, []int{u}, at), nil
	case 2:
		return edit.Rename(g, u, []string{"1", "x", `"<é>"`, ""}[v%4])
	case 3:
		return edit.Delete(g, []int{u}, []int{e}), nil
	case 4:
		return edit.Subdivide(g, e, at), nil
	case 5:
		return edit.Reverse(g, []int{e}, false)
	case 6:
		return edit.Annotate(g, []graph.Mark{{Index: u, Text: "a note"}, {OnEdge: true, Index: e}}[v%2]), nil
	case 7:
		return g.WithDirection(u%2 == 0), nil
	}
	return edit.AddEdge(g, u, v, false)
}

func encoded(t *testing.T, d document.Document) []byte {
	t.Helper()
	data, err := d.Encode()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEditsUndoAndSurviveSaving(t *testing.T) {
	for seed := range uint64(200) {
		rng := generate.NewRand(seed)
		history := document.NewHistory(document.New().With(0, edit.Empty(false)).With(1, network(t, "((a:1,(b)#H1:::0.6),(#H1,c));")))
		states := [][]byte{encoded(t, history.Current())}
		for range 40 {
			d, side := history.Current(), rng.IntN(2)
			change := freehandEdit
			if _, err := d.Panes[side].Graph.AsNetwork(); err == nil && d.Panes[side].Graph.Kind == graph.Network && rng.IntN(8) > 0 {
				change = networkEdit
			}
			g, err := change(d.Panes[side].Graph, rng)
			if err != nil {
				continue
			}
			if d = d.With(side, g); rng.IntN(10) == 0 {
				d = d.Swapped()
			}
			history.Do("edit", d)
			data := encoded(t, d)
			opened, err := document.Decode("d", data)
			if states = append(states, data); err != nil || !bytes.Equal(encoded(t, opened), data) {
				t.Fatalf("seed %d: saving and opening changed the document: %v", seed, err)
			}
		}
		for _, want := range slices.Backward(states) {
			if !bytes.Equal(encoded(t, history.Current()), want) {
				t.Fatalf("seed %d: undo did not restore the document", seed)
			}
			history.Undo()
		}
		if history.Changed() {
			t.Fatalf("seed %d: with all undone, the document counts as changed", seed)
		}
		for _, want := range states[1:] {
			if history.Redo(); !bytes.Equal(encoded(t, history.Current()), want) {
				t.Fatalf("seed %d: redo did not restore the document", seed)
			}
		}
	}
}

func TestNetworkEditsKeepANetworkValid(t *testing.T) {
	for seed := range uint64(400) {
		rng, g := generate.NewRand(seed), network(t, "(d,((a,(b)#H1),(#H1,c)));")
		for range 40 {
			next, err := networkEdit(g, rng)
			if err != nil {
				continue
			}
			n, err := next.AsNetwork()
			if _, out := next.Degrees(); err != nil || len(n.Taxa()) != len(slices.DeleteFunc(out, func(d int32) bool { return d > 0 })) {
				t.Fatalf("seed %d: %s became invalid, or gained a leaf without a name: %v", seed, document.Text(g, compare.Rooted), err)
			}
			g = next
		}
	}
}

func TestNetworkEdits(t *testing.T) {
	g := network(t, "(d:1,((a,(b:2)#H1:3),(#H1,c)));")
	into := func(id string, which int) (arcs int) {
		for i, e := range g.Edges {
			if g.ID(e.To) == id {
				if arcs = i; which == 0 {
					break
				}
			}
		}
		return arcs
	}
	check := func(want string) func(*graph.Graph, error) {
		return func(got *graph.Graph, err error) {
			t.Helper()
			if err != nil {
				if err.Error()[:len(want)] != want {
					t.Errorf("declined with %q, want %s", err, want)
				}
			} else if text := document.Text(got, compare.Rooted); text != want+"\n" {
				t.Errorf("got %s, want %s", text, want)
			}
		}
	}
	var at graph.Point
	check("(d:1,((a,b:5),c));")(edit.RemoveReticulationArc(g, into("#H1", 1)))
	check("(d:1,(a,c));")(edit.RemoveTaxon(g, slices.Index(g.IDs, "b")))
	check("((a,(b:2)#H1:3),(#H1,c));")(edit.RemoveTaxon(g, slices.Index(g.IDs, "d")))
	check("(((a,(b:2)#H1:3),#H1),(d:1,c));")(edit.MoveSubtree(g, into("c", 0), into("d", 0), at))
	check("that would make a cycle")(edit.AddReticulation(g, into("b", 0), into("n3", 0), at, at))
	check("that would make a cycle")(edit.MoveSubtree(g, into("n3", 0), into("a", 0), at))
	check("that would make a cycle")(edit.AddEdge(g, slices.Index(g.IDs, "a"), 0, true))
	check("the root cannot go below")(edit.Reroot(g, into("b", 0), at))
}
