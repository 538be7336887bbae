package cli

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/isocore"
)

// inputFlags are the flags about reading files and about what "the same" means.
type inputFlags struct {
	read        formats.Options
	columns     []int
	options     compare.Options
	renameTable string
	set         *pflag.FlagSet
}

func complete(command *cobra.Command, flag string, values ...string) {
	_ = command.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)) // fails only for a flag that does not exist
}

func addReadFlags(command *cobra.Command) *inputFlags {
	f := &inputFlags{set: command.Flags()}
	f.set.SortFlags = false
	f.set.StringVar(&f.read.Format, "format", "", "read the files as this format: "+strings.Join(formats.Names(false), ", "))
	f.set.BoolVar(&f.read.Directed, "directed", false, "read edges as arcs where a file does not say")
	f.set.BoolVar(&f.read.Undirected, "undirected", false, "drop directions")
	f.set.BoolVar(&f.read.Simple, "simple", false, "merge parallel edges and drop loops")
	f.set.StringVar(&f.read.Header, "header", "", "whether a table's first row is a header: yes or no")
	f.set.IntSliceVar(&f.columns, "columns", nil, "the columns of a table that hold the two ends, as in 2,3")
	f.set.StringVar(&f.read.Sheet, "sheet", "", "the sheet of a workbook")
	complete(command, "format", formats.Names(false)...)
	complete(command, "header", "yes", "no")
	return f
}

func (s *session) addInputFlags(command *cobra.Command) *inputFlags {
	set := command.Flags()
	var mode, engine string
	set.StringVar(&mode, "mode", "", "graph, rooted or semidirected (default rooted for phylogenetic formats, else graph)")
	set.StringVar(&engine, "engine", "", "auto, luks or search (default auto)")
	set.BoolVar(&s.json, "json", false, "print the result as JSON")
	f := addReadFlags(command)
	set.BoolVar(&f.options.MatchLabels, "match-labels", false, "make the labels of all nodes count")
	set.BoolVar(&f.options.AsWritten, "as-written", false, "do not tidy networks")
	set.BoolVar(&f.options.SharedTaxa, "shared-taxa", false, "compare networks on the taxa that all have")
	set.StringVar(&f.renameTable, "rename", "", "a `TABLE` with two columns: taxa, and what to call them")
	complete(command, "mode", "graph", "rooted", "semidirected")
	complete(command, "engine", "auto", "luks", "search")
	command.PreRun = func(*cobra.Command, []string) {
		f.options.Mode, f.options.Engine = compare.Mode(mode), isocore.Engine(engine)
	}
	return f
}

// check validates the flags and reads the table of names.
func (f *inputFlags) check() error {
	switch {
	case f.read.Directed && f.read.Undirected:
		return errors.New("--directed and --undirected contradict each other")
	case !slices.Contains([]string{"", "yes", "no"}, f.read.Header):
		return fmt.Errorf("--header must be yes or no, not %q", f.read.Header)
	case f.columns != nil && (len(f.columns) != 2 || slices.Min(f.columns) < 1 || f.columns[0] == f.columns[1]):
		return errors.New("--columns takes two different numbers from 1 up, as in 2,3")
	}
	copy(f.read.Columns[:], f.columns)
	if err := f.options.Validate(); err != nil || f.renameTable == "" {
		return err
	}
	var err error
	f.options.Rename, err = compare.ReadRenames(f.renameTable)
	return err
}

// An input is one argument, read.
type input struct {
	argument string
	index    int
	file     *formats.File
	document *document.Document
}

func (s *session) read(argument string, f *inputFlags, allowDocument bool) (*input, error) {
	path, index, err := formats.SplitIndex(argument)
	if err != nil {
		return nil, err
	}
	in := &input{argument: path, index: index}
	var data []byte
	if path == "-" {
		path = "standard input"
		data, err = source.ReadAll(s.in, 0)
	} else {
		data, err = source.ReadFile(path)
	}
	if err != nil {
		return nil, &source.Error{File: path, Cause: err.Error()}
	}
	if !document.IsDocument(path, data) {
		in.file, err = formats.Read(path, data, f.read)
		return in, err
	}
	d, err := document.Decode(path, data)
	if err != nil {
		return nil, err
	}
	if in.file, err = d.AsFile(path, f.read); allowDocument {
		in.document = &d
	}
	return in, err
}

// readAll reads the arguments side by side, and a file that is named twice only once.
func (s *session) readAll(args []string, f *inputFlags, allowDocument bool) ([]*input, error) {
	if err := f.check(); err != nil {
		return nil, err
	}
	s.progress.stage("Reading")
	inputs, errs := make([]*input, len(args)), make([]error, len(args))
	first := make(map[string]int)
	slots := make(chan struct{}, 4)
	var wg sync.WaitGroup
	for i, argument := range args {
		path, _, _ := formats.SplitIndex(argument)
		if _, seen := first[path]; !seen {
			first[path] = i
			slots <- struct{}{}
			wg.Go(func() {
				inputs[i], errs[i] = s.read(argument, f, allowDocument)
				<-slots
			})
		}
	}
	wg.Wait()
	for i, argument := range args {
		path, index, err := formats.SplitIndex(argument)
		if err = cmp.Or(errs[i], err); err != nil {
			return nil, err
		}
		if inputs[i] == nil {
			inputs[i] = &input{argument: path, index: index, file: inputs[first[path]].file}
		} else {
			s.note(inputs[i].file.Name, inputs[i].file.Notes...)
		}
	}
	return inputs, nil
}

// name returns what to call the input in messages.
func (in *input) name() string {
	if in.index > 0 {
		return fmt.Sprintf("%s@%d", in.file.Name, in.index)
	}
	return in.file.Name
}

func (in *input) title() string {
	if len(in.file.Graphs) > 1 {
		return fmt.Sprintf("%s, %d of %d", filepath.Base(in.file.Name), max(in.index, 1), len(in.file.Graphs))
	}
	return filepath.Base(in.file.Name)
}

// one returns the graph that the argument names.
func (s *session) one(in *input) (*graph.Graph, error) {
	g, notes, err := in.file.Pick(in.index)
	s.note(in.file.Name, notes...)
	return g, err
}

// all returns the graph that the argument names, or else all of the file's.
func (in *input) all() ([]*graph.Graph, error) {
	if in.index == 0 {
		return in.file.Graphs, nil
	}
	g, _, err := in.file.Pick(in.index)
	return []*graph.Graph{g}, err
}

// blame puts the name of the graph at fault in front of an error.
func blame(err error, names []string) error {
	if fault, ok := errors.AsType[*compare.SubjectError](err); ok {
		return &source.Error{File: names[fault.Index], Cause: fault.Cause}
	}
	return err
}
