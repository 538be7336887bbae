package phylonet

import (
	"errors"

	"isotwig/internal/source"
)

// A dialect says how to turn the mentions of one Newick string into nodes.
type dialect struct {
	repeatsAreHybrids bool // BPP
	translate         func([]mention)
}

// assemble turns the mentions that a scanner found into a network, and notes what it assumed.
func (p *parser) assemble(s *scanner, d dialect) (*Network, error) {
	start, mentions := int(s.mentions[0].at), s.mentions
	if s.decimalCommas {
		p.noteAt(start, "commas inside branch values were read as decimal commas")
	}
	if s.joinedLines {
		p.noteAt(start, "a name or number that runs over a line break was joined up")
	}
	if s.tagged && dropBranchMarks(mentions, d.repeatsAreHybrids || s.bppComments) {
		s.tagged = false
		p.noteAt(start, "numbers after \" #\" were taken for the branch marks of PAML or BPP, not for reticulations")
	}
	if d.translate != nil {
		d.translate(mentions)
	}
	if s.tagged && tagHybridLambda(mentions) {
		p.noteAt(start, "read as hybrid-Lambda, where the name before \"#\" makes the hybrid and the number is an inheritance value")
	}
	var exchanges []exchange
	if (d.repeatsAreHybrids || s.bppComments && !s.tagged) && tagRepeats(mentions) {
		p.noteAt(start, "read as BPP, where a label that occurs twice is one hybrid node")
		exchanges = findExchanges(mentions)
	}
	if s.tagged {
		if err := p.checkLoneTags(mentions); err != nil {
			return nil, err
		}
	}
	n, nodeOf, err := mergeMentions(mentions)
	if err != nil {
		return nil, err
	}
	merged := len(n.Nodes) < len(mentions)
	for _, e := range exchanges {
		e.resolve(n)
		p.noteAt(int(mentions[e[0].own].at), mentions[e[0].own].label+" and "+mentions[e[1].own].label+
			" exchange genes, so each became a reticulation below a new node that sends an arc to the other")
	}
	n.assignIDs()
	p.noteOddLeaves(n, mentions, nodeOf)
	if merged { // only merging can make a cycle
		if fault, ok := errors.AsType[*StructureError](n.Validate()); ok {
			return nil, source.Faultf(start, "%s", fault.Cause)
		}
	}
	p.extents = append(p.extents, [2]int{start, s.at})
	return n, nil
}

// mergeMentions makes one node of all mentions with the same tag, and one of each
// other mention. It also returns the node of each mention. The arc into mention i is number i-1.
func mergeMentions(mentions []mention) (n *Network, nodeOf []int32, err error) {
	n = &Network{Nodes: make([]Node, 0, len(mentions)), Arcs: make([]Arc, 0, len(mentions)-1)}
	nodeOf = make([]int32, len(mentions))
	type tagged struct {
		node        int32
		hasChildren bool
	}
	tags := make(map[string]tagged)
	for i, m := range mentions {
		t, seen := tags[m.tag]
		if !seen {
			t.node = int32(len(n.Nodes))
			n.Nodes = append(n.Nodes, Node{Label: m.label})
		}
		if m.tag != "" {
			node := &n.Nodes[t.node]
			switch {
			case t.hasChildren && m.inner:
				return nil, nil, source.Faultf(int(m.at), "the reticulation #%s is given children twice", m.tag)
			case m.label != "" && node.Label != "" && TaxonKey(m.label) != TaxonKey(node.Label):
				return nil, nil, source.Faultf(int(m.at), "the reticulation #%s is named both %s and %s",
					m.tag, source.Quote(node.Label), source.Quote(m.label))
			case m.label != "":
				node.Label = m.label
			}
			node.ID = "#" + m.tag
			tags[m.tag] = tagged{t.node, t.hasChildren || m.inner}
		}
		nodeOf[i] = t.node
		if m.parent >= 0 {
			n.Arcs = append(n.Arcs, Arc{int(nodeOf[m.parent]), int(t.node), m.Branch})
		}
	}
	return n, nodeOf, nil
}

// dropBranchMarks removes tags if all are numbers, set off by a space from a
// name or a clade. A reticulation would have a bare mention. BPP needs no space.
func dropBranchMarks(mentions []mention, bpp bool) (dropped bool) {
	for _, m := range mentions {
		if m.tag == "" {
			continue
		}
		_, number := source.Number(m.tag)
		bare := !m.inner && m.label == ""
		if !number || !m.spacedTag && !bpp || bare {
			return false
		}
		dropped = true
	}
	if dropped {
		for i := range mentions {
			mentions[i].tag = ""
		}
	}
	return dropped
}

// checkLoneTags deals with tags that are written once, and so make no reticulation.
func (p *parser) checkLoneTags(mentions []mention) error {
	count := make(map[string]int)
	for _, m := range mentions {
		if m.tag != "" {
			count[m.tag]++
		}
	}
	for i, m := range mentions {
		switch {
		case m.tag == "" || count[m.tag] > 1:
		case m.inner:
			p.noteAt(int(m.at), "the tag #"+m.tag+" occurs only once, so its node is no reticulation")
		case m.label == "":
			return source.Faultf(int(m.at), "#%s points to a reticulation that is written nowhere else", m.tag)
		default:
			mentions[i].label, mentions[i].tag = m.label+"#"+m.tag, ""
			p.noteAt(int(m.at), "the tag occurs only once, so "+source.Quote(mentions[i].label)+" was read as a taxon's name")
		}
	}
	return nil
}

// noteOddLeaves points out what is valid Newick but seldom meant.
func (p *parser) noteOddLeaves(n *Network, mentions []mention, nodeOf []int32) {
	innerNames := make(map[string]bool)
	for _, m := range mentions {
		if m.inner && m.tag == "" && m.label != "" {
			if _, support := source.Number(m.label); !support {
				innerNames[m.label] = true
			}
		}
	}
	for i, m := range mentions {
		switch {
		case m.inner || m.tag != "":
		case m.label == "":
			p.noteAt(int(m.at), "the leaf "+n.Nodes[nodeOf[i]].ID+" has no name")
		case isDigits(m.label) && m.Length == "" && i > 0 && followsLengthAndComma(p.text[:m.at]):
			p.noteAt(int(m.at), m.label+" was read as a taxon; if its comma is a decimal comma, write a point instead")
		case innerNames[m.label]:
			p.noteAt(int(m.at), source.Quote(m.label)+" names both a leaf and an inner node, which were kept apart; "+
				"if it marks a hybrid, read the file as BPP")
		}
	}
}
