package document

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"

	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/safefile"
	"isotwig/internal/sample"
	"isotwig/internal/words"
)

// An Origin is a file as it was read, kept for stepping through it or reading it another way.
type Origin struct {
	Name    string
	Title   string
	Data    []byte
	Options formats.Options
	Graphs  []*graph.Graph
	Guessed bool
	Doubts  []formats.Doubt

	Files        []sample.File // that hold the Graphs, in order; a sample may have several, and then has no Data
	Members      int           // of the Graphs, those that are results
	SemiDirected bool          // some file is the output of a method that cannot place the root
}

// holding returns the origin with the graphs of some files.
func (o Origin) holding(files ...sample.File) *Origin {
	o.Files, o.Graphs, o.Members = files, nil, 0
	for _, f := range files {
		o.Graphs, o.Members = append(o.Graphs, f.Graphs...), o.Members+len(f.Results())
	}
	return &o
}

// IsFrom reports whether one of the files is at a path.
func (o *Origin) IsFrom(path string) bool {
	return o.Name != "" && slices.ContainsFunc(o.Files, func(f sample.File) bool { return safefile.Same(path, f.Name) })
}

// Place returns the file that holds a graph, and its place there.
func (o *Origin) Place(index int) (file sample.File, place int) {
	for _, f := range o.Files {
		if index < len(f.Graphs) {
			return f, index
		}
		index -= len(f.Graphs)
	}
	return file, 0
}

// ReadPane reads a file's contents into a pane, which shows its first graph.
func ReadPane(name string, data []byte, options formats.Options) (Pane, error) {
	file, err := formats.Read(name, data, options)
	if err != nil {
		return Pane{}, err
	}
	return PaneOf(file, data, options), nil
}

// PaneOf returns a pane that shows the first graph of a file, which was read from data with the options.
func PaneOf(file *formats.File, data []byte, options formats.Options) Pane {
	origin := Origin{
		Name: file.Name, Title: filepath.Base(file.Name), Data: data, Options: options,
		Guessed: file.Guessed, Doubts: file.Doubts, SemiDirected: file.SemiDirected,
	}
	return Pane{Origin: origin.holding(sample.File{Name: file.Name, Graphs: file.Graphs, Entries: file.Entries}), Notes: file.Notes}.At(0)
}

// Alone returns the pane as if its file held only the graph that it shows.
func (p Pane) Alone() Pane {
	f, place := p.Origin.Place(p.Index)
	f.Graphs, f.Skipped = f.Graphs[place:place+1], f.Skipped+place
	if f.Entries != nil {
		f.Entries = []graph.Entry{{Score: f.Entries[place].Score}}
	}
	p.Origin = p.Origin.holding(f)
	return p.At(0)
}

// Joined returns a pane that holds the graphs of all the panes' files, as one sample.
func Joined(panes ...Pane) Pane {
	if len(panes) == 1 {
		return panes[0]
	}
	var origin Origin
	var files []sample.File
	var notes words.Notes
	for _, p := range panes {
		files, origin.SemiDirected = append(files, p.Origin.Files...), origin.SemiDirected || p.Origin.SemiDirected
		for _, note := range p.Notes {
			if len(p.Origin.Files) == 1 {
				note = p.Origin.Title + ": " + note
			}
			notes.Addf("%s", note)
		}
	}
	origin.Name = files[0].Name
	origin.Title = filepath.Base(files[0].Name) + " and " + words.Count(len(files)-1, "more file")
	return Pane{Origin: origin.holding(files...), Notes: notes.All()}.At(0)
}

// At returns the pane showing another graph of its file.
func (p Pane) At(index int) Pane {
	p.Index, p.Graph, p.Title = index, p.Origin.Graphs[index], p.Origin.Title
	p.Handmade, p.Draft = false, ""
	count := len(p.Origin.Graphs)
	if len(p.Origin.Files) > 1 {
		file, place := p.Origin.Place(index)
		p.Title, index, count = filepath.Base(file.Name), place, len(file.Graphs)
	}
	if count > 1 {
		p.Title = fmt.Sprintf("%s, %d of %d", p.Title, index+1, count)
	}
	return p
}

// InPlaceOf returns the pane as the successor of another. If it is the same file
// read another way, it is still the same part of the work. Pasted text always comes in afresh.
func (p Pane) InPlaceOf(old Pane) Pane {
	if !p.Handmade && p.Origin != nil && old.Origin != nil && p.Origin.Data != nil && bytes.Equal(p.Origin.Data, old.Origin.Data) {
		p.lineage = old.lineage
	}
	return p
}
