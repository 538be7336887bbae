package ui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/paint"
	"isotwig/internal/workspace"
)

// topicsPerPage keeps the tab quick, as wrapped text is slow to lay out.
const topicsPerPage = 30

// A differencesTab tells the differences, and the inheritance values of the arcs that both have.
type differencesTab struct {
	shared  *shared
	content *fyne.Container
	list    *choices
	rows    []*topicRow // of this page
	topics  []workspace.Topic
	page    int
	told    told

	pointed, pinned workspace.Topic // as last followed

	pager          *fyne.Container
	position       *widget.Label
	earlier, later *widget.Button
}

// told is all that the tab's text and colours depend on.
type told struct {
	result    *compare.Result
	why       *compare.Explanation
	flows     int
	searching bool
	color     paint.Color // of the first edit, which changes with the theme and the palette
	size      float32
}

func newDifferencesTab(s *shared) *differencesTab {
	t := &differencesTab{shared: s, list: newChoices(), position: widget.NewLabel("")}
	t.position.Alignment = fyne.TextAlignCenter
	t.earlier = flatButton("Earlier", theme.MoveUpIcon(), func() { t.turnTo(t.page - 1) })
	t.later = flatButton("Later", theme.MoveDownIcon(), func() { t.turnTo(t.page + 1) })
	t.pager = container.NewBorder(nil, nil, t.earlier, t.later, t.position)
	replay := newReplayControl(s)
	t.content = container.NewBorder(replay.content, t.pager, nil, nil, t.list.content)
	s.Listen(t.update)
	s.ListenToPointer(t.follow)
	return t
}

func (t *differencesTab) update() {
	s := t.shared
	now := told{s.Pair.Result, s.Pair.Why, len(s.Pair.Flows), s.Searching(), s.Palette().Edit(0, s.look.inks()), s.look.zoom}
	if now == t.told {
		return
	}
	if now.result != t.told.result || now.why != t.told.why || now.flows != t.told.flows {
		t.page, t.topics = 0, nil
		if now.why != nil {
			t.addTopics(workspace.StatementTopic, len(now.why.Statements))
		}
		t.addTopics(workspace.RemarkTopic, len(s.Remarks()))
		t.addTopics(workspace.FlowTopic, now.flows)
	}
	t.told = now
	t.turnTo(t.page)
}

func (t *differencesTab) addTopics(kind workspace.TopicKind, count int) {
	for i := range count {
		t.topics = append(t.topics, workspace.Topic{Kind: kind, Index: i})
	}
}

func (t *differencesTab) turnTo(page int) {
	first, end := page*topicsPerPage, min((page+1)*topicsPerPage, len(t.topics))
	t.page, t.rows = page, nil
	t.list.clear()
	if lead := t.lead(); lead != nil && page == 0 {
		t.list.addPlain(lead)
	}
	for i, topic := range t.topics[first:end] {
		if topic.Kind == workspace.FlowTopic && (i == 0 || topic.Index == 0) {
			t.list.addPlain(flowHeading(t.told.why != nil))
		}
		row := newTopicRow(t.shared, topic, t.cells(topic))
		t.rows = append(t.rows, row)
		t.list.addPlain(row.content)
	}
	if hint := t.hint(); hint != "" {
		t.list.addPlain(quiet(wrapped(hint)))
	}
	setText(t.position, fmt.Sprintf("Page %d of %d", page+1, (len(t.topics)-1)/topicsPerPage+1))
	setEnabled(t.earlier, page > 0)
	setEnabled(t.later, end < len(t.topics))
	setVisible(t.pager, len(t.topics) > topicsPerPage)
	t.list.done()
	t.list.content.ScrollToTop()
	t.content.Refresh()
}

func (t *differencesTab) lead() *widget.Label {
	switch result, why := t.told.result, t.told.why; {
	case why != nil && why.Lead == nil:
		return nil
	case why != nil:
		return wrapped(t.shared.TaxonWords.Spaced(strings.Join(why.Lead, " ")))
	case result != nil && result.Isomorphic && t.told.flows > 0:
		return wrapped("There are no differences in topology.")
	case result != nil && result.Isomorphic:
		return quiet(wrapped("There are no differences."))
	case t.told.searching:
		return quiet(wrapped("Looking for the differences…"))
	}
	return quiet(wrapped("If A and B differ, this tab says where."))
}

func (t *differencesTab) hint() string {
	switch why := t.told.why; {
	case why != nil && why.Edits != nil:
		return "Point at a sentence to see it in the drawings, and click to keep it lit."
	case why != nil && len(why.OddNodes[0])+len(why.OddNodes[1]) > 0:
		return "Orange diamonds and thick lines mark what differs. Click a sentence to see its nodes."
	case t.told.flows > 0:
		return "Point at a row to see its arc in the drawings."
	}
	return ""
}

func (t *differencesTab) cells(topic workspace.Topic) fyne.CanvasObject {
	s := t.shared
	switch topic.Kind {
	case workspace.StatementTopic:
		statement := s.Pair.Why.Statements[topic.Index]
		statement.Text = s.TaxonWords.Spaced(statement.Text)
		if statement.Edits == nil {
			return wrapped(statement.Text)
		}
		badge := newBadge(statement.Number(), s.Palette().Edit(topic.Index, s.look.inks()), s.look.inks().Paper)
		return container.New(badgedText{}, badge, wrapped(statement.Text))
	case workspace.RemarkTopic:
		return wrapped(s.TaxonWords.Spaced(s.Remarks()[topic.Index].Text))
	default:
		flow := s.Pair.Flows[topic.Index]
		flow.Text = s.TaxonWords.Spaced(flow.Text)
		return flowCells(flow)
	}
}

// follow lights the rows that are pointed at and pinned, and brings one into view if the mouse is elsewhere.
func (t *differencesTab) follow() {
	s := t.shared
	var fresh workspace.Topic
	if s.PinnedTopic != t.pinned {
		fresh = s.PinnedTopic
	} else if s.PointedTopic != t.pointed {
		fresh = s.PointedTopic
	}
	t.pointed, t.pinned = s.PointedTopic, s.PinnedTopic
	if at := slices.Index(t.topics, fresh); at >= 0 {
		if at/topicsPerPage != t.page {
			t.turnTo(at / topicsPerPage)
		}
		if row := t.rows[at%topicsPerPage]; !row.hovered {
			t.list.reveal(row.content)
		}
	}
	for _, row := range t.rows {
		row.light()
	}
}
