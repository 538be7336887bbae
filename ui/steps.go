package ui

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/lesson"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// A stepsView walks through the run of the pure engine, or through colour refinement.
type stepsView struct {
	shared  *shared
	content *fyne.Container
	picture *viewport
	below   *painting       // the legend and the diagram
	stage   *fyne.Container // both
	list    *choices

	back, forward, play, export *widget.Button
	slider                      *widget.Slider
	counter                     *widget.Label

	view    workspace.View
	result  *compare.Result
	whole   []lesson.Step // as they were told
	steps   []lesson.Step // with the insides that have been opened
	at      int
	job     bridge.Job
	playing bool
	turning bridge.Job // the wait for the next page
}

func newStepsView(s *shared) *stepsView {
	v := &stepsView{shared: s, picture: newViewport(), list: newChoices(), slider: widget.NewSlider(0, 1), counter: widget.NewLabel("")}
	v.back = widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), func() { v.step(-1) })
	v.forward = widget.NewButtonWithIcon("Next", theme.NavigateNextIcon(), func() { v.step(1) })
	v.forward.Importance = widget.HighImportance
	v.play = widget.NewButtonWithIcon("Play", theme.MediaPlayIcon(), func() { v.setPlaying(!v.playing) })
	v.export = widget.NewButtonWithIcon("Export PDF", theme.DownloadIcon(), v.exportPDF)
	v.slider.OnChanged = func(value float64) {
		if int(value) != v.at {
			v.step(int(value) - v.at)
		}
	}
	controls := container.NewBorder(nil, nil, container.NewHBox(v.back, v.forward, v.play, v.counter),
		container.NewHBox(v.export, widget.NewButton("Close", func() { s.SetView(workspace.PanesView) })), v.slider)
	v.below = newPainting(s.look, fyne.Size{})
	v.stage = container.New(stepLayout{v}, v.picture, v.below)
	split := container.NewHSplit(v.stage, v.list.content)
	split.Offset = 0.6
	v.content = container.NewBorder(nil, controls, nil, nil, split)
	v.content.Hide()
	s.turnPage, s.exportSteps = v.step, v.exportPDF
	s.Listen(v.update)
	return v
}

func (v *stepsView) update() {
	s := v.shared
	if setVisible(v.content, s.ShowsSteps()); !s.ShowsSteps() {
		v.setPlaying(false)
		v.job.Stop()
		v.result = nil
		return
	}
	if style := s.look.style(); style != v.picture.style {
		v.picture.style = style
		v.stage.Refresh()
		v.picture.fit()
	}
	result := s.Pair.Result
	if s.Progress < workspace.Drawn { // the steps use the drawings
		result = nil
	}
	if result == v.result && s.View == v.view {
		return
	}
	v.view, v.result, v.steps = s.View, result, nil
	v.explain("There is no comparison to go through yet.")
	if v.result == nil {
		v.job.Stop()
		return
	}
	tell := s.Results().Steps
	if v.view == workspace.RefinementView {
		tell = s.Results().Refinement
	} else if v.result.Sides[0].Graph().Nodes > lesson.MostNodes {
		const text = "The steps are drawn for graphs of up to %d nodes. For larger ones, “isotwig compare --steps” prints them."
		v.job.Stop()
		v.explain(fmt.Sprintf(text, lesson.MostNodes))
		return
	}
	v.explain("Running the algorithm…")
	bridge.Run(s.Bridge, &v.job, nil, tell, func(steps []lesson.Step, err error) {
		v.whole = steps
		v.steps, v.at = steps, 0
		if err != nil {
			v.explain("There are no steps to show. " + words.Sentence(err.Error()))
			return
		}
		v.show()
	})
}

func (v *stepsView) explain(text string) {
	v.list.clear()
	v.list.addPlain(wrapped(text))
	v.addOtherAlgorithm()
	v.list.done()
	v.below.show(nil)
	v.picture.scene = nil
	v.picture.redraw()
	v.updateControls()
}

func (v *stepsView) updateControls() {
	setEnabled(v.back, v.steps != nil && v.at > 0)
	setEnabled(v.forward, v.at < len(v.steps)-1)
	setEnabled(v.play, len(v.steps) > 1)
	setEnabled(v.export, v.steps != nil)
	setEnabled(v.slider, len(v.steps) > 1)
	if v.counter.SetText(""); v.steps != nil {
		v.counter.SetText(fmt.Sprintf("Step %d of %d", v.at+1, len(v.steps)))
	}
}

func (v *stepsView) step(by int) {
	v.setPlaying(false)
	if at := v.at + by; at >= 0 && at < len(v.steps) {
		v.at = at
		v.show()
	}
}

func (v *stepsView) show() {
	step := &v.steps[v.at]
	title := bold(wrapped(step.Title))
	title.SizeName = theme.SizeNameSubHeadingText
	v.list.clear()
	v.list.addPlain(title)
	for _, paragraph := range step.Paragraphs {
		v.list.addPlain(wrapped(paragraph))
	}
	if step.Inside != nil {
		v.list.addPlain(container.NewHBox(widget.NewButtonWithIcon(step.Opens, theme.ZoomInIcon(), v.open)))
	}
	if v.at == len(v.steps)-1 || v.at == 0 && v.view == workspace.StepsView {
		v.addOtherAlgorithm()
	}
	if step.Generators != nil {
		v.list.addPlain(quiet(wrapped("The group's generators. Click one to see what it moves.")))
	}
	for i, g := range step.Generators {
		v.list.add(wrapped(betweenCycles.Replace(lesson.Shorten(g.Text, 160))), func() { v.draw(i) })
	}
	v.list.done()
	v.list.content.ScrollToTop()
	v.slider.Max = float64(max(len(v.steps)-1, 1))
	v.slider.SetValue(float64(v.at))
	v.slider.Refresh()
	v.updateControls()
	v.draw(-1)
	v.below.show(func(r *paint.Raster, box scene.Box, style scene.Style) {
		box.Min.X, box.Max.X = box.Min.X+stepMargin, box.Max.X-stepMargin
		box.Min.Y = max(box.Height()-step.HeightBelow(box.Width(), style), 0) / 2
		step.DrawBelow(r, box, style)
	})
	v.stage.Refresh()
	v.picture.fit()
}

// open puts what is inside the step after it, unless it is there already, and goes on to that.
func (v *stepsView) open() {
	inside := v.steps[v.at].Inside
	if v.at+1 == len(v.steps) || v.steps[v.at+1].Title != inside[0].Title {
		v.steps = slices.Concat(v.steps[:v.at+1], inside, v.steps[v.at+1:])
	}
	v.step(1)
}

func (v *stepsView) addOtherAlgorithm() {
	text, view := "See colour refinement instead", workspace.RefinementView
	if v.view == view {
		text, view = "See Luks' algorithm", workspace.StepsView
	}
	if v.result != nil {
		v.list.addPlain(container.NewHBox(widget.NewButton(text, func() { v.shared.SetView(view) })))
	}
}

// betweenCycles lets a permutation wrap there, and not within a cycle.
var betweenCycles = strings.NewReplacer(" ", "\u00a0", ")(", ") (")

const stepMargin = 10

// A stepLayout gives what goes below the picture the height that it needs, and the picture the rest.
type stepLayout struct{ *stepsView }

func (l stepLayout) MinSize([]fyne.CanvasObject) fyne.Size { return l.picture.MinSize() }

func (l stepLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	var below float32
	if l.at < len(l.steps) {
		below = float32(l.steps[l.at].HeightBelow(float64(size.Width-2*stepMargin), l.shared.look.style())) + stepMargin
		if below = min(below, 0.6*size.Height); l.picture.scene == nil {
			below = size.Height
		}
	}
	l.picture.Resize(fyne.NewSize(size.Width, size.Height-below))
	l.below.Move(fyne.NewPos(0, size.Height-below))
	l.below.Resize(fyne.NewSize(size.Width, below))
}

func (v *stepsView) draw(generator int) {
	v.picture.scene, v.picture.focus = v.steps[v.at].Scene(generator)
	v.picture.redraw()
}

// setPlaying turns the pages by itself, at about the pace of reading.
func (v *stepsView) setPlaying(on bool) {
	if !v.playing && !on {
		return
	}
	v.turning.Stop()
	v.playing = on && v.at < len(v.steps)-1
	v.play.Text, v.play.Icon = "Play", theme.MediaPlayIcon()
	if v.playing {
		v.play.Text, v.play.Icon = "Pause", theme.MediaPauseIcon()
		v.shared.After(&v.turning, time.Second+time.Duration(len(v.steps[v.at].Text()))*40*time.Millisecond, func() {
			v.step(1)
			v.setPlaying(true)
		})
	}
	v.play.Refresh()
}

func (v *stepsView) exportPDF() {
	if steps := v.whole; v.steps != nil {
		pickSave(v.shared, "Export the steps", "steps", []string{".pdf"}, func(path string) {
			v.shared.export(path, func(context.Context) ([]string, error) { return nil, workspace.SaveSteps(path, steps) })
		})
	}
}
