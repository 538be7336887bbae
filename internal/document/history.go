package document

import "slices"

// History is a document with unlimited undo and redo. It also knows which file
// each revision belongs to (history_files.go), and what a crash would lose (history_unsaved.go).
type History struct {
	revisions []*Revision
	at        int
	lineages  int    // how many have been given out
	saves     []save // one for each path, the newest last
}

// A Revision is the document at one point of a history.
type Revision struct {
	document Document
	change   string      // what led here
	effort   bool        // it took more to get here than opening files and trying options
	replaced []*Revision // earlier ones, each with handmade contents that the next change threw out
}

// NewHistory starts from a document that needs no saving.
func NewHistory(d Document) *History {
	h := &History{}
	h.revisions = []*Revision{{document: h.withLineages(d.unrelated())}}
	return h
}

// unrelated returns the document as one that continues no other.
func (d Document) unrelated() Document {
	d.Panes[0].lineage, d.Panes[1].lineage = 0, 0
	return d
}

func (h *History) withLineages(d Document) Document {
	for side := range d.Panes {
		if d.Panes[side].lineage == 0 {
			h.lineages++
			d.Panes[side].lineage = h.lineages
		}
	}
	return d
}

// Revision returns the current revision.
func (h *History) Revision() *Revision { return h.revisions[h.at] }

// Current returns the document as it is now.
func (h *History) Current() Document { return h.Revision().document }

// next returns the revision that a change leads to from the current one.
func (h *History) next(change string, d Document, effort bool) *Revision {
	now := h.Revision()
	r := &Revision{document: h.withLineages(d), change: change, effort: effort, replaced: now.replaced}
	if h.wouldLose(r.document) {
		r.replaced = append(slices.Clip(r.replaced), now)
	}
	return r
}

func (h *History) push(r *Revision) {
	h.at++
	h.revisions = append(h.revisions[:h.at], r)
}

// Do makes d the current document. The change is named for the Undo menu.
func (h *History) Do(change string, d Document) { h.push(h.next(change, d, true)) }

// Browse is Do for a change that is no work to be saved, unless it is made to a saved document: opening a file, or trying an option.
func (h *History) Browse(change string, d Document) {
	h.push(h.next(change, d, h.Revision().effort && h.Changed()))
}

// Amend is Do, except that it extends the last change if that has the same
// name and is unsaved, so that a run of typing is one step.
func (h *History) Amend(change string, d Document) {
	r := h.next(change, d, true)
	if h.at > 0 && h.at == len(h.revisions)-1 && h.Revision().change == change && h.Changed() {
		h.at--
	}
	h.push(r)
}

// Complete puts d in the place of the current document, for what the last change has led to. It adds no step to undo.
func (h *History) Complete(d Document) {
	r := *h.Revision()
	r.document = h.withLineages(d)
	h.revisions[h.at] = &r
}

// Begin is Do for another piece of work, which belongs to no file. The user has saved the one before, or chosen not to.
func (h *History) Begin(change string, d Document, worthSaving bool) {
	h.push(&Revision{document: h.withLineages(d.unrelated()), change: change, effort: worthSaving})
}

// Undoable names the change that Undo would take back, or is "".
func (h *History) Undoable() string { return h.Revision().change }

// Redoable names the change that Redo would make again, or is "".
func (h *History) Redoable() string {
	if h.at+1 == len(h.revisions) {
		return ""
	}
	return h.revisions[h.at+1].change
}

// Undo takes back the last change, if there is one.
func (h *History) Undo() { h.at = max(h.at-1, 0) }

// Redo makes the last undone change again, if there is one.
func (h *History) Redo() { h.at = min(h.at+1, len(h.revisions)-1) }
