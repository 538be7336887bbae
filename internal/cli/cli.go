// Package cli is the isotwig command.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"isotwig"
	"isotwig/internal/quote"
)

// The exit statuses, which are those of diff.
const (
	statusSame      = 0
	statusDifferent = 1
	statusError     = 2
)

// A session is one run of the command.
type session struct {
	in       io.Reader
	out, err io.Writer
	terminal bool // out is one
	status   int
	timeout  seconds
	json     bool
	notes    []string
	progress *progress
}

// Run runs the command and returns its exit status. It returns soon after ctx
// ends, even from a stage that cannot be interrupted.
func Run(ctx context.Context, args []string, in io.Reader, out, errOut io.Writer) int {
	s := &session{in: in, out: out, err: errOut, terminal: isTerminal(out), progress: newProgress(errOut)}
	root := s.root()
	root.SetArgs(args)
	root.SetOut(out)
	root.SetErr(errOut)
	if err := root.ExecuteContext(ctx); err != nil {
		printError(errOut, err)
		return statusError
	}
	return s.status
}

// Command returns the command's tree, for its manual page.
func Command() *cobra.Command { return (&session{}).root() }

func (s *session) root() *cobra.Command {
	root := &cobra.Command{
		Use: "isotwig", Version: isotwig.Version(), SilenceUsage: true, SilenceErrors: true,
		Short: "Decide whether two graphs or phylogenetic networks are the same",
		Long: `Isotwig decides whether two graphs or phylogenetic networks are the same, and says why when they are not.

FILE@3 is the third graph in a file, and - is standard input. A file's content decides its format.
The window is a program of its own: isotwig-app.`,
	}
	root.PersistentFlags().Var(&s.timeout, "timeout", "give up with an error after this long, as in 30 or 2m")
	root.AddCommand(s.compareCommand(), s.drawCommand(), s.infoCommand(), s.classesCommand(), s.symmetryCommand(),
		s.supportCommand(), s.consensusCommand(), s.distancesCommand(), s.convertCommand(), s.generateCommand(), s.worksheetCommand())
	return root
}

// action wraps the work of a subcommand in the time limit and the progress line.
func (s *session) action(work func(ctx context.Context, args []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		ctx := command.Context()
		if s.timeout > 0 {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, time.Duration(s.timeout))
			defer cancel()
		}
		defer s.progress.stop()
		done := make(chan error, 1)
		go func() { done <- work(ctx, args) }()
		var err error
		select {
		case err = <-done:
		case <-ctx.Done():
			select { // a moment for the work to remove a half-written file
			case err = <-done:
			case <-time.After(300 * time.Millisecond):
				err = ctx.Err()
			}
		}
		switch {
		case errors.Is(err, context.DeadlineExceeded):
			return fmt.Errorf("timed out: no answer within the limit of %v", time.Duration(s.timeout))
		case errors.Is(err, context.Canceled):
			return errors.New("interrupted before there was an answer")
		case err != nil:
			return workError{err}
		}
		return nil
	}
}

// note writes notes to standard error, and keeps them for the JSON.
func (s *session) note(about string, notes ...string) {
	for _, note := range notes {
		if about != "" {
			note = about + ": " + note
		}
		s.notes = append(s.notes, note)
		s.progress.stop()
		fmt.Fprintln(s.err, "note:", quote.Visible(note))
	}
}

// arguments checks the number of arguments, and shows the usage if it is wrong.
func arguments(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least || most > 0 && len(args) > most {
			return fmt.Errorf("usage: %s (see isotwig %s --help)", command.UseLine(), command.Name())
		}
		return nil
	}
}

// seconds is a duration that may also be given as a bare number of seconds.
type seconds time.Duration

func (s *seconds) Type() string { return "duration" }

func (s *seconds) String() string {
	if *s == 0 {
		return ""
	}
	return time.Duration(*s).String()
}

func (s *seconds) Set(text string) error {
	if strings.Trim(text, "0123456789.") == "" {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return errors.New("expected a time like 30, 500ms or 2m")
	}
	*s = seconds(d)
	return nil
}
