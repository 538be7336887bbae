package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"isotwig/internal/scene"
)

// A look is the standard theme with the user's choice of light or dark, and
// larger type for presenting. Its text has a contrast of at least 4.5 to 1.
type look struct {
	fyne.Theme
	app     fyne.App
	variant string // "light", "dark", or "" to follow the system
	zoom    float32
}

func newLook(app fyne.App) *look {
	l := &look{Theme: theme.DefaultTheme(), app: app, variant: app.Preferences().String("theme"), zoom: 1}
	app.Settings().SetTheme(l)
	return l
}

func (l *look) setVariant(variant string) {
	l.variant = variant
	l.app.Preferences().SetString("theme", variant)
	l.app.Settings().SetTheme(l)
}

func (l *look) setZoom(zoom float32) {
	l.zoom = zoom
	l.app.Settings().SetTheme(l)
}

func (l *look) dark() bool {
	return l.variant == "dark" || l.variant == "" && l.app.Settings().ThemeVariant() == theme.VariantDark
}

func (l *look) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	variant, side := theme.VariantLight, 0
	if l.dark() {
		variant, side = theme.VariantDark, 1
	}
	switch name {
	case theme.ColorNameBackground:
		return [2]color.NRGBA{{0xf3, 0xf4, 0xf6, 0xff}, {0x13, 0x15, 0x19, 0xff}}[side]
	case theme.ColorNameButton:
		return [2]color.NRGBA{{0xe3, 0xe6, 0xea, 0xff}, {0x2c, 0x30, 0x38, 0xff}}[side]
	case theme.ColorNameInputBackground:
		return [2]color.NRGBA{{0xff, 0xff, 0xff, 0xff}, {0x26, 0x2a, 0x31, 0xff}}[side]
	case theme.ColorNameInputBorder:
		return [2]color.NRGBA{{0xa9, 0xb0, 0xba, 0xff}, {0x55, 0x5c, 0x67, 0xff}}[side]
	case theme.ColorNameForeground:
		return survivingShortcutFade(l.inks().Text)
	case theme.ColorNameDisabled, theme.ColorNamePlaceHolder: // low-importance text has the first too
		return [2]color.NRGBA{{0x59, 0x61, 0x6c, 0xff}, {0xa3, 0xab, 0xb6, 0xff}}[side]
	case theme.ColorNamePrimary, theme.ColorNameHyperlink:
		return [2]color.NRGBA{{0x1b, 0x5a, 0xd0, 0xff}, {0x7a, 0xa7, 0xff, 0xff}}[side]
	case theme.ColorNameForegroundOnPrimary:
		return l.inks().Paper
	case theme.ColorNameSuccess:
		return [2]color.NRGBA{{0x16, 0x70, 0x30, 0xff}, {0x56, 0xd3, 0x64, 0xff}}[side]
	case theme.ColorNameError:
		return [2]color.NRGBA{{0xb5, 0x33, 0x05, 0xff}, {0xff, 0x8a, 0x5c, 0xff}}[side]
	}
	return l.Theme.Color(name, variant)
}

// survivingShortcutFade returns a colour that still looks opaque, and stays so in a menu's shortcuts.
// For those, Fyne 2.7 takes 95% of the 16-bit alpha and keeps its low byte: 0x32 for an opaque colour, and 0xff for this one.
func survivingShortcutFade(c color.NRGBA) color.Color {
	return color.RGBA64{R: 0x101 * uint16(c.R), G: 0x101 * uint16(c.G), B: 0x101 * uint16(c.B), A: 0xffca}
}

func (l *look) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13 * l.zoom
	case theme.SizeNameCaptionText:
		return 12 * l.zoom
	case theme.SizeNameSubHeadingText:
		return 16 * l.zoom
	case theme.SizeNameInnerPadding:
		return 6 * l.zoom
	case theme.SizeNameInlineIcon:
		return 18 * l.zoom
	}
	return l.Theme.Size(name)
}

func (l *look) inks() scene.Inks {
	if l.dark() {
		return scene.Dark
	}
	return scene.Light
}

func (l *look) style() scene.Style {
	return scene.Style{Inks: l.inks(), Font: 14 * float64(l.zoom), Smallest: 6.5, Numbers: true, Italic: true}
}
