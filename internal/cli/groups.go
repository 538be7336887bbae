package cli

import (
	"bufio"
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/quote"
	"isotwig/internal/sample"
	"isotwig/internal/words"
	"isotwig/isocore"
)

func (s *session) classesCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "classes FILE...",
		Args:  arguments(1, 0),
		Short: "Group all the graphs or networks in some files into classes of equal ones",
	}
	f := s.addInputFlags(command)
	command.RunE = s.action(func(ctx context.Context, args []string) error {
		inputs, err := s.readAll(args, f)
		if err != nil {
			return err
		}
		var graphs []*graph.Graph
		var names []string
		for _, in := range inputs {
			all, err := in.Graphs()
			if err != nil {
				return err
			}
			for i, g := range all {
				graphs, names = append(graphs, g), append(names, fmt.Sprintf("%s@%d", in.Path, max(in.Index, 1)+i))
			}
		}
		s.progress.stage("Grouping " + words.Number(len(graphs)))
		options := f.options.For(graphs...)
		subjects := compare.Prepare(options, graphs...)
		var notes words.Notes
		for i, subject := range subjects {
			for _, note := range subject.Notes {
				notes.Addf("%s: %s", names[i], note)
			}
		}
		s.note("", notes.All()...)
		watched := isocore.WithProgress(ctx, func(done, total int) { s.progress.count("Grouping", done, total) })
		classes, err := compare.Classes(watched, options, subjects)
		if err != nil {
			return blame(err, names)
		}
		if f.options.Mode == "" {
			if err := s.noteRoots(ctx, options, subjects, classes); err != nil {
				return err
			}
		}
		s.progress.stop()
		return s.printClasses(classes, names, options.Mode.Noun())
	})
	return command
}

// noteRoots says so if the semi-directed mode would merge classes.
func (s *session) noteRoots(ctx context.Context, options compare.Options, subjects []*compare.Subject, classes [][]int) error {
	different := make([]*compare.Subject, len(classes))
	for i, class := range classes {
		different[i] = subjects[class[0]]
	}
	note, err := sample.RootNote(ctx, options, different)
	if note != "" {
		s.note("", note)
	}
	return err
}

func (s *session) printClasses(classes [][]int, names []string, noun string) error {
	named := make([][]string, len(classes))
	for k, class := range classes {
		for _, i := range class {
			named[k] = append(named[k], names[i])
		}
	}
	if s.json {
		return compare.WriteJSON(jsonOutput{s.out}, struct {
			Classes [][]string `json:"classes"`
			Notes   []string   `json:"notes"`
		}{named, append([]string{}, s.notes...)})
	}
	out := bufio.NewWriter(s.out)
	fmt.Fprintf(out, "%s in %s.\n", words.Count(len(names), noun), words.Count(len(classes), "class"))
	for _, class := range named {
		share := 100 * float64(len(class)) / float64(len(names))
		fmt.Fprintf(out, "%d\t%.1f%%\t%s\n", len(class), share, quote.Visible(strings.Join(class, " ")))
	}
	return out.Flush()
}

type symmetryReport struct {
	Order      string        `json:"order"`
	Orbits     [][]string    `json:"orbits"`
	Generators [][][2]string `json:"generators"`
	Notes      []string      `json:"notes"`
}

func (s *session) symmetryCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "symmetry FILE",
		Args:  arguments(1, 1),
		Short: "Give the automorphism group: its order, orbits and generators",
	}
	f := s.addInputFlags(command)
	command.RunE = s.action(func(ctx context.Context, args []string) error {
		inputs, err := s.readAll(args, f)
		if err != nil {
			return err
		}
		p, err := s.pane(inputs[0])
		if err != nil {
			return err
		}
		g := p.Graph
		s.progress.stage("Finding symmetries")
		options := f.options.For(g)
		subject := compare.Prepare(options, g)[0]
		s.note(inputs[0].Name(), subject.Notes...)
		group, err := compare.Symmetry(ctx, options, subject)
		if err != nil {
			return blame(err, []string{inputs[0].Name()})
		}
		g = subject.Graph()
		report := symmetryReport{
			Order: group.Order.String(), Orbits: [][]string{},
			Generators: make([][][2]string, len(group.Generators)), Notes: append([]string{}, s.notes...),
		}
		for _, orbit := range group.Orbits {
			report.Orbits = append(report.Orbits, compare.IDs(g, orbit))
		}
		for i, p := range group.Generators {
			for _, m := range p {
				report.Generators[i] = append(report.Generators[i], [2]string{g.ID(m.From), g.ID(m.To)})
			}
		}
		s.progress.stop()
		return s.printSymmetry(report)
	})
	return command
}

func (s *session) printSymmetry(report symmetryReport) error {
	if s.json {
		return compare.WriteJSON(jsonOutput{s.out}, report)
	}
	out := bufio.NewWriter(s.out)
	fmt.Fprintf(out, "Order %s, with %s and %s.\n",
		report.Order, words.Count(len(report.Orbits), "orbit"), words.Count(len(report.Generators), "generator"))
	for _, orbit := range report.Orbits {
		fmt.Fprintln(out, "orbit:", quote.Visible(strings.Join(orbit, ", ")))
	}
	for _, moves := range report.Generators {
		fmt.Fprint(out, "generator:")
		for i, m := range moves {
			if i > 0 {
				fmt.Fprint(out, ",")
			}
			fmt.Fprint(out, " ", quote.Visible(m[0]), " -> ", quote.Visible(m[1]))
		}
		fmt.Fprintln(out)
	}
	return out.Flush()
}
