package main

import (
	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// A screenApp adds what Fyne's App does not tell: the size of the screen.
type screenApp struct{ fyne.App }

// Room returns the pixels that a window can have on the main screen, or zeros if there is none.
// It must be called on the UI thread, once there is a window.
func (screenApp) Room() (width, height int) {
	monitor := glfw.GetPrimaryMonitor()
	if monitor == nil {
		return 0, 0
	}
	_, _, width, height = monitor.GetWorkarea()
	const frame, titleBar = 8, 40 // generous for the usual desktops, at a scale of 1
	_, scale := monitor.GetContentScale()
	return width - int(frame*scale), height - int(titleBar*scale)
}
