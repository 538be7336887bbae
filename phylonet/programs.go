package phylonet

import (
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/source"
)

// tables builds a network from rows that name its nodes.
type tables struct {
	network Network
	number  map[string]int
}

func (t *tables) node(id string) int {
	v, ok := t.number[id]
	if !ok {
		if t.number == nil {
			t.number = make(map[string]int)
		}
		v = len(t.network.Nodes)
		t.number[id], t.network.Nodes = v, append(t.network.Nodes, Node{ID: id})
	}
	return v
}

func (t *tables) finish(at int) (*Network, error) {
	if err := t.network.Validate(); err != nil {
		return nil, source.Faultf(at, "%v", err)
	}
	return &t.network, nil
}

// bppFile reads the species tree of a BPP control file, or such a tree alone.
func (p *parser) bppFile() error {
	listed := !strings.Contains(strings.ToLower(p.text), "species&tree")
	for line := range source.Lines(p.text) {
		code := line.Text
		if at := strings.IndexAny(code, "*#"); at >= 0 {
			code = code[:at]
		}
		listed = listed || strings.Contains(strings.ToLower(code), "species&tree")
		if at := strings.IndexByte(code, '('); listed && at >= 0 {
			p.noteAt(line.At, "read as BPP, where a label that occurs twice is one hybrid node")
			if strings.Contains(strings.ToLower(p.text), "migration") {
				p.notes.Addf("Continuous migration between populations is no arc of the network, and was skipped.")
			}
			return p.onlyNewick(line.At+at, dialect{repeatsAreHybrids: true})
		}
	}
	return source.Faultf(0, "no tree follows \"species&tree\"")
}

func looksLikeQPGraph(text string) bool {
	rows := 0
	for line := range source.Lines(text[:strings.LastIndexByte(text, '\n')+1]) {
		switch w := line.Words(nil); {
		case len(w) == 0 || strings.HasPrefix(w[0].Text, "#"):
		case !slices.Contains([]string{"root", "label", "vertex", "edge", "ledge", "redge", "admix", "lock"}, w[0].Text):
			return rows > 2
		case len(w) >= 4 && (w[0].Text == "admix" || strings.HasSuffix(w[0].Text, "edge")):
			rows++
		}
	}
	return rows > 0
}

// qpGraphFile reads the admixture graphs of AdmixTools.
func (p *parser) qpGraphFile() error {
	t := &tables{}
	arc := func(parent, child source.Field, b Branch) {
		t.network.Arcs = append(t.network.Arcs, Arc{t.node(parent.Text), t.node(child.Text), b})
	}
	var root source.Field
	for line := range source.Lines(p.text) {
		line.Text, _, _ = strings.Cut(line.Text, "#")
		w := line.Words(nil)
		if len(w) == 0 {
			continue
		}
		switch kind := w[0].Text; {
		case kind == "lock":
		case kind == "root" && len(w) >= 2:
			root = w[1]
			t.node(root.Text)
		case kind == "vertex" && len(w) >= 2:
			t.node(w[1].Text)
		case kind == "label" && len(w) >= 3:
			v := t.node(w[1].Text)
			t.network.Nodes[v].Label = w[2].Text
		case (kind == "edge" || kind == "ledge" || kind == "redge") && len(w) >= 4:
			arc(w[2], w[3], Branch{Length: numberAt(w, 4)})
		case kind == "admix" && len(w) >= 4:
			shares := proportions(numberAt(w, 4), numberAt(w, 5))
			arc(w[2], w[1], Branch{Inheritance: shares[0]})
			arc(w[3], w[1], Branch{Inheritance: shares[1]})
		default:
			return source.Faultf(w[0].At, "expected \"root NODE\", \"label NODE NAME\", \"edge NAME PARENT CHILD\" or \"admix CHILD PARENT PARENT\"")
		}
		if err := source.CheckSize(line.At, len(t.network.Nodes), len(t.network.Arcs)); err != nil {
			return err
		}
	}
	n, err := t.finish(0)
	if err != nil {
		return err
	}
	x := n.index()
	if found := n.Nodes[x.root()].ID; root.Text != "" && root.Text != found {
		return source.Faultf(root.At, "%s is declared the root, but descends from %s", root.Text, found)
	}
	for v, node := range n.Nodes {
		if x.leaf(v) && node.Label == "" {
			n.Nodes[v].Label = node.ID
		}
	}
	return p.accept(0, n, nil)
}

func numberAt(w []source.Field, i int) string {
	if i < len(w) {
		if _, ok := source.Number(w[i].Text); ok {
			return strings.Replace(w[i].Text, ",", ".", 1)
		}
	}
	return ""
}

// proportions scales two weights, which may be percentages, to a sum of 1.
func proportions(first, second string) [2]string {
	a, _ := source.Number(first)
	b, ok := source.Number(second)
	if !ok || a+b < 1.5 {
		return [2]string{first, second}
	}
	return [2]string{decimal(a / (a + b)), decimal(b / (a + b))}
}

// decimal writes a computed value, without the noise of binary arithmetic.
func decimal(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }
