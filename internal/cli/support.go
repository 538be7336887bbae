package cli

import (
	"bufio"
	"context"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/quote"
	"isotwig/internal/sample"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

type supportFlags struct {
	*sampleFlags
	table, save string
}

func (s *session) supportCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "support REFERENCE SAMPLE... | SAVED.isotwig", Args: arguments(1, 0),
		Short: "Say how well a sample of networks supports each part of a reference",
		Long: "Counts the members that have each hybrid clade, each of its donors, and each branch of the major tree.\n" +
			"The sample may be in one file or in many.",
	}
	f := &supportFlags{sampleFlags: s.addSampleFlags(command)}
	f.set.Float64Var(&f.choices.Rivals, "rivals", f.choices.Rivals, "tell and draw gene flow that the reference lacks above this `SHARE`")
	f.set.StringVar(&f.table, "table", "", "write every count to this `FILE`: .csv, .tsv or .json")
	f.set.StringVar(&f.save, "save", "", "save the reference, the sample and the choices as this `FILE`.isotwig")
	f.addFigure(command, "write the reference with its supports to this `FILE`: "+strings.Join(figure.Extensions, " "))
	f.set.String("title", "", "figure: the title (default the reference's name)")
	inheritance := f.set.Lookup("inheritance")
	inheritance.Usage, inheritance.DefValue = "figure: the reference's inheritance values, beside the supports", "false"
	f.set.Lookup("titles").Usage = "figure: a title; =false turns this and the following off"
	command.RunE = s.action(func(ctx context.Context, args []string) error { return s.support(ctx, f, args) })
	return command
}

func (s *session) support(ctx context.Context, f *supportFlags, args []string) error {
	d, side, err := s.loadSample(f.sampleFlags, args, true)
	if err != nil {
		return err
	}
	if fresh, err := workspace.Rederive(ctx, d, side, s.progress.count); err != nil {
		return sampleError(err, d.Panes[1-side])
	} else if fresh != nil { // flags have changed the choices of a saved document
		d.Panes[1-side] = *fresh
	}
	summary, err := s.summarise(ctx, d, side)
	if err != nil {
		return err
	}
	if summary.Unfit != nil {
		return sampleError(summary.Unfit, d.Panes[1-side])
	}
	if f.figures != nil {
		s.progress.stage("Drawing")
		results, err := summary.DrawSupport(ctx, new(layout.Engine), d, side)
		if err != nil {
			return fmt.Errorf("the reference cannot be drawn: %w", err)
		}
		if d, err = s.saveFigure(ctx, f.sampleFlags, d, results); err != nil {
			return err
		}
	}
	if f.table != "" {
		if err := summary.SaveTable(f.table, d, s.notes); err != nil {
			return err
		}
	}
	if d.OpensWith = document.SupportView; f.save != "" {
		if err := d.Save(f.save); err != nil {
			return err
		}
	}
	if s.progress.stop(); s.json {
		return compare.WriteJSON(jsonOutput{s.out}, summary.Report(d, s.notes))
	}
	return s.printSupport(summary, d.Sampling.Rivals)
}

// printSupport lists the reference's parts, and the others that are above a share.
func (s *session) printSupport(summary *workspace.Summary, rivals float64) error {
	t, out := summary.Support, bufio.NewWriter(s.out)
	fmt.Fprintln(out, t.Headline(sample.Same(summary.Classes)))
	for _, paragraph := range t.Sentences(rivals) {
		fmt.Fprintln(out, quote.Visible(paragraph))
	}
	table, rare := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0), 0
	fmt.Fprintln(table, "\npart\tcount\t%\tin reference\tmedian γ (95% range)\ttaxa")
	for _, r := range t.Rows() {
		if !r.InReference && t.Share(r.Weight) <= rivals {
			rare++
			continue
		}
		kind, own := string(r.Kind), "no"
		if r.Hybrid != "" {
			kind = "  " + kind
		}
		if r.InReference {
			own = "yes"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s\n",
			kind, t.Bound(r)+t.Amount(r.Weight), t.Percent(r.Weight), own, r.Inheritance, quote.Visible(t.Label(r)))
	}
	if err := table.Flush(); err != nil {
		return err
	}
	if rare > 0 {
		fmt.Fprintf(out, "\nNot listed: %s in at most %.3g%%, which --table and --json have too.\n", words.Count(rare, "part"), 100*rivals)
	}
	return out.Flush()
}

func (s *session) consensusCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "consensus SAMPLE... [--out FILE]", Args: arguments(1, 0),
		Short: "Write the network that most of a sample agrees on",
		Long: "That is the majority-rule tree of the major trees, with the gene flow that more than --threshold of the members have.\n" +
			"Its arcs carry their supports, as shares, and their mean inheritance values.",
	}
	f := s.addSampleFlags(command)
	out := f.set.StringP("out", "o", "-", "write the network to this `FILE`, whose extension gives the format")
	f.set.Float64Var(&f.choices.Threshold, "threshold", f.choices.Threshold, "take the gene flow that is in more than this `SHARE`")
	to := addTargetFlag(command)
	command.RunE = s.action(func(ctx context.Context, args []string) error {
		d, side, err := s.loadSample(f, args, false)
		if err != nil {
			return err
		}
		summary, err := s.summarise(ctx, d, side)
		if err != nil {
			return err
		}
		if summary.Unfit != nil {
			return sampleError(summary.Unfit, d.Panes[1-side])
		}
		g, notes := summary.Support.Consensus(d.Sampling.Threshold)
		if s.note("", notes...); *out != "-" || !s.json {
			if err := s.write(*out, *to, []*graph.Graph{g}); err != nil || !s.json {
				return err
			}
		}
		n, err := g.AsNetwork()
		if err != nil {
			return err
		}
		s.progress.stop()
		return compare.WriteJSON(jsonOutput{s.out}, struct {
			Networks float64  `json:"networks"`
			Newick   string   `json:"newick"`
			Notes    []string `json:"notes"`
		}{summary.Total, n.Newick(), append([]string{}, s.notes...)})
	})
	return command
}
