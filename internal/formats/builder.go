package formats

import (
	"math"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// A builder collects one graph. It keeps the first fault that it meets, and a
// reader need only look at err now and then.
type builder struct {
	graph.Graph
	r        *reader
	err      error
	number   map[string]int32 // by nodeKey
	byNumber []int32          // for an id that is a small number, its node plus 1
	respelt  bool             // an id has been met in two Unicode forms
	pending  map[int]int      // for a node that is used but not yet declared, where
	groups   map[int]bool     // yEd's group boxes
}

func (r *reader) newGraph(kind graph.Kind) *builder {
	return &builder{Graph: graph.Graph{Kind: kind}, r: r}
}

func (b *builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// numbered gives the graph n nodes that have numbers for ids.
func (b *builder) numbered(n, first, at int) error {
	b.fail(source.CheckSize(at, b.r.nodes+n, 0))
	if b.err == nil {
		b.Nodes, b.FirstID = n, first
	}
	return b.err
}

// nodeKey is the same for ids that differ only in how Unicode composes their accents.
// It keeps apart the variants of Chinese characters that NFC would merge, as Shift-JIS and GBK do.
func nodeKey(id string) string {
	composed := norm.NFC.String(id)
	if composed != id && strings.ContainsFunc(id, func(r rune) bool { return r >= 0xf900 && r <= 0xfaff }) {
		return id
	}
	return composed
}

// node returns the node with an id, and makes it if it is new.
func (b *builder) node(id source.Field) int {
	// Large files number their nodes, and a slice finds a number several times faster than the map does.
	n, ok := id.Count()
	if !ok || id.Text[0] == '0' || n > 64*b.Nodes || n > 2*source.MaxNodes {
		return b.namedNode(id)
	}
	if n >= len(b.byNumber) {
		b.byNumber = append(b.byNumber, make([]int32, n+1-len(b.byNumber))...)
	}
	if b.byNumber[n] == 0 {
		b.byNumber[n] = int32(b.namedNode(id)) + 1
	}
	return int(b.byNumber[n]) - 1
}

func (b *builder) namedNode(id source.Field) int {
	key := nodeKey(id.Text)
	if v, ok := b.number[key]; ok {
		if !b.respelt && b.IDs[v] != id.Text {
			b.respelt = true
			b.r.notes.Addf("Names stored in two Unicode forms, such as %s, were taken for one node.", source.Quote(key))
		}
		return int(v)
	}
	if b.number == nil {
		b.number = make(map[string]int32)
	}
	if b.fail(source.CheckSize(id.At, b.r.nodes+b.Nodes+1, 0)); b.err != nil {
		return 0
	}
	b.number[key], b.IDs = int32(b.Nodes), append(b.IDs, id.Text)
	b.Nodes++
	return b.Nodes - 1
}

// declare and use are node for formats in which each node is declared exactly once.
func (b *builder) declare(id source.Field) int {
	before := b.Nodes
	v := b.node(id)
	if _, awaited := b.pending[v]; v < before && !awaited {
		b.fail(source.Faultf(id.At, "the node %s is declared twice", source.Quote(id.Text)))
	}
	delete(b.pending, v)
	return v
}

func (b *builder) use(id source.Field) int {
	before := b.Nodes
	v := b.node(id)
	if b.Nodes > before {
		if b.pending == nil {
			b.pending = make(map[int]int)
		}
		b.pending[v] = id.At
	}
	return v
}

// index returns the node that a field gives by number.
func (b *builder) index(f source.Field) int {
	n, ok := f.Count()
	if !ok {
		b.fail(source.Faultf(f.At, "expected a node's number, found %s", source.Quote(f.Text)))
		return 0
	}
	if n < b.FirstID || n >= b.FirstID+b.Nodes {
		b.fail(source.Faultf(f.At, "there is no node %s: the graph has %s, numbered from %d",
			source.Quote(f.Text), words.Count(b.Nodes, "node"), b.FirstID))
		return 0
	}
	return n - b.FirstID
}

func (b *builder) edge(u, v int, directed bool, at int) {
	if b.r.edges+len(b.Edges) >= source.MaxEdges {
		b.fail(source.CheckSize(at, 0, source.MaxEdges+1))
		return
	}
	if len(b.Edges) == cap(b.Edges) { // append's small steps would copy a large graph many times
		b.Edges = slices.Grow(b.Edges, min(max(len(b.Edges), 16), source.MaxEdges-len(b.Edges)))
	}
	b.Edges = append(b.Edges, isocore.Edge{From: u, To: v, Directed: directed})
}

func (b *builder) label(v int, label string) {
	if label == "" || b.err != nil {
		return
	}
	for len(b.Labels) <= v {
		b.Labels = append(b.Labels, "")
	}
	b.Labels[v] = label
}

// place sets a node's position from two numbers, if they are numbers.
func (b *builder) place(v int, x, y string, yGrowsUp bool) {
	px, okX := source.Number(x)
	py, okY := source.Number(y)
	if !okX || !okY || math.Abs(px)+math.Abs(py) > 1e12 || b.err != nil {
		return
	}
	if yGrowsUp {
		py = -py
	}
	for len(b.Positions) <= v {
		b.Positions = append(b.Positions, graph.Point{X: math.NaN()})
	}
	b.Positions[v] = graph.Point{X: px, Y: py}
}

func (b *builder) markGroup(v int) {
	if b.groups == nil {
		b.groups = make(map[int]bool)
	}
	b.groups[v] = true
}

// finish adds the graph to the file.
func (b *builder) finish() error {
	first := -1
	for v := range b.pending {
		if first < 0 || v < first {
			first = v
		}
	}
	if first >= 0 {
		b.fail(source.Faultf(b.pending[first], "an edge ends at the node %s, which is not declared", source.Quote(b.IDs[first])))
	}
	if b.err != nil {
		return b.err
	}
	if b.Labels != nil {
		b.Labels = append(b.Labels, make([]string, b.Nodes-len(b.Labels))...)
	}
	for b.Positions != nil && len(b.Positions) < b.Nodes {
		b.Positions = append(b.Positions, graph.Point{X: math.NaN()})
	}
	b.dropGroups()
	if slices.ContainsFunc(b.Positions, func(p graph.Point) bool { return math.IsNaN(p.X) }) || !spreadOut(b.Positions) {
		b.Positions = nil
	}
	if arcs := b.Arcs(); arcs > 0 {
		b.Kind = graph.Directed
	} else if b.Kind == graph.Directed && len(b.Edges) > 0 {
		b.Kind = graph.Undirected
	}
	g := b.Graph
	b.r.Graphs = append(b.r.Graphs, &g)
	b.r.nodes += max(b.Nodes, 4) // a file of countless empty graphs must meet a limit too
	b.r.edges += len(b.Edges)
	return source.CheckSize(len(b.r.text), b.r.nodes-4, b.r.edges)
}

// spreadOut is false for the all-equal positions that some programs write by default.
func spreadOut(positions []graph.Point) bool {
	return slices.ContainsFunc(positions, func(p graph.Point) bool { return p != positions[0] })
}

// dropGroups removes the group boxes on which no edge ends.
func (b *builder) dropGroups() {
	if len(b.groups) == 0 {
		return
	}
	for _, e := range b.Edges {
		delete(b.groups, e.From)
		delete(b.groups, e.To)
	}
	if len(b.groups) == 0 {
		return
	}
	b.r.notes.Addf("Left out %s on which no edge ends.", words.Count(len(b.groups), "group"))
	place, kept := make([]int, b.Nodes), 0
	for v := range place {
		if place[v] = kept; !b.groups[v] {
			kept++
		} else {
			place[v] = -1
		}
	}
	for i, e := range b.Edges {
		b.Edges[i].From, b.Edges[i].To = place[e.From], place[e.To]
	}
	b.Annotations = b.Renumbered(place, nil)
	b.Nodes, b.IDs, b.Labels, b.Positions = kept, without(b.IDs, b.groups), without(b.Labels, b.groups), without(b.Positions, b.groups)
}

func without[T any](items []T, drop map[int]bool) (kept []T) {
	for i, item := range items {
		if !drop[i] {
			kept = append(kept, item)
		}
	}
	return kept
}

// mirrored reports whether every edge but the loops is listed exactly once from each end.
func (b *builder) mirrored() bool {
	var balance uint64 // a cheap test that nearly every other graph fails
	for _, e := range b.Edges {
		u, v := uint64(e.From)*0x9e3779b97f4a7c15, uint64(e.To)*0x9e3779b97f4a7c15
		balance += (u>>29^u)*v - (v>>29^v)*u
	}
	if balance != 0 {
		return false
	}
	var lists [2][]uint64
	for _, e := range b.Edges {
		if e.From < e.To {
			lists[0] = append(lists[0], uint64(e.From)<<32|uint64(e.To))
		} else if e.From > e.To {
			lists[1] = append(lists[1], uint64(e.To)<<32|uint64(e.From))
		}
	}
	slices.Sort(lists[0])
	slices.Sort(lists[1])
	return slices.Equal(lists[0], lists[1]) && len(slices.Compact(lists[0])) == len(lists[1])
}

func (b *builder) keepOneEnd() {
	b.Kind = graph.Undirected
	b.Edges = slices.DeleteFunc(b.Edges, func(e isocore.Edge) bool { return e.From > e.To })
	for i := range b.Edges {
		b.Edges[i].Directed = false
	}
}

// mergeMirrored halves an undirected list that gives every edge from both ends.
func (b *builder) mergeMirrored() {
	undirected := b.r.Undirected || b.Arcs() == 0 && (b.Kind == graph.Undirected || !b.r.Directed)
	if undirected && slices.ContainsFunc(b.Edges, func(e isocore.Edge) bool { return e.From != e.To }) && b.mirrored() {
		b.keepOneEnd()
		b.r.notes.Addf("Every edge is listed once from each end, and was counted once.")
	}
}
