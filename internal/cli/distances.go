package cli

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"isotwig/internal/figure"
	"isotwig/internal/layout"
	"isotwig/internal/quote"
	"isotwig/internal/safefile"
	"isotwig/internal/sample"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

type distanceFlags struct {
	*sampleFlags
	table   string
	byClass bool
}

func (s *session) distancesCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "distances FILE...", Args: arguments(1, 0),
		Short: "Write the table of distances between all the networks in some files",
		Long:  "Prints a square table as CSV. Networks that differ can be at a distance of 0, unless the measure is edits.",
	}
	f := &distanceFlags{sampleFlags: s.addSampleFlags(command)}
	f.set.StringVar((*string)(&f.choices.Measure), "measure", string(f.choices.Measure),
		"clusters (hardwired), mu, rf (Robinson-Foulds, of the major trees) or edits")
	complete(command, "measure", string(sample.Clusters), string(sample.Mu), string(sample.RobinsonFoulds), string(sample.Edits))
	f.set.BoolVar(&f.byClass, "classes", false, "one row for each class of equal networks, and not for each network")
	f.set.StringVar(&f.table, "table", "", "write the table to this `FILE` instead: .csv, .tsv or .json")
	f.addFigure(command, "write each class, and a heat map, to this `FILE`: "+strings.Join(figure.Extensions, " "))
	command.RunE = s.action(func(ctx context.Context, args []string) error { return s.distances(ctx, f, args) })
	return command
}

func (s *session) distances(ctx context.Context, f *distanceFlags, args []string) error {
	d, side, err := s.loadSample(f.sampleFlags, args, false)
	if err != nil {
		return err
	}
	summary, err := s.summarise(ctx, d, side)
	if err != nil {
		return err
	}
	if err := summary.OtherTaxa(); err != nil {
		return sampleError(err, d.Panes[1-side])
	}
	table, err := s.distanceTable(ctx, summary, d.Sampling.Measure, f.byClass)
	if err != nil {
		return err
	}
	if s.note("", table.Notes()...); f.figures != nil {
		results, err := summary.DrawOverview(ctx, new(layout.Engine), d, s.progress.count)
		if err == nil {
			_, err = s.saveFigure(ctx, f.sampleFlags, d, results)
		}
		if err != nil {
			return err
		}
	}
	if s.progress.stop(); f.table != "" {
		err = safefile.Write(f.table, func(w io.Writer) error { return table.Write(w, f.table, s.notes) })
	}
	switch {
	case err != nil || f.table != "" && !s.json:
		return err
	case s.json:
		return table.Write(jsonOutput{s.out}, ".json", s.notes)
	}
	if s.terminal {
		for i, name := range table.Names {
			table.Names[i] = quote.Visible(name)
		}
	}
	out := bufio.NewWriter(s.out)
	if err := table.Write(out, ".csv", nil); err != nil {
		return err
	}
	return out.Flush()
}

func (s *session) distanceTable(
	ctx context.Context, summary *workspace.Summary, m sample.Measure, byClass bool,
) (sample.DistanceTable, error) {
	const mostRows = 3000
	rows, way := len(summary.Members), "add --classes, or a --burn-in"
	if byClass {
		rows, way = len(summary.Classes), "take fewer networks, as with a --burn-in"
	}
	if rows > mostRows {
		return sample.DistanceTable{}, fmt.Errorf("the table would have %s, and the limit is 3,000; %s", words.Count(rows, "row"), way)
	}
	if !byClass {
		return summary.MemberDistances(ctx, summary.Classes, m, s.progress.count)
	}
	overview, err := summary.Overview(ctx, summary.Classes, rows, m, s.progress.count)
	return overview.Table, err
}
