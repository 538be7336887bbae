package document

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/drawing/arrange"
	"isotwig/internal/figure"
	"isotwig/internal/formats"
	"isotwig/internal/sample"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// Version is the newest version of the file format. docs/formats.md describes
// it. A later version must go on opening every earlier one.
const Version = 5

type savedDocument struct {
	Version int            `json:"isotwig"`
	Options savedOptions   `json:"options"`
	Figure  figure.Options `json:"figure"`
	A       *savedPane     `json:"a"`
	B       *savedPane     `json:"b"`

	Arranged arrange.Choices `json:"arranged,omitzero"`

	Samples  []savedSample   `json:"samples,omitempty"`
	Sampling *sample.Choices `json:"sampling,omitempty"`
	View     string          `json:"view,omitempty"`
}

type savedOptions struct {
	Mode        compare.Mode      `json:"mode"`
	Engine      isocore.Engine    `json:"engine"`
	MatchLabels bool              `json:"match_labels"`
	AsWritten   bool              `json:"as_written"`
	SharedTaxa  bool              `json:"shared_taxa"`
	Undirected  bool              `json:"ignore_directions"`
	Rename      map[string]string `json:"rename,omitempty"`
	Outgroup    []string          `json:"outgroup,omitempty"`
}

// Encode returns the document as a file holds it.
func (d Document) Encode() ([]byte, error) {
	saved := savedDocument{
		Options: savedOptions(d.Options), Figure: d.Figure, A: savePane(d.Panes[0]), B: savePane(d.Panes[1]), Arranged: d.Arrangement,
	}
	if saved.keepSamples(d); d.OpensWith == ExerciseView {
		saved.View = ExerciseView
	}
	if saved.Figure.Renderer == figure.Builtin { // which version 1 takes for granted
		saved.Figure.Renderer = ""
	}
	var err error
	if saved.Version, err = saved.leastVersion(); err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = compare.WriteJSON(&out, saved)
	if out.Len() > source.MaxBytes {
		return nil, errors.New("the document would be larger than the limit of 256 MiB")
	}
	return out.Bytes(), err
}

// IsDocument reports whether a file is a saved document, by its name or its first bytes.
func IsDocument(name string, data []byte) bool {
	start := strings.Join(strings.Fields(string(data[:min(len(data), 64)])), "")
	return strings.HasSuffix(strings.ToLower(name), Extension) || strings.HasPrefix(start, `{"isotwig":`)
}

// Open reads a saved document. Every error is a *source.Error.
func Open(path string) (Document, error) {
	data, err := source.ReadFile(path)
	if err != nil {
		return Document{}, &source.Error{File: path, Cause: err.Error()}
	}
	return Decode(path, data)
}

// Decode is Open for data that is at hand.
func Decode(name string, data []byte) (Document, error) {
	text, _, err := source.Decode(data)
	var d Document
	if err == nil {
		d, err = decode(text)
	}
	if err != nil {
		located := source.Locate(text, err)
		located.File = name
		return Document{}, located
	}
	return d, nil
}

// AsFile returns the document's graphs as if they had been read from a file with the options.
func (d Document) AsFile(name string, options formats.Options) (*formats.File, error) {
	file := &formats.File{Name: name, Format: "isotwig"}
	var notes words.Notes
	for _, pane := range d.Panes {
		if pane.Graph != nil {
			file.Graphs = append(file.Graphs, options.Apply(pane.Graph, &notes))
		}
	}
	if file.Notes = notes.All(); file.Graphs == nil {
		return nil, &source.Error{File: name, Cause: "the document is empty"}
	}
	return file, nil
}

func damaged(err error) error {
	if e, ok := errors.AsType[*json.SyntaxError](err); ok {
		return source.Faultf(int(e.Offset)-1, "the document is damaged or cut short (%v)", err)
	}
	if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return source.Faultf(int(e.Offset)-1, "the document is damaged: a %s does not belong in %q", e.Value, e.Field)
	}
	return fmt.Errorf("the document is damaged: %w", err)
}

func decode(text string) (d Document, err error) {
	var header struct {
		Version int `json:"isotwig"`
	}
	switch err := json.Unmarshal([]byte(text), &header); {
	case err != nil:
		return d, damaged(err)
	case header.Version < 1:
		return d, errors.New("this is not an Isotwig document")
	case header.Version > Version:
		return d, fmt.Errorf("the document was saved by a newer Isotwig (format version %d; this one reads up to %d)",
			header.Version, Version)
	}
	if strings.Count(text, "},{") > source.MaxEdges { // before the decoder allocates them
		return d, source.CheckSize(0, 0, source.MaxEdges+1)
	}
	saved := savedDocument{Figure: figure.DefaultOptions()}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&saved); err != nil {
		return d, damaged(err)
	}
	d = New()
	d.Options, d.Figure, d.Arrangement = compare.Options(saved.Options), saved.Figure, saved.Arranged
	if err := errors.Join(d.Options.Validate(), d.Figure.Validate(), d.Arrangement.Validate()); err != nil {
		return d, damaged(err)
	}
	for side, pane := range [2]*savedPane{saved.A, saved.B} {
		if d.Panes[side], err = pane.load(); err != nil {
			return d, damaged(fmt.Errorf("in graph %s, %w", compare.Letters[side], err))
		}
	}
	if err := saved.loadSamples(&d); err != nil {
		return d, damaged(err)
	}
	return d, nil
}
