package ui

import (
	"fmt"
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/gallery"
	"isotwig/internal/paint"
)

// laidOver returns the opaque colour that c gives on a ground.
func laidOver(c color.Color, ground paint.Color) paint.Color {
	r, g, b, a := c.RGBA()
	mix := func(top uint32, below uint8) uint8 {
		return uint8(min((top+0x101*uint32(below)*(0xffff-a)/0xffff)>>8, 255))
	}
	return paint.Color{R: mix(r, ground.R), G: mix(g, ground.G), B: mix(b, ground.B), A: 255}
}

func inBothThemes(t *testing.T, check func(u *user)) {
	for _, variant := range []string{"light", "dark"} {
		t.Run(variant, func(t *testing.T) {
			u := newUser(t, "")
			u.shared.look.setVariant(variant)
			u.shared.Notify()
			check(u)
		})
	}
}

func TestWidgetsTextHasEnoughContrast(t *testing.T) {
	inBothThemes(t, func(u *user) {
		look := u.shared.look
		paper := look.inks().Paper
		ground := func(name fyne.ThemeColorName) paint.Color { return laidOver(look.Color(name, 0), paper) }
		check := func(what string, text color.Color, on paint.Color) {
			if ratio := paint.Contrast(laidOver(text, on), on); ratio < paint.LeastContrast {
				u.Errorf("%s on %v has a contrast of %.2f", what, on, ratio)
			}
		}
		grounds := []paint.Color{paper}
		for _, name := range []fyne.ThemeColorName{
			theme.ColorNameBackground, theme.ColorNameButton, theme.ColorNameDisabledButton, theme.ColorNameInputBackground,
			theme.ColorNameMenuBackground, theme.ColorNameOverlayBackground, theme.ColorNameHeaderBackground,
		} {
			grounds = append(grounds, ground(name))
		}
		for _, name := range []fyne.ThemeColorName{
			theme.ColorNameForeground, theme.ColorNameDisabled, theme.ColorNamePlaceHolder, theme.ColorNamePrimary,
			theme.ColorNameHyperlink, theme.ColorNameError, theme.ColorNameSuccess,
		} {
			for _, on := range grounds {
				check(string(name), look.Color(name, 0), on)
			}
		}
		check("a pressed button", look.Color(theme.ColorNameForegroundOnPrimary, 0), ground(theme.ColorNamePrimary))
		texts := visible[*canvas.Text](widget.NewMenu(u.MainMenu().Items[0]))
		if len(texts) <= len(u.MainMenu().Items[0].Items) {
			u.Fatal("the menu shows no shortcuts")
		}
		for _, text := range texts {
			check("the menu's "+text.Text, text.Color, ground(theme.ColorNameMenuBackground))
		}
	})
}

// A proofreader is a surface that compares each text with the commonest colour behind it.
type proofreader struct {
	*paint.Raster
	faults map[string]string
	read   int
}

func (p *proofreader) Text(t paint.Text) {
	width := paint.Width(t.Text, t.Size, t.Style)
	counts, ground := make(map[paint.Color]int), paint.Color{}
	for y := t.At.Y - 0.7*t.Size; y < t.At.Y; y++ {
		for x := t.At.X - t.Align*width; x < t.At.X+(1-t.Align)*width; x++ {
			c := paint.Color(p.Image.RGBAAt(int(x), int(y)))
			if counts[c]++; c.A > 0 && (ground.A == 0 || counts[c] > counts[ground]) {
				ground = c
			}
		}
	}
	if p.read++; ground.A > 0 {
		if ratio := paint.Contrast(laidOver(t.Color, ground), ground); ratio < paint.LeastContrast {
			p.faults[fmt.Sprintf("%v on %v has a contrast of %.2f", t.Color, ground, ratio)] = t.Text
		}
	}
	p.Raster.Text(t)
}

func TestDrawnTextHasEnoughContrast(t *testing.T) {
	inBothThemes(t, func(u *user) {
		p := &proofreader{Raster: new(paint.Raster), faults: make(map[string]string)}
		proofread := func() {
			for _, v := range visible[*viewport](u.Content()) {
				p.proofread(v)
			}
			for _, ed := range visible[*editor](u.Content()) {
				p.proofread(&ed.viewport)
			}
		}
		u.choose("Steps of Luks")
		for range 16 {
			proofread()
			u.shared.turnPage(1)
			u.wait()
		}
		u.choose("Steps of Luks")
		for _, section := range gallery.Sections() {
			for _, e := range section.Examples {
				openExample(u.shared, u.files, e)
				u.wait()
				proofread()
			}
		}
		if p.read < 500 {
			u.Errorf("only %d texts were drawn", p.read)
		}
		for fault, text := range p.faults {
			u.Errorf("%s, as in %q", fault, text)
		}
	})
}

func (p *proofreader) proofread(v *viewport) {
	if box := v.box(); v.scene != nil {
		p.Reset(int(box.Width()), int(box.Height()), 1, v.style.Paper)
		v.scene.Draw(p, v.view, box, v.style, v.focus, v.fitted)
	}
}
