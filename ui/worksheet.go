package ui

import (
	"context"
	"encoding/json"
	"errors"
	"path/filepath"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/internal/worksheet"
	"isotwig/internal/workspace"
)

// A worksheetDialog edits a request beside the first page of the sheet and of its key.
type worksheetDialog struct {
	shared      *shared
	request     worksheet.Request
	count, seed string // as typed
	keyName     string // after the worksheet that was last written
	pages       [2]*painting
	status      *widget.Label
	exports     [2]*widget.Button
	job         bridge.Job
	sheet       *sheet
}

func showWorksheet(s *shared) {
	w := &worksheetDialog{shared: s, request: s.lastWorksheet(), status: wrapped(""), keyName: "key"}
	w.count, w.seed = strconv.Itoa(w.request.Count), strconv.FormatUint(w.request.Seed, 10)
	seed := boundField(&w.seed, w.preview, "")
	another := widget.NewButton("Other exercises", func() { seed.SetText(strconv.FormatUint(w.request.Seed+1, 10)) })
	form := widget.NewForm(
		widget.NewFormItem("Title", boundField(&w.request.Title, w.preview, "")),
		widget.NewFormItem("Difficulty", choice(&w.request.Difficulty, w.preview,
			option("Mixed, from easy to hard", worksheet.Mixed), option("Easy: 5 or 6 nodes", worksheet.Easy),
			option("Medium: equal degrees", worksheet.Medium), option("Hard: regular graphs", worksheet.Hard))),
		widget.NewFormItem("Exercises", boundField(&w.count, w.preview, "")),
		widget.NewFormItem("Seed", container.NewBorder(nil, nil, nil, another, seed)),
		widget.NewFormItem("Paper", choice(&w.request.Paper, w.preview, option("A4", worksheet.A4), option("US Letter", worksheet.Letter))),
	)
	pages := container.NewGridWithColumns(2)
	for i := range w.pages {
		w.pages[i] = newPainting(s.look, fyne.NewSize(150, 200))
		pages.Add(w.pages[i])
	}
	w.exports = [2]*widget.Button{
		mainButton("Export the worksheet…", func() { w.export("worksheet", "worksheet", false) }),
		widget.NewButton("Export the key…", func() { w.export("answer key", w.keyName, true) }),
	}
	choices := container.NewVScroll(container.NewVBox(form, w.status))
	choices.SetMinSize(fyne.NewSize(340, 0))
	content := container.NewBorder(nil, nil, choices, nil, pages)
	w.sheet = showSheet(s, "Worksheet and key", content, fyne.NewSize(1160, 700),
		widget.NewButton("Close", nil), w.exports[1], w.exports[0])
	w.sheet.accept = func() { w.exports[0].Tapped(nil) }
	w.sheet.SetOnClosed(w.job.Stop)
	w.preview()
}

func (w *worksheetDialog) read() (err error) {
	if w.request.Count, err = strconv.Atoi(strings.TrimSpace(w.count)); err != nil {
		return errors.New("the number of exercises must be a whole number")
	}
	if w.request.Seed, err = strconv.ParseUint(strings.TrimSpace(w.seed), 10, 64); err != nil {
		return errors.New("the seed must be a whole number, and not negative")
	}
	return w.request.Validate()
}

func (w *worksheetDialog) say(text string, err error) {
	if w.status.Importance = widget.LowImportance; err != nil {
		text, w.status.Importance = words.Sentence(err.Error()), widget.DangerImportance
	}
	w.status.SetText(text)
	for _, button := range w.exports {
		setEnabled(button, err == nil)
	}
}

func (w *worksheetDialog) preview() {
	if err := w.read(); err != nil {
		w.job.Stop()
		w.say("", err)
		return
	}
	request := w.request
	w.shared.rememberWorksheet(request)
	bridge.Run(w.shared.Bridge, &w.job, nil, func(ctx context.Context) (*worksheet.Sheet, error) {
		return worksheet.Make(ctx, request)
	}, func(sheet *worksheet.Sheet, err error) {
		if err != nil {
			w.say("", err)
			return
		}
		for i, picture := range w.pages {
			pages := sheet.Pages(i == 1)
			picture.show(func(surface *paint.Raster, box scene.Box, _ scene.Style) { pages[0].DrawWithin(surface, box.Max) })
			w.say(words.Count(len(pages), "page")+" each; the first is shown. The same choices always give the same sheet.", nil)
		}
	})
}

// export leaves the dialog open, for the other file.
// export goes on from a worksheet to its key, so that the two are of the same exercises.
func (w *worksheetDialog) export(what, name string, answers bool) {
	s, request := w.shared, w.request
	pickSave(s, "Export the "+what, name, []string{".pdf"}, func(path string) {
		var paths [2]string
		if paths[0] = path; answers {
			paths = [2]string{"", path}
		}
		s.Export(path, func(ctx context.Context) ([]string, error) {
			return workspace.SaveWorksheet(ctx, request, paths[0], paths[1])
		}, func(notes []string, err error) {
			if err != nil {
				showText(s, "The export failed", err.Error())
				return
			}
			w.say(strings.Join(append([]string{"Wrote " + filepath.Base(path) + "."}, notes...), " "), nil)
			if n := len(s.sheets); !answers && n > 0 && s.sheets[n-1] == w.sheet && w.request == request {
				w.keyName = strings.TrimSuffix(path, filepath.Ext(path)) + " key"
				w.say("Wrote "+filepath.Base(path)+". Its key is not written yet; a key from other choices will not fit it.", nil)
				w.export("answer key, as a second file", w.keyName, true)
			}
		})
	})
}

// lastWorksheet returns the choices as the dialog was left, in this run or an earlier one.
func (s *shared) lastWorksheet() worksheet.Request {
	var request worksheet.Request
	if json.Unmarshal([]byte(s.app.Preferences().String("worksheet")), &request) != nil || request.Validate() != nil {
		return worksheet.DefaultRequest()
	}
	return request
}

func (s *shared) rememberWorksheet(request worksheet.Request) {
	if text, err := json.Marshal(request); err == nil {
		s.app.Preferences().SetString("worksheet", string(text))
	}
}
