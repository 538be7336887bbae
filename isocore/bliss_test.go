package isocore_test

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/generate"
	"isotwig/isocore"
)

// orderByBliss takes a graph without parallel edges.
func orderByBliss(t *testing.T, g *isocore.Graph) string {
	t.Helper()
	args := []string{"-v=1"}
	if slices.ContainsFunc(g.Edges, func(e isocore.Edge) bool { return e.Directed }) {
		g, args = asSimple(g), append(args, "-directed")
	}
	var dimacs strings.Builder
	fmt.Fprintf(&dimacs, "p edge %d %d\n", g.Nodes, len(g.Edges))
	for v, color := range g.Colors {
		fmt.Fprintf(&dimacs, "n %d %d\n", v+1, color)
	}
	for _, e := range g.Edges {
		fmt.Fprintf(&dimacs, "e %d %d\n", e.From+1, e.To+1)
	}
	command := exec.CommandContext(t.Context(), "bliss", args...)
	command.Stdin = strings.NewReader(dimacs.String())
	out, err := command.Output()
	_, rest, found := strings.Cut(string(out), "|Aut|:")
	if err != nil || !found {
		t.Fatalf("bliss: %v\n%s", err, out)
	}
	return strings.Fields(rest)[0]
}

func TestGroupOrdersAgreeWithBliss(t *testing.T) {
	if _, err := exec.LookPath("bliss"); err != nil {
		t.Skip("bliss is not installed; make test installs it")
	}
	for _, family := range aboveThree {
		for seed := range uint64(5) {
			rng := generate.NewRand(seed)
			g := shuffled(family.draw(rng), rng)
			group, err := isocore.Automorphisms(t.Context(), g, isocore.Options{})
			if want := orderByBliss(t, g); err != nil || group.Order.String() != want {
				t.Errorf("%s, seed %d: order %v, error %v; want %s", family.name, seed, group.Order, err, want)
			}
		}
	}
}
