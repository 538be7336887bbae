package paint

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"
)

// WriteTikZ writes a LaTeX document that holds the figure as one tikzpicture. It
// returns the texts that pdfLaTeX has no letters for, which it draws as shapes.
func (f *Figure) WriteTikZ(w io.Writer) (outlined []string, err error) {
	t := &tikz{body: new(bytes.Buffer), styles: make(map[string]string), counts: make(map[string]int)}
	if f.Anchors != nil {
		if t.anchors = f.Anchors(); len(t.anchors) > mostAnchors {
			t.anchors = nil
		}
	}
	if f.Background.A > 0 {
		fmt.Fprintf(t.body, "\\path[%s] (0,0) rectangle (%s,%s);\n", tikzColor("fill", f.Background), short(f.Width), short(f.Height))
	}
	t.declareNodes(Record(f.Draw).Ungrouped()).Draw(t)
	_, err = fmt.Fprintf(w, `%% To use the figure in a paper, copy the tikzpicture. It needs tikz and the T1 encoding.
\documentclass{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[paperwidth=%[1]sbp,paperheight=%[2]sbp,margin=0bp]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\begin{document}
\noindent
\begin{tikzpicture}[x=1bp,y=-1bp,line cap=round,line join=round,inner sep=0bp,outer sep=0bp%[5]s]
\pgfdeclarelayer{nodes}\pgfsetlayers{main,nodes}
\useasboundingbox (0,0) rectangle (%[3]s,%[4]s);
%[6]s\end{tikzpicture}
\end{document}
`, short(f.Width+1), short(f.Height+2), short(f.Width), short(f.Height), strings.Join(t.definitions, ""), t.body)
	return t.outlined, err
}

type tikz struct {
	body     *bytes.Buffer
	outlined []string
	joinable bool // the last text became a node, whose name is "last"

	anchors     []Anchor
	onNodes     Recording         // names that have to be drawn as shapes, above their nodes
	styles      map[string]string // the name for each kind and its options
	counts      map[string]int    // of the styles of each kind
	definitions []string
}

func tikzColor(name string, c Color) string {
	if c.A == 0 {
		return name + "=none"
	}
	style := fmt.Sprintf("%s={rgb,255:red,%d;green,%d;blue,%d}", name, c.R, c.G, c.B)
	if c.A < 255 {
		style += fmt.Sprintf(",%s opacity=%s", name, short(float64(c.A)/255))
	}
	return style
}

func tikzPen(pen Pen) string {
	style := tikzColor("draw", pen.Color) + ",line width=" + short(pen.Width) + "bp"
	if pen.Dash > 0 {
		style += fmt.Sprintf(",dash pattern=on %sbp off %sbp", short(pen.Dash), short(pen.gap()))
	}
	if pen.Sharp {
		style += ",line cap=butt,line join=miter"
	}
	return style
}

func tikzPoint(p Point) string { return "(" + short(p.X) + "," + short(p.Y) + ")" }

func tikzPath(path Path, point func(Point) string) string {
	parts := make([]string, len(path.Points))
	for i, p := range path.Points {
		parts[i] = point(p)
	}
	if !path.Curved {
		return strings.Join(parts, "--")
	}
	text := parts[0]
	for rest := parts[1:]; len(rest) >= 3; rest = rest[3:] {
		text += " .. controls " + rest[0] + " and " + rest[1] + " .. " + rest[2]
	}
	return text
}

func (t *tikz) Stroke(path Path, pen Pen) {
	line := cmp.Or(t.edge(path), tikzPath(path, t.point))
	if pen.Sharp && path.closed() {
		line += "--cycle"
	}
	fmt.Fprintf(t.body, "\\path[%s] %s;\n", t.style("line", tikzPen(pen)), line)
}

func (t *tikz) Disc(centre Point, radius float64, fill Color, outline Pen) {
	fmt.Fprintf(t.body, "\\path[%s,%s] %s circle[radius=%sbp];\n",
		tikzColor("fill", fill), tikzPen(outline), t.point(centre), short(radius))
}

func (t *tikz) Fill(contours [][]Point, fill Color) {
	anchor := t.anchorNear(middleOf(contours)) // one for all its corners, so that it keeps its shape
	point := func(p Point) string { return relativeTo(anchor, p) }
	fmt.Fprintf(t.body, "\\path[%s]", tikzColor("fill", fill))
	for _, contour := range contours {
		fmt.Fprintf(t.body, "\n  %s--cycle", tikzPath(Path{Points: contour}, point))
	}
	fmt.Fprintln(t.body, ";")
}

// texEscapes also keeps TeX from joining characters into dashes and quotes.
var texEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, `{`, `\{`, `}`, `\}`, `$`, `\$`, `&`, `\&`, `#`, `\#`, `%`, `\%`, `_`, `\_`,
	`~`, `\textasciitilde{}`, `^`, `\textasciicircum{}`, `<`, `\textless{}`, `>`, `\textgreater{}`, `|`, `\textbar{}`,
	`"`, `\textquotedbl{}`, `'`, `\textquotesingle{}`, "`", `\textasciigrave{}`, `--`, `-{}-{}`, `,,`, `,{},{}`,
)

func beyondLatin(r rune) bool {
	return r > '~' && (r < 'À' || r > 'ž' || strings.ContainsRune("ĦħĸĿŀŉŦŧ", r)) && !strings.ContainsRune("–—‘’“”…°±·", r)
}

func (t *tikz) Text(text Text) {
	line := Printable(text.Text)
	if strings.ContainsFunc(line, beyondLatin) {
		t.outlined, t.joinable = append(t.outlined, line), false
		t.Fill(text.contours(), text.Color)
		return
	}
	at, content := t.textPoint(text), texEscapes.Replace(line)
	if t.joinable && text.Joint != Apart {
		at = "(last.base east)"
		if text.Joint == AfterSpace {
			content = `\mbox{}\ ` + content
		}
	}
	t.joinable = true
	fmt.Fprintf(t.body, "\\node[anchor=%s,%s,name=last] at %s {%s};\n",
		[]string{"base west", "base", "base east"}[int(2*text.Align)], t.style("label", tikzFont(text)), at, content)
}

func tikzFont(text Text) string {
	size := short(0.91 * text.Size) // Latin Modern runs wider than the font that the figure was measured in, at small sizes
	return fmt.Sprintf("%s,font=\\sffamily%s\\fontsize{%sbp}{%sbp}\\selectfont",
		tikzColor("text", text.Color), []string{"", `\itshape`, `\bfseries`}[text.Style], size, size)
}
