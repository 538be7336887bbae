package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"isotwig/internal/generate"
	"isotwig/internal/graph"
)

// listKinds returns the help's table of all that can be generated, and the names in it.
func listKinds() (table string, names []string) {
	var out strings.Builder
	row := func(name, title string) {
		names = append(names, name)
		fmt.Fprintf(&out, "\n  %-22s %s", name, title)
	}
	out.WriteString("\nRandom and hard graphs:")
	for _, k := range generate.Kinds() {
		if row(k.Name, k.Title); k.HasTwin {
			out.WriteString(" (has a twin)")
		}
	}
	section := ""
	for _, n := range generate.Catalogue() {
		if n.Section != section {
			section = n.Section
			out.WriteString("\n\n" + section + ":")
		}
		if row(n.Name, n.Title); n.Sizes != nil {
			out.WriteString("; size: " + n.SizeNames())
		}
		if n.Twin != "" {
			out.WriteString(" (twin: " + n.Twin + ")")
		}
	}
	return out.String(), names
}

func (s *session) generateCommand() *cobra.Command {
	table, names := listKinds()
	command := &cobra.Command{
		Use:       "generate KIND OUT",
		Args:      arguments(2, 2),
		ValidArgs: names,
		Short:     "Write a named, a random or a hard graph",
		Long:      "The same seed always gives the same graph. --nodes is rounded to what the kind allows.\n" + table,
	}
	var r generate.Request
	set := command.Flags()
	set.IntVar(&r.Nodes, "nodes", 0, "the number of nodes")
	set.IntSliceVar(&r.Size, "size", nil, "a family's own numbers in place of --nodes, as in 3,4")
	set.Uint64Var(&r.Seed, "seed", 1, "the seed")
	set.BoolVar(&r.Shuffle, "shuffle", false, "renumber the nodes")
	set.BoolVar(&r.Twist, "twist", false, "write the twin that is not isomorphic")
	set.Float64Var(&r.Hybrid, "hybrid", 0.5, "network: the probability that an inner node is a reticulation")
	set.BoolVar(&r.TwoTaxa, "two-taxa", false, "network: label each leaf a or b, not uniquely")
	set.IntSliceVar(&r.Sequence, "degrees", nil, "degrees: the degree of each node, as in 3,3,2,2,1,1 (default random, from 1 to 3)")
	addOperationFlags(command, &r.LineGraph, &r.Complement)
	to := addTargetFlag(command)
	command.MarkFlagsMutuallyExclusive("nodes", "size")
	command.RunE = s.action(func(ctx context.Context, args []string) error {
		r.Kind = args[0]
		s.progress.stage("Generating")
		g, err := generate.Make(ctx, r)
		if err != nil {
			return err
		}
		return s.write(args[1], *to, []*graph.Graph{g})
	})
	return command
}
