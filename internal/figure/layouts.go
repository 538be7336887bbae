package figure

import (
	"fmt"
	"slices"
	"strings"
)

// The layouts of graphs, besides Automatic and Layered.
const (
	Symmetric = "symmetric"
	Spring    = "spring"
	Circle    = "circle"
	Bipartite = "bipartite"
	Grid      = "grid"
	Scrambled = "scrambled"
)

// GraphvizEngines are layouts of graphs too.
var GraphvizEngines = []string{"dot", "neato", "fdp", "sfdp", "circo", "twopi"}

// GraphLayouts lists all that a graph can have.
var GraphLayouts = slices.Concat([]string{Automatic, Symmetric, Spring, Circle, Bipartite, Grid, Layered, Scrambled}, GraphvizEngines)

// CheckGraphLayout says so if a name is neither one of GraphLayouts nor "".
func CheckGraphLayout(name string) error {
	if name != "" && !slices.Contains(GraphLayouts, name) {
		return fmt.Errorf("the layout of a graph must be one of %s, not %q", strings.Join(GraphLayouts, ", "), name)
	}
	return nil
}
