package notation

import (
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// A script is followed only as far as it assigns literals, makes graphs of them,
// and adds nodes and edges. Calls that only look at a graph are passed over. Any
// other statement that mentions a graph, or a value that one is made of, is refused.

var (
	makesGraph = lazy.Regexp(`Graph[(\[]|\.add_(edge|weighted|node|vert)|(make_graph|from_numpy_\w+|from_edgelist)\(`)
	onlyLooks  = lazy.Regexp(`^(draw\w*|show|plot|print|display|savefig|figure|title|axis|\w+_layout|is_\w+|isomorphic|\w+Q|` +
		`edges|nodes|vertices|adj|adjacency_matrix|to_numpy_array|degree|order|size|number_of_\w+|list|len|EdgeList|VertexList)$`)
)

func isScript(text string) bool {
	hints := []string{"Graph(", "Graph[", ".add_", "make_graph(", "from_"}
	return slices.ContainsFunc(hints, func(hint string) bool { return strings.Contains(text, hint) }) && makesGraph().MatchString(text)
}

func cannotFollow(f source.Field) error {
	return source.Faultf(f.At, "the code at %s cannot be followed; run it, and paste the list of edges that it gives", source.Quote(f.Text))
}

func isImport(terms []term) bool {
	switch terms[0].Text {
	case "import":
		return len(terms) > 1 && all(terms, term.isName)
	case "from":
		return len(terms) > 3 && terms[2].Text == "import"
	}
	return callAt(terms, 0) == "library"
}

func isControl(terms []term) bool {
	last := terms[len(terms)-1]
	return slices.Contains([]string{"for", "while", "if", "def", "with", "try", "else", "del", "function"}, terms[0].Text) &&
		(has(terms, colon) || last.opener == '{' || terms[0].Text == "del")
}

// isQuery reports whether a statement only prints or draws something, as "G.edges" does.
func isQuery(terms []term) bool {
	isCall := len(terms) == 2 && callAt(terms, 0) != ""
	isAttribute := len(terms) == 1 && terms[0].kind == word && strings.Contains(terms[0].Text, ".")
	if !isCall && !isAttribute {
		return false
	}
	if wrapperOf(terms) != nil && has(terms[1].items[:min(1, len(terms[1].items))], list) {
		return false
	}
	return onlyLooks().MatchString(terms[0].Text[strings.LastIndexByte(terms[0].Text, '.')+1:]) && (len(terms) == 1 || !changes(terms[1]))
}

// changes reports whether a call is hidden among some arguments that makes or changes a graph.
func changes(arguments term) bool {
	return makesGraph().MatchString(arguments.Text) ||
		strings.Contains(arguments.Text, ".remove") || strings.Contains(arguments.Text, ".pop")
}

type script struct {
	*parser
	variables map[string][]term
	graphs    map[string]*scripted
	made      []*scripted
}

// A scripted is a graph that the script has made.
type scripted struct {
	*draft
	numbered bool // as in igraph, the nodes are all the numbers up to the highest
	first    int
	partial  bool // the line that made it was not pasted
}

func (p *parser) readScript() error {
	s := &script{parser: p, variables: make(map[string][]term), graphs: make(map[string]*scripted)}
	p.draft = &draft{} // takes any prose
	echoes := false    // the last command printed a graph that is known in full
	for l := (&lexer{text: p.text}); l.more(); {
		terms, err := l.line()
		if err != nil {
			return err
		}
		if len(terms) == 0 || isImport(terms) {
			continue
		}
		if echoes && (!l.prompted || l.answered) && isOutput(terms) {
			addOnce(&p.Notes, "The graph was read from the code, and what the code printed was skipped.")
			continue
		}
		variable, _ := p.printed(terms)
		if echoes = l.prompted && s.graphs[variable] != nil && !s.graphs[variable].partial; echoes {
			continue
		}
		if isControl(terms) {
			return cannotFollow(terms[0].Field)
		}
		for _, statement := range split(terms, semicolon) {
			if err := s.statement(statement); err != nil {
				return err
			}
		}
	}
	for _, g := range s.made {
		g.declared = false // a library adds the ends that it does not know
		if err := g.fillNumbers(); err != nil {
			return err
		}
		if g.titles = p.draft.titles; g.isEmpty() {
			g.declared = true
		}
		if err := p.finish(g.draft); err != nil {
			return err
		}
	}
	return nil
}

func (s *script) statement(terms []term) error {
	assigns := len(terms) > 2 && terms[0].kind == word && (terms[1].kind == equals || terms[1].Text == "<-")
	switch {
	case isQuery(terms), len(terms) == 1 && s.graphs[terms[0].Text] != nil:
		return nil
	case assigns:
		return s.assign(terms[0], terms[2:])
	case len(terms) == 2 && callAt(terms, 0) != "":
		if constructors[callAt(terms, 0)] != nil {
			return s.construct("", terms)
		}
		return s.method(terms[0], terms[1])
	case len(s.made) == 0 && len(terms) > 1 && all(terms, func(t term) bool { return t.kind == word || t.kind == colon }):
		return s.prose(terms)
	}
	return cannotFollow(terms[0].Field)
}

func (s *script) assign(target term, value []term) error {
	if len(value) == 2 && constructors[callAt(value, 0)] != nil {
		return s.construct(target.Text, value)
	}
	mentionsGraph := slices.ContainsFunc(wordsOf(s.source(value).Text), func(w string) bool { return s.graphs[w] != nil })
	if s.graphs[target.Text] != nil || strings.Contains(target.Text, ".") || changes(term{Field: s.source(value)}) ||
		mentionsGraph && !isQuery(value) && value[0].kind != list {
		return cannotFollow(value[0].Field)
	}
	s.variables[target.Text] = s.substituted(value)
	return nil
}

// substituted puts values in place of the variables of an expression.
func (s *script) substituted(terms []term) (out []term) {
	for i, t := range terms {
		if value := s.variables[t.Text]; t.kind == word && value != nil && callAt(terms, i) == "" {
			out = append(out, value...)
		} else {
			out = append(out, t)
		}
	}
	return out
}

// arguments returns the positional arguments of a call, and the named ones.
func (s *script) arguments(call term) (positional [][]term, named map[string][]term) {
	named = make(map[string][]term)
	for _, argument := range split(call.items, comma) {
		if len(argument) > 2 && argument[0].kind == word && (argument[1].kind == equals || argument[1].arrow == forward) {
			named[argument[0].Text] = s.substituted(argument[2:])
		} else {
			positional = append(positional, s.substituted(argument))
		}
	}
	return positional, named
}

// add reads an expression as nodes or as edges: literals, perhaps joined by "+".
func (s *script) add(g *scripted, r role, expression []term) error {
	for len(expression) > 0 {
		end := slices.IndexFunc(expression, func(t term) bool { return t.kind == plus })
		if end < 0 {
			end = len(expression)
		}
		literal := expression[:end]
		expression = expression[min(end+1, len(expression)):]
		if r == nodesRole && callAt(literal, 0) == "range" {
			if err := g.addRange(literal[1]); err != nil {
				return err
			}
			continue
		}
		if len(literal) == 0 {
			return cannotFollow(expression[0].Field)
		}
		if wrapperOf(literal) == nil && (len(literal) > 1 || literal[0].kind != list) {
			return cannotFollow(literal[0].Field)
		}
		if err := s.checkLiteral(literal[len(literal)-1]); err != nil {
			return err
		}
		if err := s.values(g.draft, r, literal); err != nil {
			return err
		}
		if err := s.flush(g.draft); err != nil {
			return err
		}
	}
	return nil
}

// checkLiteral refuses variables and comprehensions within a list.
func (s *script) checkLiteral(t term) error {
	if t.kind == word && (s.variables[t.Text] != nil || t.Text == "for") {
		return cannotFollow(t.Field)
	}
	for i, inner := range t.items {
		if isKeyword := i+1 < len(t.items) && t.items[i+1].kind == equals; !isKeyword {
			if err := s.checkLiteral(inner); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *script) method(callee, call term) error {
	receiver, name, _ := strings.Cut(callee.Text, ".")
	g := s.graphs[receiver]
	if g == nil && strings.HasPrefix(name, "add_") && s.variables[receiver] == nil {
		g = s.newGraph(receiver, graph.Unstated)
		g.partial = true
	}
	positional, _ := s.arguments(call)
	if g == nil || len(positional) == 0 {
		return cannotFollow(callee.Field)
	}
	switch name {
	case "add_edge":
		if err := s.checkLiteral(call); err != nil {
			return err
		}
		if len(positional) == 1 && len(positional[0]) == 1 && positional[0][0].kind == list {
			call = positional[0][0]
		}
		return g.pair(call)
	case "add_edges_from", "add_weighted_edges_from", "add_edges":
		return s.add(g, edgesRole, positional[0])
	case "add_node", "add_vertex":
		name, err := phrase(positional[0])
		g.nodes.add(name)
		return err
	case "add_nodes_from", "add_vertices":
		if count, ok := positional[0][0].Count(); ok && g.numbered && len(g.Edges) == 0 {
			return g.nodes.addRange(len(g.nodes.names), count, call.At)
		}
		return s.add(g, nodesRole, positional[0])
	}
	return cannotFollow(callee.Field)
}
