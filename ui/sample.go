package ui

import (
	"context"
	"fmt"
	"strconv"

	"fyne.io/fyne/v2/container"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/graph"
	"isotwig/internal/words"
)

// mostClassesListed keeps the tab quick when nearly every member is a class of its own.
const mostClassesListed = 100

// A sampleTab groups the members of a file with many graphs, and finds those that equal the other pane.
type sampleTab struct {
	shell *shell
	list  *choices
	key   string
	job   job
}

type sample struct {
	side    int
	origin  *document.Origin
	other   *graph.Graph
	classes [][]int
	equal   int // the class that equals the other pane, or -1
	err     error
}

func samplesOf(d document.Document) (samples []*sample) {
	for side, p := range d.Panes {
		if p.Origin != nil && len(p.Origin.Graphs) > 1 {
			samples = append(samples, &sample{side: side, origin: p.Origin, other: d.Panes[1-side].Graph})
		}
	}
	return samples
}

func newSampleTab(s *shell) *sampleTab { return &sampleTab{shell: s, list: newChoices()} }

func (t *sampleTab) update() {
	s := t.shell
	samples, options := samplesOf(s.doc()), s.doc().Settings()
	key := fmt.Sprint(options)
	for _, one := range samples {
		key += fmt.Sprintf(" %d %p %p", one.side, one.origin, one.other)
	}
	if key == t.key {
		return
	}
	t.key = key
	s.start(&t.job, func() {
		if t.job.slow {
			t.list.clear()
			t.list.addPlain(quiet(wrapped("Grouping…")))
			t.list.done()
		}
	}, func(ctx context.Context, hand handover) {
		for _, one := range samples {
			one.classes, one.equal, one.err = compare.Sample(ctx, options, one.origin.Graphs, one.other)
		}
		hand(func() {
			t.job.active, t.job.slow = false, false
			t.list.clear()
			for _, one := range samples {
				t.show(one, options.Mode.Noun())
			}
			t.list.done()
		})
	})
}

func members(class []int) string {
	numbers := make([]string, len(class))
	for i, member := range class {
		numbers[i] = strconv.Itoa(member + 1)
	}
	return "No. " + words.List(numbers, 12)
}

func (t *sampleTab) show(one *sample, noun string) {
	letter, otherLetter, total := compare.Letters[one.side], compare.Letters[1-one.side], len(one.origin.Graphs)
	if one.err != nil {
		t.list.addPlain(wrapped(letter + " cannot be grouped: " + one.err.Error() + "."))
		return
	}
	summary := "Click a class to show it."
	if one.equal >= 0 {
		summary = fmt.Sprintf("%s is the same as %d of them. ", otherLetter, len(one.classes[one.equal])) + summary
	} else if one.other != nil {
		summary = "None is the same as " + otherLetter + ". " + summary
	}
	t.list.addPlain(container.New(&tightRows{}, bold(wrapped(fmt.Sprintf("%s: %s in %s", letter, words.Count(total, noun), words.Count(len(one.classes), "class")))), wrapped(summary)))
	for i, class := range one.classes {
		if i >= mostClassesListed && i != one.equal {
			continue
		}
		heading := wrapped(fmt.Sprintf("Class %d: %s (%.3g%%)", i+1, words.Count(len(class), "member"), 100*float64(len(class))/float64(total)))
		if i == one.equal {
			bold(heading).Text += ", same as " + otherLetter
		}
		t.list.add(container.New(&tightRows{}, heading, quiet(wrapped(members(class)))), func() { t.shell.stepTo(one.side, class[0]) })
	}
	if more := len(one.classes) - mostClassesListed; more > 0 {
		t.list.addPlain(quiet(wrapped(fmt.Sprintf("The %s are not listed; the command “isotwig classes” gives them all.", words.Count(more, "smallest class")))))
	}
}
