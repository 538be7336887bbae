package pieces

import "isotwig/isocore/internal/simple"

// Group returns the automorphism group of the whole graph. A class of k parts,
// each with the group G, gives a factor of |G|^k k! to its order. The generators
// of one part, with the exchanges of each part and the next, generate that factor.
func (p *Pieces) Group(s Solver, stop *simple.Stop) simple.Group {
	var whole simple.Group
	add := func(g simple.Perm) {
		whole.Generators = append(whole.Generators, p.folding.unfold(p.folding, g))
	}
	for _, class := range classesOf(p.parts, s, stop) {
		first := p.parts[class.members[0]]
		one := s.Group(first.Graph)
		for _, g := range one.Generators {
			renamed := make(simple.Perm, len(g))
			for i, m := range g {
				renamed[i] = simple.Move{From: first.Nodes[m.From], To: first.Nodes[m.To]}
			}
			add(renamed)
		}
		for i, nodes := range class.nodes {
			whole.Factors = append(whole.Factors, one.Factors...)
			whole.Twos += one.Twos
			if i > 0 {
				whole.Times(i + 1)
				exchange := appendMoves(nil, class.nodes[i-1], nodes)
				add(appendMoves(exchange, nodes, class.nodes[i-1]))
			}
		}
	}
	p.folding.addTreeExchanges(&whole, stop)
	return whole
}

// addTreeExchanges adds the automorphisms that exchange equal trees on one node.
// A run of k equal trees gives a factor of k!.
func (f *folding) addTreeExchanges(group *simple.Group, stop *simple.Stop) {
	for v := int32(0); int(v) < len(f.rank) && !stop.Now(); v++ {
		children := f.children(f.rank[v])
		run := 1
		for i := 1; i < len(children); i++ {
			a, b := children[i-1], children[i]
			if f.name[a] != f.name[b] {
				run = 1
				continue
			}
			run++
			group.Times(run)
			exchange := simple.Perm{{From: f.order[a], To: f.order[b]}, {From: f.order[b], To: f.order[a]}}
			group.Generators = append(group.Generators, f.unfold(f, exchange))
		}
	}
}
