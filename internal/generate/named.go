package generate

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// A Named is a graph from the textbooks, or a family of them.
type Named struct {
	Name, Title, Section string
	Also                 string // other words that people look for it by
	Sizes                []Size // none for a single graph
	Twin                 string // the graph that it is classically compared with, if any

	build              func(size []int) *isocore.Graph
	twin               func(size []int) (*isocore.Graph, error)
	names              func(size []int) []string    // of the nodes; nil, or an answer of nil, for numbers
	forNodes           func(n int) []int            // the size that gives about n nodes; nil if none is meant by that
	cost               func(size []float64) float64 // about the number of edges, or of pairs to test
	layout, twinLayout string                       // where the automatic one would not draw what textbooks do
	rule               string
	obeys              func(size []int) bool
}

// A Size is one of the numbers that pick a member of a family.
type Size struct {
	Name         string
	Least, Usual int
}

// Find returns the named graph with a name, in either spelling of its umlauts and of "generalised".
func Find(name string) (Named, bool) {
	plain := strings.NewReplacer("oe", "o", "ö", "o", "ue", "u", "ü", "u", "z", "s", "_", "-")
	for _, n := range Catalogue() {
		if plain.Replace(n.Name) == plain.Replace(strings.ToLower(name)) {
			return n, true
		}
	}
	return Named{}, false
}

// Matches reports whether each word of a query is in the graph's name, title, section or other words.
func (n Named) Matches(query string) bool {
	known := strings.ToLower(strings.Join([]string{n.Name, n.Title, n.Section, n.Also}, " "))
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(query)), func(word string) bool { return !strings.Contains(known, word) })
}

// UsualSize returns the size that is taken if none is given.
func (n Named) UsualSize() (size []int) {
	for _, s := range n.Sizes {
		size = append(size, s.Usual)
	}
	return size
}

// SizeNames lists what the numbers of a size mean, as in "rows,columns".
func (n Named) SizeNames() string {
	var names []string
	for _, s := range n.Sizes {
		names = append(names, strings.ToLower(s.Name))
	}
	return strings.Join(names, ",")
}

// TitleAt names the member of a size, as in "Kneser graph (5, 2)".
func (n Named) TitleAt(size []int) string {
	if len(size) == 0 {
		return n.Title
	}
	var numbers []string
	for _, x := range size {
		numbers = append(numbers, strconv.Itoa(x))
	}
	return n.Title + " (" + strings.Join(numbers, ", ") + ")"
}

// sizeFor returns the size that a request asks for. A single graph has its own, whatever the number of nodes.
func (n Named) sizeFor(r Request) ([]int, error) {
	size := r.Size
	switch {
	case n.Sizes == nil && size != nil:
		return nil, errors.New("it is a single graph, and takes no size")
	case n.Sizes == nil:
		return nil, nil
	case size == nil && r.Nodes == 0:
		size = n.UsualSize()
	case size == nil && (r.Nodes < 0 || r.Nodes > source.MaxNodes):
		return nil, errNodeCount
	case size == nil && n.forNodes != nil:
		size = n.forNodes(r.Nodes)
	case len(size) != len(n.Sizes):
		return nil, fmt.Errorf("its size is %s: %s", words.Count(len(n.Sizes), "number"), n.SizeNames())
	}
	return size, n.check(size)
}

func (n Named) check(size []int) error {
	errTooLarge := errors.New("at that size it would pass the limit of 5 million nodes or 20 million edges")
	numbers := make([]float64, len(size))
	for i, s := range n.Sizes {
		if numbers[i] = float64(size[i]); size[i] < s.Least {
			return fmt.Errorf("“%s” must be at least %d, not %d", s.Name, s.Least, size[i])
		} else if size[i] > source.MaxNodes {
			return errTooLarge
		}
	}
	switch {
	case n.obeys != nil && !n.obeys(size):
		return errors.New(n.rule)
	case n.cost(numbers) > source.MaxEdges:
		return errTooLarge
	}
	return nil
}

func (n Named) make(r Request) (*graph.Graph, error) {
	size, err := n.sizeFor(r)
	g := &graph.Graph{Kind: graph.Undirected, FirstID: 1}
	var core *isocore.Graph
	switch {
	case err != nil:
	case r.Twist && n.twin == nil:
		err = errors.New("it has no twin")
	case r.Twist:
		core, err = n.twin(size)
	default:
		if core = n.build(size); n.names != nil {
			g.IDs = n.names(size)
		}
	}
	if err == nil && core.Nodes > source.MaxNodes {
		err = errNodeCount
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", n.Name, err)
	}
	g.Graph = *core
	if r.Twist && !r.Shuffle {
		g.Layout = n.twinLayout
	} else if !r.Shuffle {
		g.Layout = n.layout
	}
	return g, nil
}

// Remoteness ranks the graphs that match a query: 0 if that is its name, 1 if its name begins so, and else 2.
func (n Named) Remoteness(query string) int {
	switch query = strings.ToLower(strings.TrimSpace(query)); {
	case n.Name == query:
		return 0
	case strings.HasPrefix(n.Name, query):
		return 1
	}
	return 2
}
