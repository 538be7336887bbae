// Isotwig-app is the window: isotwig-app [A [B]], or isotwig-app SAVED.isotwig.
package main

import (
	"fmt"
	"os"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"isotwig"
	"isotwig/internal/graphviz/worker"
	"isotwig/ui"
)

const usage = "usage: isotwig-app [A [B]]\nOpens the window, with up to two files or one saved document. The command is isotwig."

func main() {
	worker.Enable()
	files := os.Args[1:]
	switch {
	case len(files) == 1 && (files[0] == "--help" || files[0] == "-h"):
		fmt.Println(usage)
	case len(files) == 1 && files[0] == "--version":
		fmt.Println("isotwig-app version", isotwig.Version())
	case len(files) > 0 && strings.HasPrefix(files[0], "--"):
		fail(usage)
	case runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "":
		fail("isotwig-app: there is no display to open a window on; the command isotwig needs none")
	default:
		app.SetMetadata(
			fyne.AppMetadata{
				ID:         isotwig.ID(),
				Name:       isotwig.Name(),
				Version:    isotwig.Version(),
				Migrations: map[string]bool{"fyneDo": true},
			},
		)
		ui.Run(screenApp{app.NewWithID(isotwig.ID())}, files)
	}
}

func fail(message string) {
	fmt.Fprintln(os.Stderr, message)
	os.Exit(2)
}
