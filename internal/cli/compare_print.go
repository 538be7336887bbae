package cli

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"isotwig/internal/compare"
	"isotwig/internal/lesson"
	"isotwig/internal/quote"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// details returns none unless they were asked for.
func (c *comparison) details(ctx context.Context) (workspace.Details, error) {
	if !c.flags.details {
		return workspace.Details{}, nil
	}
	return workspace.DetailsOf(ctx, c.work.Subjects, c.work.Pair)
}

func (c *comparison) printJSON(ctx context.Context) (err error) {
	results := c.work.Results()
	report := results.Report(c.notes)
	if c.flags.steps {
		if report.Steps, err = lesson.Summary(ctx, results.Result); err != nil {
			return err
		}
	}
	details, err := c.details(ctx)
	if err != nil {
		return err
	}
	report.Details, report.Matrices = details.All(), details.Matrices
	return compare.WriteJSON(jsonOutput{c.out}, report)
}

func (c *comparison) printText(ctx context.Context) error {
	results := c.work.Results()
	out := bufio.NewWriterSize(c.out, 1<<16)
	if results.Why == nil {
		printMapping(out, results.Result)
		printInheritance(out, results.Account)
	} else {
		printDifferences(out, results.Why)
		if results.Why.MostlyRoots {
			defer c.note("", "--mode semidirected lists the differences that are not due to the roots.")
		}
		if results.Why.Taxa.Overlap() && c.progress.terminal {
			defer c.note("", "The taxa differ: --shared-taxa compares on those that both have, and --rename TABLE changes names first.")
		}
	}
	details, err := c.details(ctx)
	if err != nil {
		return err
	}
	if c.flags.details {
		printDetails(out, details.All(), results.Result.Options.Mode != compare.Graphs)
		printMatrices(out, details)
	}
	if c.flags.refinement {
		err = printLesson(ctx, out, results.Refinement)
	}
	if c.flags.steps && err == nil {
		err = printLesson(ctx, out, results.Steps)
	}
	return cmp.Or(out.Flush(), err)
}

func printMapping(out *bufio.Writer, result *compare.Result) {
	a, b := result.Sides[0].Graph(), result.Sides[1].Graph()
	for v, w := range result.Mapping {
		if w >= 0 {
			line := append(appendVisibleID(out.AvailableBuffer(), a, v), " -> "...)
			_, _ = out.Write(append(appendVisibleID(line, b, w), '\n')) // Flush reports any error
		}
	}
}

// printDifferences leaves the end of a long list of edits to the table and the JSON.
func printDifferences(out io.Writer, why *compare.Explanation) {
	for _, line := range why.Lead {
		fmt.Fprintln(out, quote.Visible(line))
	}
	for i, statement := range why.Statements {
		if rest := len(why.Statements) - i; why.Edits != nil && i == compare.LongList && rest > 2 {
			fmt.Fprintf(out, "--table and --json give the other %d too.\n", rest)
			break
		}
		if number := statement.Number(); number != "" {
			fmt.Fprint(out, number, ". ")
		}
		fmt.Fprintln(out, quote.Visible(statement.Text))
	}
	for _, remark := range why.Remarks {
		fmt.Fprintln(out, quote.Visible(remark.Text))
	}
}

// printInheritance sets the values of equal networks side by side, if any differ.
func printInheritance(out io.Writer, account compare.Account) {
	if !account.ValuesDiffer() {
		return
	}
	fmt.Fprintln(out)
	for _, exchange := range account.Exchanges() {
		fmt.Fprintln(out, quote.Visible(exchange.Text))
	}
	fmt.Fprintf(out, "%-7s %-7s Inheritance of the gene flow\n", "A", "B")
	for _, f := range account.Flows {
		fmt.Fprintf(out, "%-7s %-7s %s\n", cmp.Or(f.Shares[0], "-"), cmp.Or(f.Shares[1], "-"), quote.Visible(f.Text))
	}
}

func printDetails(out io.Writer, details []compare.Detail, networks bool) {
	of := ""
	for _, d := range details {
		if d.Of != of {
			of = d.Of
			fmt.Fprintf(out, "\n%s\n", of)
		}
		if fmt.Fprintf(out, "  %s: %s", d.Name, quote.Visible(d.Value)); d.Of == compare.Both {
			fmt.Fprintf(out, " (%s)", d.Meaning)
		}
		fmt.Fprintln(out)
	}
	if networks {
		fmt.Fprintln(out, " ", compare.DistanceCaveat)
	}
}

func printMatrices(out io.Writer, details workspace.Details) {
	for _, m := range details.Matrices {
		fmt.Fprintf(out, "\nAdjacency matrix of %s\n", m.Of)
		table := tabwriter.NewWriter(out, 0, 0, 1, ' ', tabwriter.AlignRight)
		names := make([]string, len(m.Nodes))
		for i, name := range m.Nodes {
			names[i] = quote.Visible(name)
		}
		fmt.Fprintf(table, " \t%s\t\n", strings.Join(names, "\t"))
		for i, row := range m.Rows {
			fmt.Fprintf(table, " %s\t%s\t\n", names[i], strings.Join(words.Numbers(row), "\t"))
		}
		_ = table.Flush() // the Flush of out reports any error
	}
	if details.OnMatrices != "" {
		fmt.Fprintf(out, "\n%s\n", details.OnMatrices)
	}
}

func printLesson(ctx context.Context, out io.Writer, tell func(context.Context) ([]lesson.Step, error)) error {
	steps, err := tell(ctx)
	for i, step := range lesson.Opened(steps) {
		fmt.Fprintf(out, "\nStep %d. %s\n", i+1, quote.Visible(step.Title))
		for _, line := range slices.Concat(step.Paragraphs, step.Legend()) {
			fmt.Fprintln(out, " ", quote.Visible(line))
		}
		for _, g := range step.Generators {
			fmt.Fprintln(out, "   ", quote.Visible(g.Text))
		}
	}
	return err
}
