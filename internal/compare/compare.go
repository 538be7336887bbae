package compare

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"isotwig/internal/words"
	"isotwig/isocore"
	"isotwig/phylonet"
)

var errNothingShared = errors.New("it shares no taxon with the other")

// A SubjectError is a fault of one of the graphs of a call.
type SubjectError struct {
	Index int
	Nodes []int // at fault, in the subject's Graph
	Cause string
}

func (e *SubjectError) Error() string { return e.Cause }

// Fault returns why a subject cannot be compared, or nil.
func (s *Subject) Fault(index int) *SubjectError {
	if s.Err == nil {
		return nil
	}
	fault := &SubjectError{Index: index, Cause: "not a rooted network: " + s.Err.Error()}
	if _, unrooted := errors.AsType[*OutgroupError](s.Err); unrooted || errors.Is(s.Err, errNothingShared) {
		fault.Cause = s.Err.Error()
	}
	if structure, ok := errors.AsType[*phylonet.StructureError](s.Err); ok {
		fault.Nodes = structure.Nodes
	}
	return fault
}

// encoded holds subjects as the engines see them.
type encoded struct {
	subjects []*Subject
	graphs   []*isocore.Graph
	nodes    [][]int // the subject's node for each of the graph's; nil for the same
}

// FirstFault returns why the first unfit subject cannot be compared, or nil. Subjects may be nil.
func FirstFault(subjects []*Subject) error {
	for i, s := range subjects {
		if s != nil && s.Err != nil {
			return s.Fault(i)
		}
	}
	return nil
}

func encode(o Options, subjects []*Subject) *encoded {
	e := &encoded{subjects: subjects, nodes: make([][]int, len(subjects))}
	if o.Mode != Graphs {
		networks := make([]*phylonet.Network, len(subjects))
		for i, s := range subjects {
			networks[i] = s.Network
		}
		for i, code := range phylonet.Encode(networks, o.network()) {
			e.graphs, e.nodes[i] = append(e.graphs, code.Graph), code.Nodes
		}
		return e
	}
	type labelled struct {
		color int
		label string
	}
	colors := make(map[labelled]int)
	for _, s := range subjects {
		g := s.Graph().Graph
		if o.MatchLabels {
			g.Colors = make([]int, g.Nodes)
			copy(g.Colors, s.Source.Colors)
			for v, color := range g.Colors {
				key := labelled{color, phylonet.TaxonKey(s.Source.Text(v))}
				if colors[key] == 0 {
					colors[key] = len(colors) + 1
				}
				g.Colors[v] = colors[key]
			}
		}
		e.graphs = append(e.graphs, &g)
	}
	return e
}

func (e *encoded) node(subject, v int) int {
	if e.nodes[subject] == nil {
		return v
	}
	return e.nodes[subject][v]
}

// worded names the node of a DegreeError.
func (e *encoded) worded(err error) error {
	degree, ok := errors.AsType[*isocore.DegreeError](err)
	if !ok {
		return err
	}
	v := e.node(degree.Graph, degree.Node)
	const cause = `the node %s has %d neighbours, but Luks' algorithm takes degree 3 at most; the engine "auto" takes any degree`
	return &SubjectError{degree.Graph, []int{v}, fmt.Sprintf(cause,
		e.subjects[degree.Graph].Graph().ID(v), degree.Degree)}
}

// A Result is a verdict on two subjects.
type Result struct {
	isocore.Result // its Mapping is over the subjects' Graphs, and -1 for a suppressed root
	Options        Options
	Sides          [2]*Subject
	// SameSemiDirected is set if networks differ as rooted ones but agree as semi-directed ones.
	SameSemiDirected bool
	// DifferentAsNetworks is set if directed graphs are the same, but differ as rooted networks on the same leaf names.
	DifferentAsNetworks bool
}

// Run compares two prepared subjects. With trace, the Luks engine lists its attempts.
func Run(ctx context.Context, o Options, subjects []*Subject, trace bool) (*Result, error) {
	if err := FirstFault(subjects); err != nil {
		return nil, err
	}
	r := &Result{Options: o, Sides: [2]*Subject(subjects)}
	settings := o.network()
	settings.Trace = trace
	var err error
	if o.Mode == Graphs {
		e := encode(o, subjects)
		r.Result, err = isocore.Compare(ctx, e.graphs[0], e.graphs[1], settings.Options)
		r.DifferentAsNetworks = err == nil && r.differAsNetworks(ctx)
		return r, e.worded(err)
	}
	a, b := subjects[0].Network, subjects[1].Network
	if r.Result, err = phylonet.Compare(ctx, a, b, settings); err != nil {
		return nil, (&encoded{subjects: subjects, nodes: make([][]int, 2)}).worded(err)
	}
	if !r.Isomorphic && o.Mode == Rooted && len(a.Arcs)-len(a.Nodes) == len(b.Arcs)-len(b.Nodes) {
		loose, err := phylonet.Compare(ctx, a, b, phylonet.Options{SemiDirected: true, MatchLabels: o.MatchLabels})
		r.SameSemiDirected = loose.Isomorphic
		return r, err
	}
	return r, nil
}

// EncodedNodes returns the subject's node for each node that the Attempts speak of, and that graph.
func (r *Result) EncodedNodes(side int) (nodes []int, g *isocore.Graph) {
	e := encode(r.Options, r.Sides[:])
	for v := range e.graphs[side].Nodes {
		nodes = append(nodes, e.node(side, v))
	}
	return nodes, e.graphs[side]
}

// Noun returns "graph", "network" or "semi-directed network".
func (m Mode) Noun() string {
	return map[Mode]string{Graphs: "graph", Rooted: "network", SemiDirected: "semi-directed network"}[m]
}

// Verdict returns the answer in a sentence or two. The number of isomorphisms may be nil.
func (r *Result) Verdict(ways *big.Int) string {
	if r.DifferentAsNetworks {
		return r.verdictOfMode(ways) + " As rooted networks, where the leaves' names count, they differ."
	}
	return r.verdictOfMode(ways)
}

func (r *Result) verdictOfMode(ways *big.Int) string {
	noun := r.Options.Mode.Noun()
	switch {
	case r.SameSemiDirected:
		return "Different as rooted networks, but the same as semi-directed ones: only the root's position differs."
	case !r.Isomorphic && r.Options.Mode == Graphs:
		return "Different graphs: A and B are not isomorphic."
	case !r.Isomorphic:
		return "Different " + noun + "s."
	}
	matched := len(r.Mapping)
	if slices.Contains(r.Mapping, -1) {
		matched--
	}
	text := "Same " + noun + ". "
	if r.Options.Mode == Graphs {
		text = "Same graph: A and B are isomorphic. "
	}
	switch matched {
	case 0:
		return text + "Both are empty."
	case 1:
		return text + "Each is a single node."
	case 2:
		text += "Both nodes match"
	default:
		text += "All " + words.Count(matched, "node") + " match"
	}
	switch {
	case ways == nil:
		return text + "."
	case ways.BitLen() == 1:
		return text + ", in exactly one way."
	}
	return text + ", in " + words.Big(ways) + " ways."
}

// Symmetry returns the automorphism group of a subject, on the nodes of its Graph.
func Symmetry(ctx context.Context, o Options, s *Subject) (isocore.Group, error) {
	if err := FirstFault([]*Subject{s}); err != nil {
		return isocore.Group{}, err
	}
	e := encode(o, []*Subject{s})
	group, err := isocore.Automorphisms(ctx, e.graphs[0], isocore.Options{Engine: o.Engine})
	for _, orbit := range group.Orbits {
		for i, v := range orbit {
			orbit[i] = e.node(0, v)
		}
	}
	for _, p := range group.Generators {
		for i, m := range p {
			p[i] = isocore.Move{From: e.node(0, m.From), To: e.node(0, m.To)}
		}
	}
	return group, e.worded(err)
}

// Classes sorts subjects into classes of equal ones, largest first.
func Classes(ctx context.Context, o Options, subjects []*Subject) ([][]int, error) {
	if err := FirstFault(subjects); err != nil {
		return nil, err
	}
	e := encode(o, subjects)
	classes, err := isocore.Classes(ctx, e.graphs, isocore.Options{Engine: o.Engine})
	return classes, e.worded(err)
}

// Another returns the result with a different mapping, made by the step-th of a
// sequence of A's symmetries that keeps moving through the group.
func (r *Result) Another(group isocore.Group, step int) (*Result, error) {
	if len(group.Generators) == 0 {
		return r, nil
	}
	next := *r
	next.Mapping = slices.Clone(r.Mapping)
	// The ruler sequence visits every element of an elementary abelian group, as in a Gray code.
	k := 0
	for ; step%2 == 1 && k+1 < len(group.Generators); step /= 2 {
		k++
	}
	for _, m := range group.Generators[k] {
		next.Mapping[m.From] = r.Mapping[m.To]
	}
	if !next.MappingHolds() {
		return nil, errors.New("internal error: the new mapping failed its check")
	}
	return &next, nil
}

// MappingHolds reports whether the mapping is an isomorphism, with -1 for a suppressed root.
func (r *Result) MappingHolds() bool {
	if len(r.Mapping) != r.Sides[0].Graph().Nodes {
		return false
	}
	e := encode(r.Options, r.Sides[:])
	place := make(map[int]int)
	for w := range e.graphs[1].Nodes {
		place[e.node(1, w)] = w
	}
	encodedMapping, rest := make([]int, e.graphs[0].Nodes), slices.Clone(r.Mapping)
	for v := range encodedMapping {
		w, found := place[r.Mapping[e.node(0, v)]]
		if !found {
			return false
		}
		encodedMapping[v], rest[e.node(0, v)] = w, -1
	}
	mapsMore := slices.ContainsFunc(rest, func(w int) bool { return w != -1 })
	return !mapsMore && isocore.Verify(e.graphs[0], e.graphs[1], encodedMapping)
}
