package formats

import (
	"slices"
	"strings"

	"isotwig/internal/source"
)

// Subgraphs and defaults in DOT, by Graphviz's rules:
//
//   - A subgraph's name is known only in its parent. There it may be opened again, and keeps its nodes and its own defaults.
//   - A default that a subgraph has not set is the one that its parent has at that moment.
//   - A node named in a subgraph is in all the subgraphs around it.
//
// Few subgraphs are ever the end of an edge, so closing one must not cost as much as it
// has nodes. Every mention of a node inside a subgraph goes into one log, and a subgraph
// only remembers the stretches of the log during which it was open. Its nodes are
// collected when an edge needs them, and no stretch is read twice for one subgraph.

// A dotValue is the value of an attribute.
type dotValue struct {
	text        string
	given, html bool
}

type dotStyle struct {
	given, filled, invisible bool
	line                     string
}

// dotAttributes are those that bear on the graph and on its look.
type dotAttributes struct {
	label, pos, dir, key dotValue
	color, fill, shape   dotValue
	style                dotStyle
}

// set reports whether the attribute is one of them.
func (a *dotAttributes) set(name string, t dotToken) bool {
	switch value := (dotValue{text: t.Text, given: true, html: t.html}); name {
	case "label":
		a.label = value
	case "pos":
		a.pos = value
	case "dir":
		a.dir = value
	case "key":
		a.key = value
	case "color":
		a.color = value
	case "fillcolor":
		a.fill = value
	case "shape":
		a.shape = value
	case "style":
		a.style = dotStyle{
			given: true, line: lineNamed(t.Text), filled: strings.Contains(t.Text, "filled"), invisible: strings.Contains(t.Text, "invis"),
		}
	default:
		return false
	}
	return true
}

func (v *dotValue) overlay(later dotValue) {
	if later.given {
		*v = later
	}
}

// overlay takes over the attributes that are given in later. A key is never a default.
func (a *dotAttributes) overlay(later dotAttributes) {
	a.label.overlay(later.label)
	a.pos.overlay(later.pos)
	a.dir.overlay(later.dir)
	a.color.overlay(later.color)
	a.fill.overlay(later.fill)
	a.shape.overlay(later.shape)
	if later.style.given {
		a.style = later.style
	}
}

type dotDefaults struct{ node, edge dotAttributes }

func (d *dotDefaults) overlay(later dotDefaults) {
	d.node.overlay(later.node)
	d.edge.overlay(later.edge)
}

// A dotScope is a subgraph while it is open, with the defaults in force.
type dotScope struct {
	dotDefaults
	subgraph *dotSubgraph
	depth    int
}

func (s *dotScope) setDefaults(given dotDefaults) {
	if s.subgraph.defaults == nil {
		s.subgraph.defaults = &dotDefaults{}
	}
	s.subgraph.defaults.overlay(given)
	s.overlay(given)
}

type dotSubgraph struct {
	defaults  *dotDefaults   // those set in it
	stretches [][2]int32     // of the log, not yet collected
	members   []int32        // collected so far
	isMember  map[int32]bool // made only if members are collected a second time
}

// dotSubgraphs holds the subgraphs of one graph.
type dotSubgraphs struct {
	mentions []int32 // the log
	byName   map[dotSubgraphName]*dotSubgraph
}

type dotSubgraphName struct {
	parent *dotSubgraph
	name   string
}

// unsorted counts the mentions that the next call of nodes will read.
func (s *dotSubgraph) unsorted() (count int) {
	for _, stretch := range s.stretches {
		count += int(stretch[1] - stretch[0])
	}
	return count
}

func (s *dotSubgraph) nodes(mentions []int32) []int32 {
	if len(s.stretches) == 0 {
		return s.members
	}
	var mentioned []int32
	for _, stretch := range s.stretches {
		mentioned = append(mentioned, mentions[stretch[0]:stretch[1]]...)
	}
	slices.Sort(mentioned)
	mentioned, s.stretches = slices.Compact(mentioned), nil
	if s.members == nil {
		s.members = mentioned
		return s.members
	}
	if s.isMember == nil {
		s.isMember = make(map[int32]bool)
		for _, v := range s.members {
			s.isMember[v] = true
		}
	}
	for _, v := range mentioned {
		if !s.isMember[v] {
			s.isMember[v], s.members = true, append(s.members, v)
		}
	}
	return s.members
}

// subgraph reads a subgraph. Early versions of DOT let a known one be named without a body.
func (d *dotReader) subgraph(parent *dotScope) *dotSubgraph {
	s, known := d.subgraphHeading(parent.subgraph)
	if known && d.tok.mark != '{' {
		return s
	}
	scope, start := dotScope{dotDefaults: parent.dotDefaults, subgraph: s, depth: parent.depth + 1}, len(d.mentions)
	if s.defaults != nil {
		scope.overlay(*s.defaults)
	}
	if d.body(&scope); len(d.mentions) > start {
		s.stretches = append(s.stretches, [2]int32{int32(start), int32(len(d.mentions))})
	}
	return s
}

func (d *dotReader) subgraphHeading(parent *dotSubgraph) (s *dotSubgraph, known bool) {
	if d.tok.is("subgraph") {
		d.next()
	}
	if d.tok.mark != dotName {
		return &dotSubgraph{}, false
	}
	if len(d.byName) == source.MaxNodes {
		d.fail(source.Faultf(d.tok.At, "more named subgraphs than the limit of 5 million"))
	}
	if d.byName == nil {
		d.byName = make(map[dotSubgraphName]*dotSubgraph)
	}
	name := dotSubgraphName{parent, d.next().Text}
	if s, known = d.byName[name]; !known {
		s = &dotSubgraph{}
		d.byName[name] = s
	}
	return s, known
}
