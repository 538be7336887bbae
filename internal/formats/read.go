package formats

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// Options settle what a file leaves open. The zero value lets the reader decide.
type Options struct {
	Format     string
	Header     string // "yes" or "no": whether a table's first row names its columns
	Columns    [2]int // of the two ends in a table, from 1
	Sheet      string // of a workbook
	Directed   bool   // read edges as arcs where the file does not say
	Undirected bool   // drop directions
	Simple     bool   // merge parallel edges and drop loops
	Parallel   bool   // read a matrix entry of 2 or more as that many edges
	Encoding   string // of text that is not UTF-8
}

// A File is what was read.
type File struct {
	Name    string
	Format  string
	Graphs  []*graph.Graph // at least one
	Notes   []string       // all that was assumed, merged or skipped
	Guessed bool           // some of it could reasonably be read another way
	Doubts  []Doubt        // the guesses that have one plausible rival, which gives another graph

	Entries      []graph.Entry // what the file says about each of its networks; nil if it says nothing
	SemiDirected bool          // it is the output of a method that cannot place the root
}

// Open reads the file at path. Every error is a *source.Error.
func Open(path string, options Options) (*File, error) {
	data, err := source.ReadFile(path)
	if err != nil {
		return nil, &source.Error{File: path, Cause: err.Error()}
	}
	return Read(path, data, options)
}

// SplitIndex separates "FILE@3" into the path and 3. The index is 0 if there is
// none, or if a file has the whole name.
func SplitIndex(argument string) (path string, index int, err error) {
	at := strings.LastIndexByte(argument, '@')
	if _, statErr := os.Stat(argument); at < 1 || statErr == nil {
		return argument, 0, nil
	}
	index, ok := source.Field{Text: argument[at+1:]}.Count()
	if !ok {
		return argument, 0, nil
	}
	if index == 0 {
		err = &source.Error{File: argument[:at], Cause: "graphs are counted from @1"}
	}
	return argument[:at], index, err
}

// Pick returns the graph at an index from 1. For index 0 it returns the first,
// with a note if there are more.
func (f *File) Pick(index int) (g *graph.Graph, notes []string, err error) {
	if index > len(f.Graphs) {
		return nil, nil, &source.Error{File: f.Name, Cause: fmt.Sprintf("there is no @%d: the file holds %s", index, f.Count())}
	}
	if index == 0 && len(f.Graphs) > 1 {
		notes = []string{fmt.Sprintf("The file holds %s, and the first was taken; add @2 to its name for the second.", f.Count())}
	}
	return f.Graphs[max(index-1, 0)], notes, nil
}

// Count writes "3 networks" or "1 graph".
func (f *File) Count() string {
	if f.Graphs[0].Kind == graph.Network {
		return words.Count(len(f.Graphs), "network")
	}
	return words.Count(len(f.Graphs), "graph")
}

// A reader is the state that all formats share.
type reader struct {
	Options
	File
	text         string
	sheet        [][]string // a workbook's cells, in place of text
	notes        words.Notes
	nodes, edges int // in the graphs so far
}

// Read reads data, which came from a file of the given name.
func Read(name string, data []byte, options Options) (*File, error) {
	r := &reader{Options: options, File: File{Name: name}}
	if err := r.read(data); err != nil {
		located := source.Locate(r.text, err)
		if fault, ok := errors.AsType[*source.Fault](err); ok && r.sheet != nil { // a row and a column
			located.Line, located.Column = fault.At/sheetStride+1, fault.At%sheetStride+1
		}
		located.File = name
		return nil, located
	}
	for i, g := range r.Graphs {
		r.Graphs[i] = options.Apply(g, &r.notes)
	}
	file := r.File
	file.Notes = append(file.Notes, r.notes.All()...)
	for _, d := range file.Doubts {
		file.Notes = append(file.Notes, d.note(options))
	}
	return &file, nil
}

func (r *reader) read(data []byte) (err error) {
	format := Named(r.Options.Format)
	if format == nil && r.Options.Format != "" {
		return fmt.Errorf("unknown format %q; the formats are %s", r.Options.Format, strings.Join(Names(false), ", "))
	}
	if format != nil {
		r.Options.Format = format.Name
	}
	if data, err = source.Gunzip(data); err != nil {
		return err
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return readWorkbook(r, data)
	}
	var note string
	if r.text, note, err = source.DecodeAs(data, r.Encoding); err != nil {
		return err
	}
	if strings.TrimSpace(r.text) == "" {
		return errors.New("the file is empty")
	}
	candidates := []*Format{format}
	if format == nil {
		if err = refuseForeign(r.text); err != nil {
			return err
		}
		candidates = detect(r.Name, r.text)
	}
	if err = r.readFirstOf(candidates); err == nil && note != "" {
		r.Notes = slices.Insert(r.Notes, 0, note)
	}
	return err
}

// guess notes a decision that the user can overrule.
func (r *reader) guess(format string, args ...any) {
	r.Guessed = true
	r.notes.Addf(format, args...)
}

// Apply returns g with the options about direction and simplicity applied.
func (o Options) Apply(g *graph.Graph, notes *words.Notes) *graph.Graph {
	switch {
	case o.Undirected && g.Kind != graph.Undirected:
		if g.Arcs() > 0 {
			notes.Addf("Directions were dropped, as asked.")
		}
		g = g.WithDirection(false)
	case o.Directed && g.Kind == graph.Unstated:
		g = g.WithDirection(true)
	case o.Directed && g.Kind == graph.Undirected:
		notes.Addf("The file says that the graph is undirected, so it stays so.")
	}
	if o.Simple {
		var loops, merged int
		if g, loops, merged = g.Simple(); loops+merged > 0 {
			notes.Addf("Dropped %s and merged %s, as asked.", words.Count(loops, "loop"), words.Count(merged, "parallel edge"))
		}
	}
	return g
}

// head returns the first lines that are not blank and do not open with one of the comment marks.
func head(text, comments string, count int) (lines []string) {
	for line := range source.Lines(text) {
		if t := strings.TrimSpace(line.Text); strings.IndexByte(comments, t[0]) < 0 {
			if lines = append(lines, t); len(lines) == count {
				break
			}
		}
	}
	return lines
}

func hasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}
