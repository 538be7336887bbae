package document

import "slices"

// A revision belongs to a file for as long as one of its panes descends, by edits,
// from a pane that was saved there. So opening another graph in A changes the
// document, while opening others in both A and B makes new work that has no
// name yet. Undo and redo need no bookkeeping: the name follows the contents.

// A save is a file, and the revision that it holds.
type save struct {
	file     File
	revision *Revision
	outdated bool // the file holds only some ancestor of the revision, which was restored
}

// OpenedHistory starts from a document that was read from a file.
func OpenedHistory(d Document, file File) *History {
	h := NewHistory(d)
	h.MarkSaved(h.Revision(), file)
	return h
}

// Continues reports whether a revision is the same piece of work as another. An empty pane counts only if both were empty.
func (r *Revision) Continues(other *Revision) bool {
	panes := other.document.Panes
	blank := panes[0].Graph == nil && panes[1].Graph == nil
	return slices.ContainsFunc(panes[:], func(p Pane) bool {
		return (p.Graph != nil || blank) && (p.lineage == r.document.Panes[0].lineage || p.lineage == r.document.Panes[1].lineage)
	})
}

// saveOf returns the newest save that a revision continues, or the zero save.
func (h *History) saveOf(r *Revision) save {
	for _, s := range slices.Backward(h.saves) {
		if r.Continues(s.revision) {
			return s
		}
	}
	return save{}
}

// File returns the file that the current document belongs to, if any.
func (h *History) File() File { return h.saveOf(h.Revision()).file }

// FileOf returns the file that a revision belongs to, if any.
func (h *History) FileOf(r *Revision) File { return h.saveOf(r).file }

// MarkSaved notes that a file now holds a revision, which need not be the current one any more.
func (h *History) MarkSaved(r *Revision, file File) {
	for _, other := range h.revisions {
		if h.FileOf(other).Path == file.Path {
			other.effort = true // what it had from the file may now exist only here
		}
	}
	h.saves = slices.DeleteFunc(h.saves, func(s save) bool { return s.file.Path == file.Path })
	h.saves = append(h.saves, save{file: file, revision: r})
}

// Changed reports whether the current document needs saving.
func (h *History) Changed() bool {
	now := h.Revision()
	if s := h.saveOf(now); s.revision != nil {
		return s.revision != now
	}
	return now.effort
}

// Displaced returns the title of a pane that the document's file holds, but that has since made way for something else.
func (h *History) Displaced() (title string, is bool) {
	s, now := h.saveOf(h.Revision()), h.Current().Panes
	if s.revision == nil {
		return "", false
	}
	for _, p := range s.revision.document.Panes {
		if p.Graph != nil && p.lineage != now[0].lineage && p.lineage != now[1].lineage {
			return p.Title, true
		}
	}
	return "", false
}
