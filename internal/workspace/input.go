package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"isotwig/internal/document"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/parallel"
	"isotwig/internal/source"
)

// An Input is a file that was read: either graphs, or a saved document.
type Input struct {
	Path     string
	Index    int // the 3 of FILE@3; 0 if none was given
	File     *formats.File
	Document *document.Document // nil for any other file
	Repeated bool               // an earlier argument named the same file

	data    []byte
	options formats.Options
}

// ReadData reads the contents of a file. File is nil for a saved document.
func ReadData(name string, data []byte, options formats.Options) (*Input, error) {
	in := &Input{Path: name, data: data, options: options}
	if document.IsDocument(name, data) {
		d, err := document.Decode(name, data)
		in.Document = &d
		return in, err
	}
	var err error
	in.File, err = formats.Read(name, data, options)
	return in, err
}

// readArgument reads FILE or FILE@3, or "-" from stdin if that is not nil. On an error it returns as much as it has.
func readArgument(argument string, stdin io.Reader, options formats.Options) (*Input, error) {
	path, index, err := formats.SplitIndex(argument)
	if err != nil {
		return &Input{Path: path}, err
	}
	name := path
	var data []byte
	if path == "-" && stdin != nil {
		name = "standard input"
		data, err = source.ReadAll(stdin, 0)
	} else {
		data, err = source.ReadFile(path)
	}
	if err != nil {
		return &Input{Path: path}, &source.Error{File: name, Cause: err.Error()}
	}
	in, err := ReadData(name, data, options)
	in.Path, in.Index = path, index
	return in, err
}

// ReadAll reads arguments side by side, and a file that is named twice only
// once. Every input has a File: that of a saved document holds its two graphs.
func ReadAll(arguments []string, stdin io.Reader, options formats.Options) ([]*Input, error) {
	inputs, errs := make([]*Input, len(arguments)), make([]error, len(arguments))
	first := make(map[string]int)
	var fresh []int
	for i, argument := range arguments {
		inputs[i] = &Input{}
		inputs[i].Path, inputs[i].Index, errs[i] = formats.SplitIndex(argument)
		if _, inputs[i].Repeated = first[inputs[i].Path]; !inputs[i].Repeated {
			first[inputs[i].Path], fresh = i, append(fresh, i)
		}
	}
	const mostAtOnce = 4 // bounds the text that is in memory
	parallel.Each(len(fresh), mostAtOnce, func(k int) {
		i := fresh[k]
		inputs[i], errs[i] = readArgument(arguments[i], stdin, options)
		if in := inputs[i]; errs[i] == nil && in.Document != nil {
			in.File, errs[i] = in.Document.AsFile(in.name(), options)
		}
		inputs[i].data = nil
	})
	if err := cmp.Or(errs...); err != nil {
		return nil, err
	}
	for _, in := range inputs {
		in.File = inputs[first[in.Path]].File
	}
	return inputs, nil
}

func (in *Input) name() string {
	if in.Path == "-" {
		return "standard input"
	}
	return in.Path
}

// Name returns what to call the input in messages.
func (in *Input) Name() string {
	if in.Index > 0 {
		return fmt.Sprintf("%s@%d", in.name(), in.Index)
	}
	return in.name()
}

// Graphs returns the graph that the argument names, or else all of the file's.
func (in *Input) Graphs() ([]*graph.Graph, error) {
	if in.Index == 0 {
		return in.File.Graphs, nil
	}
	g, _, err := in.File.Pick(in.Index)
	return []*graph.Graph{g}, err
}

// Pane returns the graph that the argument names, or else the first, with a note if there are more.
func (in *Input) Pane() (p document.Pane, notes []string, err error) {
	if _, notes, err = in.File.Pick(in.Index); err != nil {
		return p, nil, err
	}
	return document.PaneOf(in.File, in.data, in.options).At(max(in.Index-1, 0)), notes, nil
}

// Saved returns the input as a whole comparison, which only a saved document with both panes is.
func (in *Input) Saved() (document.Document, error) {
	switch {
	case in.Document == nil:
		return document.Document{}, errors.New("compare needs two files, or one saved document")
	case len(in.File.Graphs) < 2:
		return document.Document{}, fmt.Errorf("%s: one of the document's panes is empty", in.Name())
	}
	return in.Document.With(0, in.File.Graphs[0]).With(1, in.File.Graphs[1]), nil
}

// AtBest returns the input's pane showing the result with the best score, unless the argument names a graph.
func AtBest(in *Input, p document.Pane) document.Pane {
	f := p.Origin.Files[0]
	if best := f.Best(); in.Index == 0 && (f.Entry(best).Score.Beats(f.Entry(0).Score) || f.Entry(0).Role == graph.Start) {
		return p.At(best)
	}
	return p
}

// SampleOf returns one pane with all that the inputs name.
func SampleOf(inputs []*Input) (document.Pane, error) {
	panes := make([]document.Pane, len(inputs))
	for i, in := range inputs {
		p, _, err := in.Pane()
		if err != nil {
			return p, err
		}
		if panes[i] = p; in.Index > 0 {
			panes[i] = p.Alone()
		}
	}
	return document.Joined(panes...), nil
}
