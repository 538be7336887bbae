package phylonet

import (
	"fmt"
	"strconv"
	"strings"

	"isotwig/internal/words"
)

// Newick returns the network in extended Newick, with its labels, lengths,
// supports and inheritance values.
func (n *Network) Newick() string {
	x := n.index()
	tags := x.tags()
	var out strings.Builder
	describe := func(v int, arc int32) {
		label := quoted(n.Nodes[v].Label)
		if digitsAt(label, 0) > 0 && x.leaf(v) && followsLength(strings.TrimSuffix(out.String(), ",")) {
			label = "'" + label + "'" // or ":1,5" could pass for a decimal comma
		}
		out.WriteString(label + tags[v])
		if arc >= 0 {
			b := n.Arcs[arc].Branch
			out.WriteString(strings.TrimRight(":"+b.Length+":"+b.Support+":"+b.Inheritance, ":"))
		}
	}
	type frame struct {
		node int
		arc  int32
		next int
	}
	written := make([]bool, len(n.Nodes))
	for stack := []frame{{x.root(), -1, 0}}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		arcs := x.out(top.node)
		if top.next == len(arcs) || top.next == 0 && written[top.node] {
			if top.next > 0 {
				out.WriteByte(')')
			}
			describe(top.node, top.arc)
			stack = stack[:len(stack)-1]
			continue
		}
		out.WriteByte("(,"[min(top.next, 1)])
		written[top.node] = true
		arc := arcs[top.next]
		top.next++
		stack = append(stack, frame{x.child(arc), arc, 0})
	}
	return out.String() + ";"
}

// tags keeps the tags that reticulations have as ids, and numbers the others.
func (x *index) tags() map[int]string {
	tags, taken := make(map[int]string), make(map[string]bool)
	for v, node := range x.Nodes {
		if rest, ok := strings.CutPrefix(node.ID, "#"); ok && x.hybrid(v) && rest != "" && quoted(rest) == rest && !strings.Contains(rest, "~") && !taken[node.ID] {
			tags[v], taken[node.ID] = node.ID, true
		}
	}
	next := 0
	for v := range x.Nodes {
		for x.hybrid(v) && tags[v] == "" {
			next++
			if tag := "#H" + strconv.Itoa(next); !taken[tag] {
				tags[v] = tag
			}
		}
	}
	return tags
}

func quoted(name string) string {
	if !strings.ContainsAny(name, "()[]{},:;#'\"=*/\\ \t\r\n") && strings.TrimSpace(name) == name {
		return name
	}
	return "'" + strings.ReplaceAll(name, "'", "''") + "'"
}

// NexusText returns a NEXUS file that holds the networks in a TREES block.
func NexusText(networks []*Network) string {
	var out strings.Builder
	out.WriteString("#NEXUS\n\nBEGIN TREES;\n")
	names := make(words.Unique)
	for i, n := range networks {
		name := n.Name
		if name == "" {
			name = "net" + strconv.Itoa(i+1)
		}
		fmt.Fprintf(&out, "\tTREE %s = [&R] %s\n", quoted(names.Claim(name)), n.Newick())
	}
	return out.String() + "END;\n"
}
