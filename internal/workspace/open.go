package workspace

import (
	"context"
	"errors"
	"path/filepath"
	"strings"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/source"
)

const pastedName = "Pasted text"

// An Opening is how the reading of a file for a pane went.
type Opening struct {
	Path string // "" for pasted text
	Err  error  // the pane keeps what it had
	// Unread is the file that Err is about, if reading it another way might help.
	Unread *document.Origin
	// Document is set for a saved document. It has not been opened: OpenDocument does that, once nothing would be lost.
	Document *document.Document

	// Displaced is set if what the user had drawn, added or typed has made way for the file, so that only Undo has it.
	Displaced bool

	pane document.Pane
	file document.File // of the Document
}

// Open reads FILE or FILE@3 into a pane in the background, and then calls done.
func (w *Workspace) Open(side int, argument string, done func(Opening)) {
	w.open(side, "Open", done, func() (*Input, error) { return readArgument(argument, nil, formats.Options{}) })
}

// Drop is Open for a file that was aimed at no pane, as the view is about the sample.
// Another sample takes the place of that one, and one network or the runs of a search that of the reference.
func (w *Workspace) Drop(argument string, done func(side int, o Opening)) {
	side, _ := w.SampleSide()
	bridge.Run(w.Bridge, &w.reading[1-side], w.Notify, func(context.Context) (Opening, error) {
		return newOpening(readArgument(argument, nil, formats.Options{})), nil
	}, func(o Opening, _ error) {
		if !o.pane.IsSample() || isSearch(o.pane) || !w.HasReference() {
			side = 1 - side
		}
		if o.Err == nil && o.Document == nil {
			o.Displaced = w.holdsOwnWork(side)
			w.Load("Open", side, o.pane)
		}
		done(side, o)
	})
}

// Paste is Open for text.
func (w *Workspace) Paste(side int, text string, done func(Opening)) {
	w.open(side, "Paste", done, func() (*Input, error) {
		if strings.TrimSpace(text) == "" {
			cause := "the clipboard holds no text; copy some Newick or a list of edges first"
			return &Input{Path: pastedName}, &source.Error{File: pastedName, Cause: cause}
		}
		return ReadData(pastedName, []byte(text), formats.Options{})
	})
}

func (w *Workspace) open(side int, change string, done func(Opening), read func() (*Input, error)) {
	bridge.Run(w.Bridge, &w.reading[side], w.Notify, func(context.Context) (Opening, error) {
		return newOpening(read()), nil
	}, func(o Opening, _ error) {
		if o.Err == nil && o.Document == nil {
			o.Displaced = w.holdsOwnWork(side)
			w.Load(change, side, o.pane)
		}
		done(o)
	})
}

// holdsOwnWork reports whether a new file in a pane would replace something that the user made.
func (w *Workspace) holdsOwnWork(side int) bool {
	d := w.Doc()
	typed := d.Figure.TitleTexts[side] + d.Figure.CaptionText + d.Sampling.SupportTitle + d.Sampling.SupportCaption
	p := d.Panes[side]
	return typed != "" || p.Graph != nil && (p.Handmade || len(p.Graph.Marks)+len(p.Graph.Callouts) > 0)
}

func newOpening(in *Input, err error) (o Opening) {
	if in.Path != pastedName {
		o.Path = in.Path
	}
	if err == nil && in.Document == nil {
		if o.pane, _, err = in.Pane(); err == nil { // the pane's own stepper shows that there are more
			o.pane = AtBest(in, o.pane)
		}
	}
	if err == nil {
		if o.Document = in.Document; o.Document != nil && o.Path != "" {
			o.file = document.FileAt(o.Path, in.data)
		}
		return o
	}
	if in.data != nil && in.Document == nil {
		o.Unread = &document.Origin{Name: in.Path, Data: in.data}
	}
	o.Err = withBaseName(err)
	return o
}

// withBaseName takes the folders out of an error about a file, for a window that has no room for them.
func withBaseName(err error) error {
	if located, ok := errors.AsType[*source.Error](err); ok {
		located.File = filepath.Base(located.File)
	}
	return err
}

// OpenDocument starts afresh with the saved document that was read.
func (w *Workspace) OpenDocument(o Opening) {
	if o.Path == "" { // it was pasted, and exists nowhere else
		w.start(document.RestoredHistory(document.Unsaved{Document: o.Document}))
		return
	}
	w.start(document.OpenedHistory(*o.Document, o.file))
}

// Load puts what was read into a pane. The example that the window opened with makes way.
func (w *Workspace) Load(change string, side int, p document.Pane) { w.load(change, side, p, false) }

// load is Load, and empties the other pane if the new one is to be alone.
func (w *Workspace) load(change string, side int, p document.Pane, alone bool) {
	if d := w.loaded(side, p, alone); d.Panes[side].Handmade {
		w.History.Do(change, d)
	} else {
		w.History.Browse(change, d)
	}
	w.suggestView()
	w.Analyse()
}

// loaded returns the document with a pane that was read, and without the choices that were about the one before.
func (w *Workspace) loaded(side int, p document.Pane, alone bool) document.Document {
	d := w.Doc()
	if w.pristine {
		d.Panes, d.Options = [2]document.Pane{}, compare.Options{}
	}
	if alone {
		d.Panes[1-side], d.Figure.TitleTexts[1-side] = document.Pane{}, ""
	}
	kind, mode := p.Graph.Kind, d.Options.Mode
	if kind == graph.Network && mode == compare.Graphs || kind == graph.Undirected && mode != compare.Graphs {
		d.Options.Mode = ""
	}
	p.Handmade = p.Origin.Name == pastedName // it exists nowhere else
	d.Panes[side], d.Figure.TitleTexts[side], d.Figure.CaptionText = p.InPlaceOf(d.Panes[side]), "", ""
	d.Sampling.SupportTitle, d.Sampling.SupportCaption = "", ""
	if sampleSide, is := d.SampleSide(); is && sampleSide == side {
		d.Sampling = forNewSample(d.Sampling, p)
	}
	if w.Tip, w.pristine, w.bothPanes = "", false, false; kind != graph.Undirected {
		d = w.withSuggestedMode(d)
	}
	return withoutStaleOutgroup(d)
}
