// Package lesson is the classroom: Luks' algorithm step by step, from a trace of the pure
// engine; colour refinement round by round; and the exercise of finding a mapping by hand.
package lesson

import (
	"math/big"
	"slices"
	"strings"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// MostNodes is the size up to which steps come with pictures and generators.
const MostNodes = 150

// A Step is one page of a lesson.
type Step struct {
	Title      string
	Paragraphs []string
	Order      *big.Int // of the group that the Generators generate; nil if the step is about none
	Generators []Generator
	// Inside has the steps that a student may open from this one, and Opens says what they show.
	Inside []Step
	Opens  string

	picture func(generator int) (*scene.Scene, scene.Focus) // nil for none
	legend  []key
	diagram diagram // nil for none
}

// Text returns the paragraphs as one.
func (s *Step) Text() string { return strings.Join(s.Paragraphs, " ") }

// Legend says what the named colours of the step mean, for a reader who has no picture.
func (s *Step) Legend() (lines []string) {
	for _, k := range s.legend {
		if k.named {
			lines = append(lines, k.text)
		}
	}
	return lines
}

// Scene returns the picture of a step and what to emphasise in it, or nil. If
// generator is not -1, the picture shows what that one moves.
func (s *Step) Scene(generator int) (*scene.Scene, scene.Focus) {
	if s.picture == nil {
		return nil, scene.Focus{}
	}
	return s.picture(generator)
}

// Opened returns the steps for reading from end to end: with what is inside the first few that have any, and inside the last.
// What two steps both offer comes after the second.
func Opened(steps []Step) (all []Step) {
	const mostOpened = 2
	opened := 0
	for i, s := range steps {
		isLast := !slices.ContainsFunc(steps[i+1:], func(later Step) bool { return later.Inside != nil })
		comesAgain := s.Inside != nil && slices.ContainsFunc(steps[i+1:], func(later Step) bool {
			return later.Inside != nil && &later.Inside[0] == &s.Inside[0]
		})
		if all = append(all, s); s.Inside != nil && !comesAgain && (opened < mostOpened || isLast) {
			all, opened = append(all, s.Inside...), opened+1
		}
	}
	return all
}

// A diagram goes below a step's picture. It draws from the top left of a box, and returns how tall it is.
type diagram func(surface paint.Surface, box scene.Box, style scene.Style) float64

// DrawBelow draws what goes below the picture, which is its legend and any diagram, from the top of a box. It returns the height.
func (s *Step) DrawBelow(surface paint.Surface, box scene.Box, style scene.Style) float64 {
	top := box.Min.Y
	if box.Min.Y += drawLegend(surface, s.legend, box, style); s.diagram != nil {
		box.Min.Y += 0.5 * style.Font
		box.Min.Y += s.diagram(surface, box, style)
	}
	return box.Min.Y - top
}

// HeightBelow is what DrawBelow takes at a width.
func (s *Step) HeightBelow(width float64, style scene.Style) (height float64) {
	paint.Texts(func(nowhere paint.Surface) {
		height = s.DrawBelow(nowhere, scene.Box{Max: paint.Point{X: width}}, style)
	})
	return height
}
