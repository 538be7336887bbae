package cli

import (
	"os"
	"strings"
	"testing"
)

func TestSampleCommands(t *testing.T) {
	inExamples(t)
	const own, other = "(a,(b,(c)#H1:::0.7),(d,#H1:::0.3));", "(a,(d,(c)#H1:::0.6),(b,#H1:::0.4));"
	for name, text := range map[string]string{
		"best.nwk": own, "odd.nwk": own + "\n((a,b),(c,e));", "moved.nwk": own + "\n((b,(c)#H1:::0.7),(a,(d,#H1:::0.3)));",
		"runs.out": own + " -Ploglik = 1\nList of estimated networks for all runs:\n" +
			own + ", with -loglik 1\n" + other + ", with -loglik 2\n",
		"late.txt": other + "\nTotal log probability: -9\n" + own + "\nTotal log probability: -2\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const catkins = "support catkins-best.nwk catkins-bootstrap.nwk "
	for _, c := range []struct {
		line        string
		status      int
		out, errOut string
	}{
		{catkins, 0, "Betula is a hybrid in 100 of 100. Its donor is as here in 67, and Corylus in 33.", ""},
		{catkins + "--json", 0, `{"networks":100,"same":38,"branches":[{"taxa":["Alnus","Betula"],"count":100,"in_reference":true}`, ""},
		{catkins + "--json", 0, `{"hybrid":["Betula"],"taxa":["Corylus"],"major":0,"minor":33,"undecided":0,"in_reference":false`, ""},
		{catkins + "catkins-bootstrap.nwk catkins-bootstrap.nwk@7 --burn-in 30% --json", 0, `{"networks":141,`, "the first 30 of 100"},
		{catkins + "--burn-in 40 --figure s.svg --title Birches --table s.csv --save s.isotwig", 0, " of the 60 networks", ""},
		{"support s.isotwig --figure again.svg", 0, " of the 60 networks", ""},
		{"support s.isotwig --burn-in 0", 0, "38 of the 100 networks", ""},
		{"consensus s.isotwig --json", 0, `{"networks":60,"newick":"(`, ""},
		{catkins + "--burn-in 100", 2, "", "catkins-bootstrap.nwk: a burn-in of 100 leaves none"},
		{catkins + "--figure s.pdf --renderer graphviz", 2, "", "only the built-in renderer"},
		{"support catkins-best.nwk", 2, "", "needs a reference and a sample"},
		{"support paper-1a.el paper-1b.el", 2, "", "this is for networks"},
		{"support best.nwk odd.nwk", 2, "", "odd.nwk@2 has other taxa than the reference: it lacks d, and also has e; --shared-taxa"},
		{"support best.nwk odd.nwk --shared-taxa --json", 0, `{"networks":2,`, "Left out d and e"},
		{"support best.nwk runs.out --json", 0, `{"networks":2,"same":2,`, "Not counted: @1"},
		{"support late.txt best.nwk --json", 0, `"taxa":["d"],"major":0,"minor":1,"undecided":0,"in_reference":true`,
			"is @2, which has the best"},
		{"support best.nwk moved.nwk", 0, "1 of the 2 networks", "--mode semidirected makes 1 class of 2"},
		{"support best.nwk moved.nwk --mode semidirected", 0, "All 2 networks", ""},
		{"classes runs.out", 0, "3 networks in 1 class", ""},
		{"classes moved.nwk", 0, "2 networks in 2 classes", "--mode semidirected makes 1 class of 2"},
		{"consensus catkins-bootstrap.nwk --out c.nwk", 0, "", ""},
		{"compare c.nwk catkins-best.nwk", 0, "Same network", ""},
		{"consensus catkins-bootstrap.nwk --threshold 0.7", 0, "Quercus", "Betula is a hybrid in 100 of 100, but has no arrow"},
		{"consensus catkins-bootstrap.nwk --threshold 50", 2, "", "a share from 0 to 1"},
		{"distances runs.out late.txt --measure rf", 0, "network,runs.out@2,runs.out@3,late.txt@1,late.txt@2\nruns.out@2,0,2,2,0\n", ""},
		{"distances runs.out late.txt --best --json", 0, `"names":["runs.out@2","late.txt@2"],"distances":[[0,0],[0,0]]`, ""},
		{"distances catkins-bootstrap.nwk --classes --measure edits --figure o.svg --figure o.dot --json", 0, `"counts":[38,`, ""},
		{"distances odd.nwk", 2, "", "other taxa"},
	} {
		status, out, errOut := run(t.Context(), c.line, "")
		if status != c.status || !strings.Contains(out, c.out) || !strings.Contains(errOut, c.errOut) {
			t.Errorf("%s: status %d\n%s\n%s", c.line, status, out, errOut)
		}
	}
	for name, texts := range map[string][]string{
		"s.svg": {">Birches<", "%<", ">100<", "stroke-dasharray"}, "s.csv": {"\ndonor,Corylus,Betula,false,"},
		"o.svg": {">In 38 of 100 (38%)<", ">Number of edits<"}, "o.dot": {"subgraph cluster_class8_ "},
	} {
		data, _ := os.ReadFile(name)
		for _, text := range texts {
			if !strings.Contains(string(data), text) {
				t.Errorf("%s lacks %q", name, text)
			}
		}
	}
	first, _ := os.ReadFile("s.svg")
	if again, _ := os.ReadFile("again.svg"); string(again) != string(first) {
		t.Error("the saved document gives another figure")
	}
}
