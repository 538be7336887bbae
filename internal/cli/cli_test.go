package cli

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// inExamples moves to a scratch folder that holds the built-in examples.
func inExamples(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("../../assets/examples")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(folder)
}

func run(ctx context.Context, line, input string) (status int, out, errOut string) {
	var stdout, stderr bytes.Buffer
	status = Run(ctx, strings.Fields(line), strings.NewReader(input), &stdout, &stderr)
	return status, stdout.String(), stderr.String()
}

func TestContract(t *testing.T) {
	inExamples(t)
	for name, text := range map[string]string{
		"path.dot": "digraph{1->2;2->3}", "other.dot": "digraph{2->3;3->1}", "none.dot": "graph{}", "star.el": "h a\nh b\nh c\nh d\n",
		"formula.el": "=1+1 b\n", "names.csv": "old,new\nOak,Quercus\n", "latin.nwk": "(Quercus,((Ash,(Birch)#H1),(#H1,Cedar)));",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		line, input string
		status      int
		out, errOut string
	}{
		{"compare path.dot other.dot --json --engine luks", "", 0, `{"isomorphic":true,"mode":"graph","engine":"luks",` +
			`"mapping":[["1","2"],["2","3"],["3","1"]],"reason":"","notes":[]`, ""},
		{"info - --json", "root O\nlabel O O\nedge e O n\nedge f n A\nedge g n B\n", 0, `"nodes":4,"edges":3,"leaves":3`, "at the root"},
		{"compare none.dot none.dot", "", 0, "Both are empty", ""},
		{"compare paper-1a.el paper-1b.el --engine luks", "", 0, "Same graph: A and B are isomorphic. All 10 nodes match.\n1 -> ", ""},
		{"compare paper-2a.el paper-2b.el --engine luks", "", 1, "Different graphs: A and B are not isomorphic.\nA has 1 triangle", ""},
		{"compare paper-1a.el paper-1b.el --engine luks --steps --json", "", 0, `"layers":[{"nodes":6,"order":"8","swaps":true}`, ""},
		{"compare paper-2a.el paper-2b.el --steps --json", "", 1, `"swaps":false}]}`, ""},
		{"compare paper-2a.el paper-2b.el --steps", "", 1, "where the try fails", ""},
		{"compare star.el star.el --engine luks", "", 2, "", "star.el: the node h has 4 neighbours"},
		{"compare star.el star.el --json", "", 0, `"engine":"refinement"`, ""},
		{"compare path.dot star.el --mode rooted", "", 1, "Only A has 3.", ""},
		{"compare paper-1a.el flow-a.nwk", "", 2, "", "paper-1a.el: not a rooted network: its edges have no direction"},
		{"compare rooting-a.nwk rooting-b.nwk", "", 1, "the same as semi-directed", ""},
		{"compare rooting-a.nwk rooting-b.nwk --mode semidirected --save s.isotwig", "", 0, "Same semi-directed", ""},
		{"compare s.isotwig", "", 0, "Same semi-directed", ""},
		{"compare s.isotwig --mode rooted", "", 1, "Different", ""},
		{"compare flow-a.nwk latin.nwk --rename names.csv", "", 0, "Same", "Renamed Oak to Quercus"},
		{"compare flow-a.nwk latin.nwk --shared-taxa", "", 0, "Same", "Left out Oak"},
		{"compare sample.nwk sample.nwk@3", "", 0, "Same", "the first was taken"},
		{"compare sample.nwk@13 sample.nwk", "", 2, "", "there is no @13"},
		{"compare - flow-a.nwk", "(Oak,((Cedar,#1),((Birch)#1,Ash)));", 0, "Same", ""},
		{"compare - flow-a.nwk", "(a,\n(b,c);", 2, "", "standard input, line 1, column 1"},
		{"compare formula.el formula.el --table t.csv", "", 0, "Same", ""},
		{"compare missing.el path.dot", "", 2, "", "missing.el: no such file"},
		{"compare path.dot", "", 2, "", "two files"},
		{"compare path.dot path.dot --figure f.jpg", "", 2, "", "must end in"},
		{"compare path.dot path.dot --figure no/f.svg", "", 2, "Same", "its folder does not exist"},
		{"compare path.dot path.dot --renderer x", "", 2, "", "the renderer must be one of builtin, graphviz"},
		{"compare flow-a.nwk flow-b.nwk --renderer graphviz --figure g.svg --figure g.pdf", "", 1, "Different", ""},
		{"compare flow-a.nwk flow-b.nwk --layout spring", "", 2, "", "the layout must be one of cladogram, scaled, layered"},
		{"compare flow-a.nwk flow-b.nwk --markers stars", "", 2, "", "the markers must be one of discs, dots, none"},
		{"compare flow-a.nwk flow-b.nwk --height 5", "", 2, "", "the height in millimetres must be from 30"},
		{"draw flow-a.nwk", "", 2, "", "draw needs --figure"},
		{"draw paper-1a.el --figure f.svg --layout scaled", "", 2, "", "--layout scaled is for networks"},
		{"draw paper-1a.el --figure f.svg --mode rooted", "", 2, "", "paper-1a.el: not a rooted network"},
		{"compare path.dot path.dot --mode x", "", 2, "", "the mode must be"},
		{"info flow-a.nwk --json", "", 0, `{"format":"enewick","graphs":[{"name":"","directed":true,"nodes":9,"edges":9,` +
			`"leaves":4,"reticulations":1,"taxa":["Ash","Birch","Cedar","Oak"]}],"notes":[]}`, ""},
		{"info path.dot --json", "", 0, `"graphs":[{"name":"","directed":true,"nodes":3,"edges":2}]`, ""},
		{"classes petersen.dot prism.dot --json", "", 0,
			`{"classes":[["petersen.dot@1","petersen.dot@2","petersen.dot@3"],["prism.dot@1"]]`, ""},
		{"symmetry star.el --json", "", 0, `{"order":"24","orbits":[["h"],["a","b","c","d"]],"generators":[[[`, ""},
		{"convert path.dot out.g6", "", 0, "", "cannot hold directions"},
		{"convert path.dot out.pdf", "", 2, "", "not written"},
		{"generate cubic - --nodes 6 --seed 5", "", 0, "1 ", "Read_Ncol"},
		{"generate ternary x.el --nodes 6 --twist", "", 2, "", "no twin"},
		{"generate cfi big.s6 --nodes 20000", "", 0, "", ""},
		{"symmetry big.s6 --engine luks --timeout 50ms", "", 2, "", "timed out"},
	} {
		status, out, errOut := run(t.Context(), c.line, c.input)
		if status != c.status || !strings.Contains(out, c.out) || c.out == "" && out != "" || !strings.Contains(errOut, c.errOut) {
			t.Errorf("%s: status %d\n%s%s", c.line, status, out, errOut)
		}
	}
	if table, _ := os.ReadFile("t.csv"); !strings.Contains(string(table), "\n1,'=1+1,") {
		t.Errorf("a name that looks like a formula is not kept as text: %s", table)
	}
}

// In the manual, a line "$ isotwig …" is a command on the examples, and the lines after it begin its output.
func TestManual(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	var text []byte
	for _, page := range append(pages, "../../README.md") {
		data, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		text = append(text, data...)
	}
	inExamples(t)
	examples := regexp.MustCompile("(?m)^\\$ isotwig (.*)\n((?:[^$`].*\n)*)").FindAllStringSubmatch(string(text), -1)
	for _, example := range examples {
		want, _, shortened := strings.Cut(example[2], "…")
		status, out, errOut := run(t.Context(), example[1], "")
		if status == statusError || !strings.HasPrefix(out, want) || !shortened && out != want {
			t.Errorf("isotwig %s: status %d\n%s%s", example[1], status, out, errOut)
		}
	}
	if len(examples) < 10 {
		t.Errorf("only %d commands were found", len(examples))
	}
}
