package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"isotwig/internal/worksheet"
	"isotwig/internal/workspace"
)

func (s *session) worksheetCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "worksheet OUT.pdf [--key KEY.pdf]", Args: arguments(1, 1), DisableFlagsInUseLine: true,
		Short: "Write exercises in graph isomorphism, and their key",
		Long: `The same flags always give the same exercises, so a key can be written later.
  easy    5 or 6 nodes; graphs that differ do so in their degrees
  medium  7 or 8 nodes, with the same degrees
  hard    8 to 10 nodes, all of one degree
  mixed   from easy to hard`,
	}
	r, set := worksheet.DefaultRequest(), command.Flags()
	key := set.String("key", "", "write the answers to this `FILE`.pdf")
	set.StringVar(&r.Difficulty, "difficulty", r.Difficulty, "easy, medium, hard or mixed")
	set.IntVar(&r.Count, "count", r.Count, fmt.Sprint("the number of exercises, four to a page and at most ", worksheet.MostExercises))
	set.Uint64Var(&r.Seed, "seed", r.Seed, "another seed gives other exercises")
	set.StringVar(&r.Title, "title", r.Title, "the heading")
	set.StringVar(&r.Paper, "paper", r.Paper, "a4 or letter")
	complete(command, "difficulty", worksheet.Easy, worksheet.Medium, worksheet.Hard, worksheet.Mixed)
	complete(command, "paper", worksheet.A4, worksheet.Letter)
	command.RunE = s.action(func(ctx context.Context, args []string) error {
		s.progress.stage("Drawing")
		notes, err := workspace.SaveWorksheet(ctx, r, args[0], *key)
		s.note(args[0], notes...)
		return err
	})
	return command
}
