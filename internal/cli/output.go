package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"isotwig/internal/edit"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
)

func addTargetFlag(command *cobra.Command) *string {
	to := command.Flags().String("to", "", "the format to write, if OUT's extension does not say: "+strings.Join(formats.Names(true), ", "))
	complete(command, "to", formats.Names(true)...)
	return to
}

func addOperationFlags(command *cobra.Command, lineGraph, complement *bool) {
	command.Flags().BoolVar(lineGraph, "line-graph", false, "write the line graph")
	command.Flags().BoolVar(complement, "complement", false, "write the complement (of the line graph, if that is asked for too)")
}

func (s *session) write(path, format string, graphs []*graph.Graph) error {
	s.progress.stop()
	if path == "-" && s.terminal {
		var changed bool
		if graphs, changed = withVisibleNames(graphs); changed {
			s.note("", "Control characters in names are spelt out on a terminal; a file or a pipe gets the names exact.")
		}
	}
	var notes []string
	target, err := formats.Target(path, format, graphs[0])
	if err == nil && path == "-" {
		notes, err = target.Write(s.out, graphs)
	} else if err == nil {
		notes, err = target.Save(path, graphs)
	}
	s.note(path, notes...)
	return err
}

func (s *session) convertCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "convert IN OUT", Args: arguments(2, 2), Short: "Write a file in another format",
		Long: "OUT's extension gives the format. What that format cannot hold is named in a note.",
	}
	to, f := addTargetFlag(command), addReadFlags(command)
	var lineGraph, complement bool
	addOperationFlags(command, &lineGraph, &complement)
	command.RunE = s.action(func(_ context.Context, args []string) error {
		inputs, err := s.readAll(args[:1], f)
		if err != nil {
			return err
		}
		graphs, err := f.rooted(inputs[0])
		if err != nil {
			return err
		}
		graphs = slices.Clone(graphs)
		for i := range graphs {
			if lineGraph {
				graphs[i], err = edit.LineGraph(graphs[i])
			}
			if err == nil && complement {
				graphs[i], err = edit.Complement(graphs[i])
			}
			if err != nil {
				return fmt.Errorf("%s: %w", inputs[0].Name(), err)
			}
		}
		return s.write(args[1], *to, graphs)
	})
	return command
}
