package cli

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func contents(t *testing.T, line, path string) string {
	t.Helper()
	if status, _, errOut := run(t.Context(), line, ""); status == statusError {
		t.Fatalf("%s: %s", line, errOut)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestAQuestionGivesNothingAway(t *testing.T) {
	inExamples(t)
	colors := regexp.MustCompile(`#[0-9a-f]{6}`)
	for _, flags := range []string{
		"--preset question", "--colours=false", "--preset question --renderer graphviz", "--colours=false --palette grey",
		"--colours=false --caption-text Homework",
	} {
		var used [2][]string
		for i, pair := range []string{"paper-1a.el paper-1b.el", "paper-2a.el paper-2b.el"} {
			svg := contents(t, "compare "+pair+" --figure f.svg "+flags, "f.svg")
			used[i] = slices.Compact(slices.Sorted(slices.Values(colors.FindAllString(svg, -1))))
			tells := regexp.MustCompile(`Same|Different|triangle|match|apart`).FindString(svg)
			if names := strings.Count(svg, ">7</text>"); tells != "" || names != 2 {
				t.Errorf("%s %s: the figure says %q, and has 7 %d times", pair, flags, tells, names)
			}
		}
		if !slices.Equal(used[0], used[1]) {
			t.Errorf("%s: the colours %v tell the answer", flags, used)
		}
	}
}

func TestTeachingCommands(t *testing.T) {
	inExamples(t)
	for _, c := range []struct{ line, file, want string }{
		{"worksheet w.pdf", "w.pdf", "%PDF"},
		{"worksheet w.pdf --key k.pdf --difficulty hard --count 3 --paper letter", "k.pdf", "612.00 792.00"},
		{"generate heawood h.dot --shuffle", "h.dot", `"14"`},
		{"compare h.dot h.dot --layout circle,bipartite --hide-answer --save s.isotwig", "s.isotwig", `"bipartite"},"view":"exercise"`},
		{"compare s.isotwig --preset slides --figure s.svg", "s.svg", `width="320mm"`},
		{"compare prism.dot moebius.dot --refinement-pdf r.pdf", "r.pdf", "%PDF"},
		{"convert pentagon.dot@1 c.el --complement", "c.el", "1 3\n1 4\n2 4\n2 5\n3 5\n"},
		{"draw prism.dot --figure p.tex", "p.tex", "(A-1) -- (A-2);"},
		{"draw flow-a.nwk --figure n.tex", "n.tex", "|- (A-Oak);"},
	} {
		if got := contents(t, c.line, c.file); !strings.Contains(got, c.want) {
			t.Errorf("%s: %.600q lacks %q", c.line, got, c.want)
		}
	}
	for line, want := range map[string]string{
		"worksheet w.svg":                                     "must end in .pdf",
		"worksheet new.pdf --key ./new.pdf":                   "a file of their own",
		"worksheet w.pdf --difficulty extreme":                "easy, medium, hard, mixed",
		"generate paley p.el --nodes 15":                      "prime power",
		"draw prism.dot --figure f.svg --layout wobbly":       "auto, symmetric",
		"draw flow-a.nwk --figure f.svg --layout circle":      "cladogram, scaled, layered",
		"compare prism.dot moebius.dot --hide-answer":         "--preset question",
		"draw prism.dot --figure f.svg --preset presentation": "journal, slides, question",
	} {
		if status, _, errOut := run(t.Context(), line, ""); status != statusError || !strings.Contains(errOut, want) {
			t.Errorf("%s: status %d, %q", line, status, errOut)
		}
	}
}
