package ui

import (
	"context"
	"fmt"
	"slices"

	"fyne.io/fyne/v2/container"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/sample"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// mostClassesListed keeps the tab quick when nearly every member is a class of its own.
const mostClassesListed = 100

// A sampleTab groups the members of a file with many graphs, and finds those that equal the other pane.
type sampleTab struct {
	shared  *shared
	list    *choices
	samples []workspace.Sample
	options string // as text, since they hold a map
	job     bridge.Job
}

func newSampleTab(s *shared) *sampleTab { return &sampleTab{shared: s, list: newChoices()} }

func (t *sampleTab) update() {
	s := t.shared
	samples, options := s.Samples(), s.Doc().Settings()
	if slices.Equal(samples, t.samples) && fmt.Sprint(options) == t.options {
		return
	}
	t.samples, t.options = samples, fmt.Sprint(options)
	bridge.Run(s.Bridge, &t.job, func() {
		if t.job.Slow() {
			t.list.clear()
			t.list.addPlain(quiet(wrapped("Grouping…")))
			t.list.done()
		}
	}, func(ctx context.Context) (groupings []grouping, _ error) {
		for _, one := range samples {
			summary, err := one.Group(ctx, options)
			groupings = append(groupings, grouping{summary, one.Side, err})
		}
		return groupings, nil
	}, func(groupings []grouping, _ error) {
		t.list.clear()
		for _, one := range groupings {
			t.show(one)
		}
		t.list.done()
	})
}

// A grouping is the sample of a pane in classes, or why it cannot be.
type grouping struct {
	*workspace.Summary
	side int
	err  error
}

func (t *sampleTab) show(one grouping) {
	letter, otherLetter := compare.Letters[one.side], compare.Letters[1-one.side]
	if one.err != nil {
		t.list.addPlain(wrapped(letter + " cannot be grouped: " + one.err.Error() + "."))
		return
	}
	summary := "Click a class to show it."
	if same := sample.Same(one.Classes); same.Members != nil {
		summary = fmt.Sprintf("%s is the same as %s of them. ", otherLetter, one.Amount(same.Weight)) + summary
	} else if one.Reference != nil {
		summary = "None is the same as " + otherLetter + ". " + summary
	}
	title := fmt.Sprintf("%s: %s in %s", letter, one.Size(), words.Count(len(one.Classes), "class"))
	t.list.addPlain(container.New(&tightRows{}, bold(wrapped(title)), wrapped(summary)))
	for i, class := range one.Classes {
		if i >= mostClassesListed && !class.IsReference {
			continue
		}
		heading := wrapped(fmt.Sprintf("Class %d: %s (%.3g%%)",
			i+1, words.Count(len(class.Members), "member"), 100*one.Share(class.Weight)))
		if class.IsReference {
			bold(heading).Text += ", same as " + otherLetter
		}
		class.IsReference = false // the heading has said so
		t.list.add(container.New(&tightRows{}, heading, quiet(wrapped(one.Particulars(class)))), func() {
			t.shared.StepTo(one.side, one.Members[class.Shown].Index)
		})
	}
	if more := len(one.Classes) - mostClassesListed; more > 0 {
		text := fmt.Sprintf("The %s are not listed; the command “isotwig classes” gives them all.", words.Count(more, "smallest class"))
		t.list.addPlain(quiet(wrapped(text)))
	}
	for _, note := range one.Notes {
		t.list.addPlain(quiet(wrapped(note)))
	}
}
