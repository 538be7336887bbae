package ui

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
)

// leastSize is the room in which every part of the window can be used.
var leastSize = fyne.NewSize(1000, 500)

// A screenApp knows how many pixels a window can have, its frame aside. Fyne's own App does not.
type screenApp interface {
	Room() (width, height int)
}

// fitScreen shrinks a window that is larger than the screen, and lowers a scale at which leastSize would be.
func (s *shared) fitScreen() {
	screen, knows := s.app.(screenApp)
	if !knows {
		return
	}
	width, height := screen.Room()
	if width <= 0 || height <= 0 {
		return
	}
	canvas := s.window.Canvas()
	size := canvas.Size()
	shrink := func() {
		room := fyne.NewSize(float32(width)/canvas.Scale(), float32(height)/canvas.Scale())
		s.window.Resize(size.Min(room))
		s.window.CenterOnScreen()
	}
	if most := min(float32(width)/leastSize.Width, float32(height)/leastSize.Height); canvas.Scale() > most {
		s.scaleBy(float32(math.Floor(10*float64(most))/10) / canvas.Scale()) // Fyne rounds scales to tenths
		s.After(&s.resizing, settling, shrink)
	} else if size.Width*canvas.Scale() > float32(width) || size.Height*canvas.Scale() > float32(height) {
		shrink()
	}
}

// scaleBy changes the scale for this run. Fyne reads it again with each change of theme.
func (s *shared) scaleBy(factor float32) {
	asked := s.app.Settings().Scale()
	if given, err := strconv.ParseFloat(os.Getenv("FYNE_SCALE"), 32); err == nil && given > 0 {
		asked = float32(given)
	}
	if os.Setenv("FYNE_SCALE", fmt.Sprint(asked*factor)) == nil {
		s.app.Settings().SetTheme(s.look)
	}
}

// settling is how long Fyne and the window manager are given to act on a change of theme or of full screen.
const settling = 300 * time.Millisecond

// restoreSize follows a presentation. It asks twice, since a late report of the screen's size would undo the first.
func (s *shared) restoreSize(size fyne.Size) {
	s.window.Resize(size)
	s.After(&s.resizing, settling, func() {
		if !s.Presenting {
			s.window.Resize(size)
		}
	})
}
