package worksheet

import (
	"fmt"
	"hash/crc32"
	"io"
	"strconv"

	"isotwig/internal/compare"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
)

// Sizes on the page, in points.
const (
	exercisesPerPage = 4
	margin           = 42.0
	headHeight       = 66.0
	font             = 10.0
	answerWidth      = 190.0
)

// Pages returns the worksheet or, with answers, its key.
func (s *Sheet) Pages(answers bool) (pages []*paint.Figure) {
	width, height := 595.0, 842.0
	if s.Paper == Letter {
		width, height = 612, 792
	}
	count := (len(s.exercises) + exercisesPerPage - 1) / exercisesPerPage
	for number := range count {
		p := page{Sheet: s, answers: answers, number: number, of: count}
		p.box = scene.Box{Min: paint.Point{X: margin, Y: margin}, Max: paint.Point{X: width - margin, Y: height - margin}}
		pages = append(pages, &paint.Figure{Width: width, Height: height, Background: scene.Light.Paper, Title: s.Title, Draw: p.draw})
	}
	return pages
}

// WritePDF writes the Pages.
func (s *Sheet) WritePDF(w io.Writer, answers bool) error {
	return paint.WritePDF(w, s.Pages(answers)...)
}

// code tells which key goes with a sheet. The seed would let a student print the key.
func (s *Sheet) code() string {
	sum := crc32.NewIEEE()
	for _, x := range s.exercises {
		fmt.Fprint(sum, x.Result.Sides[0].Source.Edges, x.Result.Sides[1].Source.Edges)
	}
	return fmt.Sprintf("%04X", sum.Sum32()>>16)
}

type page struct {
	*Sheet
	surface    paint.Surface
	box        scene.Box
	answers    bool
	number, of int
}

func (p page) write(text string, x, y, align, size float64, face paint.Style) {
	p.surface.Text(paint.Text{Text: text, At: paint.Point{X: x, Y: y}, Align: align, Size: size, Color: scene.Light.Text, Style: face})
}

func (p page) paragraph(text string, x, y, width float64) {
	for _, line := range paint.Wrap(text, width, font, paint.Regular) {
		p.write(line, x, y, 0, font, paint.Regular)
		y += 1.25 * font
	}
}

func (p page) line(points ...paint.Point) {
	p.surface.Stroke(paint.Path{Points: points}, paint.Pen{Color: scene.Light.Quiet, Width: 0.5, Sharp: true})
}

func (p page) rule(left, right, y float64) {
	p.line(paint.Point{X: left, Y: y}, paint.Point{X: right, Y: y})
}

func (p page) frame(x, y, width, height float64) {
	corners := paint.Rectangle(paint.Point{X: x, Y: y}, paint.Point{X: x + width, Y: y + height})
	p.line(append(corners, corners[0])...)
}

func (p page) draw(surface paint.Surface) {
	p.surface = surface
	left, right, top := p.box.Min.X, p.box.Max.X, p.box.Min.Y
	title, foot := p.Title, fmt.Sprintf("Sheet %s, page %d of %d", p.code(), p.number+1, p.of)
	task := "Decide whether the graphs A and B are isomorphic. If they are, write the partner of each node of A below it. " +
		"If they are not, give a property that only one of them has. Lines meet only at the discs."
	if p.answers {
		title, foot = title+": key", foot+fmt.Sprintf(". Seed %d, %s, %s", p.Seed, p.Difficulty, words.Count(p.Count, "exercise"))
		task = "Partners share a colour. Where the graphs differ, the reason is marked with diamonds and thick lines. " +
			"Other mappings and other reasons can be right too."
	} else {
		p.write("Name", right-answerWidth, top+14, 0, font, paint.Regular)
		p.rule(right-answerWidth+32, right, top+16)
	}
	size := 16 * min(1, (p.box.Width()-answerWidth-font)/max(paint.Width(title, 16, paint.Bold), 1))
	p.write(title, left, top+14, 0, size, paint.Bold)
	p.paragraph(task, left, top+38, p.box.Width())
	p.write(foot, right, p.box.Max.Y+14, 1, 8, paint.Regular)
	height, first := (p.box.Height()-headHeight)/exercisesPerPage, p.number*exercisesPerPage
	for i, x := range p.exercises[first:min(first+exercisesPerPage, len(p.exercises))] {
		y := top + headHeight + float64(i)*height
		p.rule(left, right, y)
		p.write(strconv.Itoa(first+i+1)+".", left, y+18, 0, 12, paint.Bold)
		p.graphs(x, scene.Box{Min: paint.Point{X: left, Y: y + 8}, Max: paint.Point{X: right - answerWidth - 6, Y: y + height - 4}})
		p.answer(x, right-answerWidth, y+22)
	}
}

func (p page) graphs(x exercise, box scene.Box) {
	style := scene.Style{Inks: scene.Light, Font: 9, Radius: 7.5, Smallest: 5}
	if !p.answers {
		x.Result, x.Why, style.Plain = nil, nil, style.Paper
	}
	for side, s := range x.Scenes(scene.Colorful, true) {
		half := box
		half.Min.X += float64(side) * box.Width() / 2
		half.Max.X, half.Max.Y = half.Min.X+box.Width()/2, box.Max.Y-font
		s.Draw(p.surface, s.Fit(half, style), half, style, scene.Focus{}, true)
		p.write(compare.Letters[side], half.Middle().X, box.Max.Y-0.5*font, 0.5, font, paint.Italic)
	}
}

// answer draws the same blanks whatever the answer is, and in the key fills them in.
func (p page) answer(x exercise, left, y float64) {
	for i, choice := range []string{"Isomorphic", "Not isomorphic"} {
		at := left + float64(i)*0.45*answerWidth
		p.frame(at, y-0.85*font, font, font)
		p.write(choice, at+1.5*font, y, 0, font, paint.Regular)
		if p.answers && x.Result.Isomorphic == (i == 0) {
			p.write("×", at+font/2, y+0.12*font, 0.5, 1.4*font, paint.Bold)
		}
	}
	if y += 1.3 * font; p.answers && x.Why != nil {
		p.paragraph(x.Why.Reason(), left, y+font, answerWidth)
		return
	}
	a, b := x.Result.Sides[0].Graph(), x.Result.Sides[1].Graph()
	const rowHeight = 1.8 * font
	cell := min(answerWidth/float64(a.Nodes+1), 2.4*font)
	rows := [2][]string{{"A"}, {"B"}}
	for v := range a.Nodes {
		if rows[0], rows[1] = append(rows[0], a.ID(v)), append(rows[1], ""); p.answers {
			rows[1][v+1] = b.ID(x.Result.Mapping[v])
		}
	}
	for _, row := range rows {
		for i, text := range row {
			face := paint.Regular
			if p.frame(left+float64(i)*cell, y, cell, rowHeight); i == 0 {
				face = paint.Italic
			}
			if text != "" {
				p.write(text, left+(float64(i)+0.5)*cell, y+1.25*font, 0.5, font, face)
			}
		}
		y += rowHeight
	}
	switch y += 2.2 * font; {
	case !p.answers:
		p.write("Reason", left, y, 0, font, paint.Regular)
		p.rule(left+4*font, left+answerWidth, y+2)
		p.rule(left, left+answerWidth, y+2+2.2*font)
		p.rule(left, left+answerWidth, y+2+4.4*font)
	case x.ways.BitLen() == 1:
		p.paragraph("This is the only isomorphism.", left, y, answerWidth)
	default:
		p.paragraph("This is one of "+words.Big(x.ways)+" isomorphisms.", left, y, answerWidth)
	}
}
