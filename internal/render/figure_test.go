package render

import (
	"encoding/xml"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/formats"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/render/layout"
	"isotwig/internal/render/paint"
	"isotwig/internal/render/scene"
)

func read(t testing.TB, text string) *graph.Graph {
	t.Helper()
	file, err := formats.Read("", []byte(text), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Graphs[0]
}

func pairOf(t testing.TB, mode compare.Mode, a, b *graph.Graph) *Pair {
	t.Helper()
	o := compare.Options{Mode: mode}.For(a, b)
	r, err := compare.Run(t.Context(), o, compare.Prepare(o, a, b), false)
	if err != nil {
		t.Fatal(err)
	}
	p := &Pair{Result: r, Why: r.Explain(t.Context())}
	p.Arrange(t.Context(), new(layout.Engine), r.Sides[:], o.Mode)
	return p
}

func TestAwkwardNamesSurvive(t *testing.T) {
	const name, foreign = `a<&"\_%$--z`, "Łódź αβ Жук"
	g := read(t, "(('"+name+"','"+foreign+"'),c);")
	p, folder := pairOf(t, "", g, g), t.TempDir()
	export := func(extension string) (path, content string) {
		path = filepath.Join(folder, "figure"+extension)
		_, err := p.Export(path, [2]string{"A", "B"}, DefaultOptions())
		data, _ := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return path, string(data)
	}
	var svg struct {
		Texts []string `xml:"text"`
	}
	if _, text := export(".svg"); xml.Unmarshal([]byte(text), &svg) != nil || !slices.Contains(svg.Texts, name) || !slices.Contains(svg.Texts, foreign) {
		t.Errorf("SVG texts: %q", svg.Texts)
	}
	if _, text := export(".dot"); !slices.Contains(read(t, text).Labels, name) {
		t.Errorf("DOT labels: %q", read(t, text).Labels)
	}
	if _, text := export(".tex"); !strings.Contains(text, `{a\textless{}\&\textquotedbl{}\textbackslash{}\_\%\$-{}-{}z}`) || strings.Contains(text, "Жук") {
		t.Error("TikZ has the name unescaped, or letters that pdfLaTeX lacks")
	}
	_, text := export(".png")
	if picture, err := png.Decode(strings.NewReader(text)); err != nil || picture.Bounds().Dx() != 2126 {
		t.Errorf("180 mm at 300 dpi is not 2126 pixels: %v", err)
	}
	path, _ := export(".pdf")
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("the PDF's text is checked with pdftotext, which `make test` installs")
	}
	if out, err := exec.Command("pdftotext", path, "-").Output(); err != nil || !strings.Contains(string(out), name) || !strings.Contains(string(out), foreign) {
		t.Errorf("PDF text: %q, %v", out, err)
	}
}

func TestMissingGlyphIsReported(t *testing.T) {
	g := read(t, "(a\U00012FC0,b);") // Cypro-Minoan, which no common font has
	if _, notes, err := pairOf(t, "", g, g).Figure([2]string{}, DefaultOptions()); err != nil || !strings.Contains(strings.Join(notes, ""), "\U00012FC0") {
		t.Errorf("%q, %v", notes, err)
	}
}

func TestLabelsNeitherOverlapNorLeaveThePage(t *testing.T) {
	for i, r := range []generate.Request{{Kind: "ternary", Nodes: 12}, {Kind: "cubic", Nodes: 200}, {Kind: "network", Nodes: 60, Hybrid: 0.15}} {
		a, _ := generate.Make(t.Context(), r)
		r.Seed, r.Shuffle = uint64(i/2), true
		b, _ := generate.Make(t.Context(), r)
		if a.Marks = []graph.Mark{{Index: 3, Text: "A note that is long enough to wrap onto a second line"}}; i == 0 {
			a.Labels = slices.Repeat([]string{"A rather long label"}, a.Nodes)
		}
		p := pairOf(t, "", a, b)
		for _, arrangement := range []string{Automatic, SideBySide, FaceToFace} {
			for _, width := range []float64{OneColumn, TwoColumns} {
				o := DefaultOptions()
				o.Arrangement, o.Width = arrangement, width
				figure, _, err := p.Figure([2]string{"a_file_with_a_very_long_name_indeed.nwk", "b"}, o)
				if err != nil {
					t.Fatal(err)
				}
				var boxes []scene.Box
				for _, text := range figure.Texts() {
					w := paint.Width(text.Text, text.Size, text.Style)
					box := scene.Box{Min: paint.Point{X: text.At.X - text.Align*w, Y: text.At.Y - 0.7*text.Size}, Max: paint.Point{X: text.At.X + (1-text.Align)*w, Y: text.At.Y}}
					page := scene.Box{Max: paint.Point{X: figure.Width, Y: figure.Height}}
					if !page.Holds(box.Min, 0) || !page.Holds(box.Max, 0) || slices.ContainsFunc(boxes, box.Overlaps) {
						t.Fatalf("%s, %s, %g mm: %q is clipped or overlaps", r.Kind, arrangement, width, text.Text)
					}
					boxes = append(boxes, box)
				}
			}
		}
	}
}

func TestEqualNetworksAreDrawnAlike(t *testing.T) {
	a := read(t, "(o,((k,(l)#H1),(#H1,m)));")
	for mode, text := range map[compare.Mode]string{compare.Rooted: "(((m,(l)#H3),(#H3,k)),o);", compare.SemiDirected: "(m,((l)#H1,((k,#H1),o)));"} {
		p := pairOf(t, mode, a, read(t, text))
		scenes := p.Scenes(scene.Colorful, true)
		for v, w := range p.DrawnPartners() {
			if w >= 0 && (scenes[0].Graph.Positions[v] != scenes[1].Graph.Positions[w] || scenes[0].Nodes[v] != scenes[1].Nodes[w] || scenes[0].Nodes[v].Number == 0) {
				t.Errorf("%s: %s is not drawn like its partner", mode, scenes[0].Graph.ID(v))
			}
		}
		if !p.Result.Isomorphic {
			t.Errorf("%s: they differ", mode)
		}
	}
}

// The figure is to take at most twice the time of the two Graphviz layouts.
func BenchmarkTwoNetworksOf1000Nodes(b *testing.B) {
	var graphs [2]*graph.Graph
	for side := range graphs {
		graphs[side], _ = generate.Make(b.Context(), generate.Request{Kind: "network", Nodes: 1000, Hybrid: 0.2, Seed: uint64(side)})
	}
	b.Run("layouts", func(b *testing.B) {
		for b.Loop() {
			for _, g := range graphs {
				if _, err := new(layout.Engine).Ranks(b.Context(), g); err != nil {
					b.Fatal(err)
				}
			}
		}
	})
	for _, extension := range []string{".svg", ".pdf", ".png"} {
		b.Run("figure"+extension, func(b *testing.B) {
			for b.Loop() {
				if _, err := pairOf(b, "", graphs[0], graphs[1]).Export(filepath.Join(b.TempDir(), "f"+extension), [2]string{}, DefaultOptions()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
