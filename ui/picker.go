package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/browse"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// A picker chooses a file. Fyne's own dialog empties a file as soon as it is
// chosen for saving, so a failed save would lose it; nor can one type a path there.
type picker struct {
	shared     *shared
	sheet      *sheet
	folder     string
	entries    []browse.Entry
	extensions []string // for saving; nil for opening
	then       func(path string)
	entered    time.Time // when a click last entered a folder

	list           *widget.List
	where, problem *widget.Label
	name           *field
	kind           *widget.Select
}

func pickOpen(s *shared, title string, then func(path string)) {
	showPicker(s, title, "Open", "", nil, then)
}

// pickSave offers a name with the first of the extensions, and asks before replacing a file.
// If the name is a whole path, it starts in that folder.
func pickSave(s *shared, title, name string, extensions []string, then func(path string)) {
	showPicker(s, title, "Save", name+extensions[0], extensions, then)
}

func showPicker(s *shared, title, verb, name string, extensions []string, then func(string)) {
	p := &picker{shared: s, extensions: extensions, then: then, where: bold(oneLine("")), problem: oneLine(""), name: newField()}
	p.problem.Importance = widget.DangerImportance
	start, name := filepath.Split(name)
	p.name.SetText(name)
	p.name.SetPlaceHolder("a file's name, or a whole path")
	p.name.OnSubmitted = func(string) { p.accept() }
	p.list = widget.NewList(func() int { return len(p.entries) },
		func() fyne.CanvasObject { return container.NewBorder(nil, nil, widget.NewIcon(nil), nil, oneLine("")) },
		func(i int, item fyne.CanvasObject) {
			cells := item.(*fyne.Container).Objects
			cells[0].(*widget.Label).SetText(p.entries[i].Name)
			icon := theme.FileIcon()
			if p.entries[i].IsFolder {
				icon = theme.FolderIcon()
			}
			cells[1].(*widget.Icon).SetResource(icon)
		})
	p.list.HideSeparators, p.list.OnSelected = true, p.clicked
	var kinds fyne.CanvasObject
	if len(extensions) > 1 {
		p.kind = widget.NewSelect(extensions, func(extension string) {
			p.name.SetText(strings.TrimSuffix(p.name.Text, filepath.Ext(p.name.Text)) + extension)
		})
		p.kind.Selected, p.kind.PlaceHolder, kinds = extensions[0], ".graphml", p.kind
	}
	up := widget.NewButtonWithIcon("Up", theme.MoveUpIcon(), func() { p.enter(filepath.Dir(p.folder)) })
	newFolder := widget.NewButtonWithIcon("New folder…", theme.FolderNewIcon(), p.askNewFolder)
	setVisible(newFolder, extensions != nil)
	top := container.NewBorder(nil, nil, up, newFolder, p.where)
	bottom := container.NewVBox(container.NewBorder(nil, nil, widget.NewLabel("Name"), kinds, p.name), p.problem)
	content := container.NewBorder(top, bottom, p.places(), nil, p.list)
	p.sheet = showSheet(s, title, content, fyne.NewSize(720, 540), widget.NewButton("Cancel", nil), mainButton(verb, p.accept))
	p.name.onEscape, p.sheet.accept = p.sheet.Hide, p.accept
	home, _ := os.UserHomeDir()
	here, _ := os.Getwd()
	last := s.app.Preferences()
	for _, folder := range []string{start, last.String(p.folderKey()), last.String("folder"), here, home, string(filepath.Separator)} {
		if folder != "" && p.enter(filepath.Clean(folder)) {
			break
		}
	}
	s.window.Canvas().Focus(p.name)
	p.name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// folderKey names the preference with the last folder. Results seldom go where the data are, so each has its own.
func (p *picker) folderKey() string {
	if p.extensions != nil {
		return "outputFolder"
	}
	return "folder"
}

func (p *picker) places() fyne.CanvasObject {
	box := container.NewVBox()
	add := func(text, folder string, icon fyne.Resource) {
		if browse.IsFolder(folder) {
			button := flatButton(text, icon, func() { p.enter(folder) })
			button.Alignment = widget.ButtonAlignLeading
			box.Add(button)
		}
	}
	if home, err := os.UserHomeDir(); err == nil {
		add("Home", home, theme.HomeIcon())
		for _, name := range []string{"Desktop", "Documents", "Downloads"} {
			add(name, filepath.Join(home, name), theme.FolderIcon())
		}
	}
	if filepath.Separator == '/' {
		add("Computer", "/", theme.ComputerIcon())
	}
	for drive := 'C'; filepath.Separator == '\\' && drive <= 'Z'; drive++ {
		add(string(drive)+":", string(drive)+`:\`, theme.StorageIcon())
	}
	return box
}

func (p *picker) enter(folder string) bool {
	entries, err := browse.List(folder)
	if err != nil {
		p.problem.SetText(folder + ": " + source.Plain(err).Error())
		return false
	}
	p.folder, p.entries = folder, entries
	p.where.SetText(folder)
	p.problem.SetText("")
	p.list.ScrollToTop()
	p.list.Refresh()
	return true
}

func (p *picker) askNewFolder() {
	entry := filledField("", "")
	f := newForm(func() error {
		folder, err := browse.MakeFolder(p.folder, entry.Text)
		if err == nil {
			p.enter(folder)
		}
		return err
	})
	f.show(p.shared, "A name for the new folder", "Make it", entry, fyne.NewSize(460, 0), entry)
	f.SetOnClosed(func() { p.shared.Post(func() { p.shared.window.Canvas().Focus(p.name) }) })
}

// clicked enters a folder, or names a file; a second click on the file chooses it.
func (p *picker) clicked(i int) {
	p.list.UnselectAll()
	switch e := p.entries[i]; {
	case time.Since(p.entered) < 500*time.Millisecond: // the second half of a double click, which was meant for the folder
	case e.IsFolder:
		p.enter(filepath.Join(p.folder, e.Name))
		p.entered = time.Now()
	case e.Name == p.name.Text:
		p.accept()
	default:
		p.name.SetText(e.Name)
	}
}

func (p *picker) accept() {
	path := browse.Resolve(p.folder, p.name.Text)
	if browse.IsFolder(path) {
		if p.enter(path) && p.extensions == nil {
			p.name.SetText("")
		}
		return
	}
	if p.extensions != nil && !slices.Contains(p.extensions, strings.ToLower(filepath.Ext(path))) {
		if path += p.extensions[0]; p.kind != nil {
			path = strings.TrimSuffix(path, p.extensions[0]) + p.kind.Selected
		}
	}
	if err := browse.Check(path, p.extensions == nil); err != nil {
		p.problem.SetText(words.Sentence(err.Error()))
		return
	}
	done := func() {
		p.shared.app.Preferences().SetString(p.folderKey(), filepath.Dir(path))
		p.sheet.Hide()
		p.then(path)
	}
	if p.extensions == nil {
		done()
		return
	}
	p.unlessTaken(path, done)
}

// unlessTaken goes on at once if writing to a path would destroy nothing. Otherwise it asks, or refuses.
func (p *picker) unlessTaken(path string, then func()) {
	s, name := p.shared, filepath.Base(path)
	exporting := p.extensions[0] != document.Extension
	_, statErr := os.Stat(path)
	switch {
	case exporting && s.IsOwnFile(path):
		p.problem.SetText("That is the document you are working on. Choose another name.")
	case exporting && s.IsBeingWritten(path):
		p.problem.SetText("That file is still being written. Wait a moment, or choose another name.")
	case statErr != nil:
		then()
	default:
		question := name + " already exists in this folder. If you replace it, what it holds now is lost."
		if side, found := s.PaneReadFrom(path); found {
			question = name + " is the file that you opened in " + compare.Letters[side] + ". If you replace it, the original is lost."
		}
		ask(s, "Replace the file?", question, reply{"Replace", then}, reply{"Choose another name", nil})
	}
}
