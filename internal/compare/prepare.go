// Package compare is the comparison that the window and the command both call.
// It prepares graphs for a mode, asks the engines, and words the answer.
package compare

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sync"

	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/isocore"
	"isotwig/phylonet"
)

// A Mode says what "the same" means.
type Mode string

// The modes.
const (
	Graphs       Mode = "graph"
	Rooted       Mode = "rooted"
	SemiDirected Mode = "semidirected"
)

// Letters names the two sides.
var Letters = [2]string{"A", "B"}

// Options are the user's choices.
type Options struct {
	Mode        Mode // if "", Rooted when a graph came from a phylogenetic format, and else Graphs
	Engine      isocore.Engine
	MatchLabels bool
	AsWritten   bool
	SharedTaxa  bool
	Undirected  bool              // ignore directions, in graph mode
	Rename      map[string]string // taxa, from old name to new
	Outgroup    []string          // taxa on whose branch every network is rooted
}

// For returns the options with the mode that applies to the graphs, of which some may be nil.
func (o Options) For(graphs ...*graph.Graph) Options {
	if o.Mode == "" {
		o.Mode = Graphs
		if slices.ContainsFunc(graphs, func(g *graph.Graph) bool { return g != nil && g.Kind == graph.Network }) {
			o.Mode = Rooted
		}
	}
	return o
}

// Validate says which choice does not exist.
func (o Options) Validate() error {
	if !slices.Contains([]Mode{"", Graphs, Rooted, SemiDirected}, o.Mode) {
		return fmt.Errorf("the mode must be graph, rooted or semidirected, not %q", o.Mode)
	}
	if !slices.Contains([]isocore.Engine{"", isocore.Auto, isocore.Luks, isocore.Search}, o.Engine) {
		return fmt.Errorf("the engine must be auto, luks or search, not %q", o.Engine)
	}
	return nil
}

func (o Options) network() phylonet.Options {
	return phylonet.Options{Options: isocore.Options{Engine: o.Engine}, SemiDirected: o.Mode == SemiDirected, MatchLabels: o.MatchLabels}
}

// A Subject is a graph made ready for comparing.
type Subject struct {
	Source  *graph.Graph
	Err     error             // why Source is no network, in a network mode, or cannot be rooted on the outgroup
	Network *phylonet.Network // renamed, rooted, restricted and tidied; nil in graph mode
	// NodeOf and EdgeOf say where each node and edge of Source is in what is
	// compared, or -1. They are nil if Source is compared as it is.
	NodeOf, EdgeOf []int
	Notes          []string
	Rerooted       bool           // the outgroup has moved the root
	Unrooted       *OutgroupError // why the network keeps its own root, where that does not change the verdict

	options  Options
	once     sync.Once
	compared *graph.Graph
}

// Graph returns what is compared. A network gets a Graph of its own only if preparing changed it.
func (s *Subject) Graph() *graph.Graph {
	s.once.Do(func() {
		s.compared = cmp.Or(s.compared, s.Source)
		if s.Network != nil && !s.Source.MadeFrom(s.Network) {
			s.compared = graph.FromNetwork(s.Network)
			s.compared.Annotations, s.compared.Admixture = s.Source.Renumbered(s.NodeOf, s.EdgeOf), s.Source.Admixture
		}
	})
	return s.compared
}

// follow takes places, or with nil the places of all, on through another renumbering.
func follow(places, next []int) []int {
	if places == nil {
		return next
	}
	for i, at := range places {
		if at >= 0 {
			places[i] = next[at]
		}
	}
	return places
}

func (s *Subject) become(d phylonet.Derived) {
	s.Network, s.NodeOf, s.EdgeOf = d.Network, follow(s.NodeOf, d.NodeOf), follow(s.EdgeOf, d.ArcOf)
	s.Notes = append(s.Notes, d.Notes...)
}

// reroot takes the subject's network with its root elsewhere.
func (s *Subject) reroot(rooted *phylonet.Network) {
	if arcOf := graph.ArcsAfterRerooting(s.Network, rooted); arcOf != nil {
		s.EdgeOf = follow(slices.Clone(s.EdgeOf), arcOf)
	}
	s.Network = rooted
}

// keep restricts the network to some taxa. If that drops nothing it stays the very same network.
func (s *Subject) keep(wanted func(taxon string) bool) {
	d := s.Network.Restrict(wanted)
	if slices.Equal(d.Nodes, s.Network.Nodes) && slices.Equal(d.Arcs, s.Network.Arcs) {
		d.Network = s.Network
	}
	s.become(d)
}

// CutTo restricts a prepared network to some taxa, of which it must have one. Its Graph must not have been asked for.
func (s *Subject) CutTo(wanted func(taxon string) bool) {
	if s.keep(wanted); !s.options.AsWritten {
		s.become(s.Network.Tidy(s.options.MatchLabels))
	}
}

// Prepare returns a Subject for each graph that is not nil. The options must have a mode.
func Prepare(o Options, graphs ...*graph.Graph) []*Subject {
	subjects := make([]*Subject, len(graphs))
	var networks []*Subject
	renamed := false
	for i, g := range graphs {
		if g == nil {
			continue
		}
		s := &Subject{Source: g, options: o}
		if subjects[i] = s; o.Mode == Graphs {
			if o.Undirected {
				s.compared = g.WithDirection(false)
			}
			continue
		}
		if n, err := g.AsNetwork(); err != nil {
			s.Err = err
		} else {
			s.Network, networks = n, append(networks, s)
			renamed = s.rename(o.Rename) || renamed
			if len(o.Outgroup) > 0 {
				s.rootOn(o)
			}
		}
	}
	if o.Mode == SemiDirected && len(graphs) == 2 && len(networks) == 2 {
		excuseFromOutgroup(networks)
	}
	if len(o.Rename) > 0 && !renamed {
		noteUnusedRenames(o, subjects)
	}
	if o.SharedTaxa && len(networks) > 1 {
		restrict(networks)
	}
	for _, s := range networks {
		switch {
		case s.Network == nil:
		case o.AsWritten:
			s.keep(func(string) bool { return true })
		default:
			s.become(s.Network.Tidy(o.MatchLabels))
		}
	}
	if o.Mode == SemiDirected && len(graphs) == 2 && len(networks) == 2 && len(o.Outgroup) == 0 {
		rootAlike(networks[0], networks[1], o.MatchLabels)
	}
	return subjects
}

// noteUnusedRenames tells the first subject that the table of new names changed nothing.
func noteUnusedRenames(o Options, subjects []*Subject) {
	i := slices.IndexFunc(subjects, func(s *Subject) bool { return s != nil && s.Err == nil })
	if i < 0 {
		return
	}
	note := "Nothing was renamed: new names apply to the taxa of networks, and this is compared as a graph."
	if o.Mode != Graphs {
		note = fmt.Sprintf("Nothing was renamed: no taxon has a name from the first column of the table (%s).",
			words.List(slices.Sorted(maps.Keys(o.Rename)), 3))
	}
	subjects[i].Notes = append(subjects[i].Notes, note)
}

// rename reports whether the table has any of the network's names.
func (s *Subject) rename(table map[string]string) bool {
	if len(table) == 0 {
		return false
	}
	byKey := make(map[string]string)
	for from, to := range table {
		byKey[phylonet.TaxonKey(from)] = to
	}
	renamed := *s.Network
	renamed.Nodes = slices.Clone(renamed.Nodes)
	var notes words.Notes
	for v, node := range s.Network.Nodes {
		if to, ok := byKey[phylonet.TaxonKey(node.Label)]; ok && node.Label != "" {
			renamed.Nodes[v].Label, s.Network = to, &renamed
			notes.Addf("Renamed %s to %s.", node.Label, to)
		}
	}
	s.Notes = append(s.Notes, notes.All()...)
	return s.Network == &renamed
}

func taxonSet(n *phylonet.Network) map[string]string {
	set := make(map[string]string)
	for _, name := range n.Taxa() {
		set[phylonet.TaxonKey(name)] = name
	}
	return set
}

func restrict(networks []*Subject) {
	count := make(map[string]int)
	for _, s := range networks {
		for key := range taxonSet(s.Network) {
			count[key]++
		}
	}
	shared := func(name string) bool { return count[phylonet.TaxonKey(name)] == len(networks) }
	for _, s := range networks {
		dropped := slices.DeleteFunc(s.Network.Taxa(), shared)
		if s.keep(shared); len(s.Network.Nodes) == 0 {
			s.Network, s.NodeOf, s.EdgeOf, s.Err = nil, nil, nil, errNothingShared
		} else if len(dropped) > 0 {
			s.Notes = append(s.Notes, fmt.Sprintf("Left out %s, to compare on the shared taxa.", words.List(dropped, 20)))
		}
	}
}

// rootAlike moves both roots to one taxon's branch. That changes neither
// semi-directed network, and lets equal ones be drawn alike.
func rootAlike(a, b *Subject, matchLabels bool) {
	var roots [2]int
	for side, s := range [2]*Subject{a, b} {
		if s.Network == nil {
			return
		}
		in, out := make([]int, len(s.Network.Nodes)), make([]int, len(s.Network.Nodes))
		for _, arc := range s.Network.Arcs {
			in[arc.Child]++
			out[arc.Parent]++
		}
		if roots[side] = slices.Index(in, 0); out[roots[side]] < 2 || matchLabels && s.Network.Nodes[roots[side]].Label != "" {
			return // such a root is part of the semi-directed network
		}
	}
	rootedA, rootedB, _ := phylonet.CommonRooting(a.Network, b.Network)
	a.reroot(rootedA)
	b.reroot(rootedB)
}
