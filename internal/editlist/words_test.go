package editlist_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"isotwig/internal/editlist"
	"isotwig/phylonet"
)

func sentences(list *editlist.List) string {
	var lines []string
	for _, e := range list.Edits {
		lines = append(lines, string(e.Kind)+": "+e.Text)
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

func TestSentences(t *testing.T) {
	const hybridsAgree, treesAgree = "The same taxa are of hybrid origin in both.", "The major trees are the same."
	const garden = "(Out,((Aster,(Bellis,(Crepis)#H1:::0.81)),((Dahlia,#H1:::0.19),(Erica,(Filago,(Gazania,Hosta))))));"
	for _, c := range []struct{ a, b, agreement, want string }{
		{
			garden, "(Out,(((Aster,#H1:::0.21),(Bellis,(Crepis)#H1)),(Dahlia,(Erica,(Filago,(Gazania,Hosta))))));", treesAgree,
			"donor: Gene flow into Crepis comes from Dahlia in A (0.19), and from Aster in B (0.21).",
		},
		{
			garden, "(Out,((Aster,((Bellis,Crepis))#H1),((Dahlia,#H1:::0.19),(Erica,(Filago,(Gazania,Hosta))))));", treesAgree,
			"recipient: Gene flow from Dahlia goes into Crepis in A (0.19), and into the ancestor of Bellis and Crepis in B (0.19).",
		},
		{
			garden, "(Out,((Aster,(Bellis,(Crepis,#H1:::0.3))),((Dahlia)#H1,(Erica,(Filago,(Gazania,Hosta))))));", treesAgree,
			"reverse: Gene flow runs from Dahlia into Crepis in A (0.19), and the other way in B (0.30).",
		},
		{
			garden, "(Out,((Aster,(Bellis,Crepis)),(Dahlia,((Erica,#H1:::0.004),(Filago,(Gazania,(Hosta)#H1))))));", treesAgree,
			"add: Only B has gene flow from Erica into Hosta (0.004).\nremove: Only A has gene flow from Dahlia into Crepis (0.19).",
		},
		{
			garden, "(Out,((Aster,(Bellis,(Crepis)#H1)),((Dahlia,#H1:::0.19),((Erica,Gazania),(Filago,Hosta)))));", hybridsAgree,
			"regraft: Gazania is sister to Hosta in A, and to Erica in B.",
		},
		{
			garden, "(Out,((Aster,Bellis),((Dahlia,#H1:::0.19),(Erica,((Filago,(Crepis)#H1:::0.81),(Gazania,Hosta))))));", hybridsAgree,
			"donor: Crepis is a hybrid whose major parent is sister to Bellis in A (0.81), and to Filago in B (0.81).",
		},
		{
			garden, "(Out,((Hosta,(Bellis,(Crepis)#H1)),((Dahlia,#H1:::0.19),(Erica,(Filago,(Gazania,Aster))))));", hybridsAgree,
			"regraft: Aster and Hosta have changed places.\nregraft: Aster and Hosta have changed places.",
		},
		{
			garden, "(Out,((Bellis,(Crepis)#H1),(((Dahlia,Aster),#H1:::0.19),(Erica,(Filago,(Gazania,Hosta))))));", hybridsAgree,
			"regraft: Aster is sister to the clade of Bellis and Crepis in A, and to Dahlia in B (just after the gene flow into Crepis).",
		},
		{
			"((a,b,c,d),e);", "(((a,b),c,d),e);", "",
			"resolve: Only B has the clade of a and b, which A leaves unresolved.",
		},
		{
			"(((a,b),(c,x)),(d,Heliconius));", "(((a,b),c),((d,Helicornius),(y,z)));", "Apart from their taxa, the networks are the same.",
			"drop: Only A has x, which is sister to c.\n" +
				"insert: Only B has y and z, a clade that is sister to the clade of Helicornius and d.\n" +
				"rename: A has Heliconius where B has Helicornius.",
		},
		{
			"((a,b),(c,(d,Heliconius)));", "((a,b),(c,(d,Helicornius)));", "Apart from their taxa, the networks are the same.",
			"rename: A has Heliconius where B has Helicornius.",
		},
		{
			"(x,((((a,b),(c,(d,e)))Daisies,(f,(g,h))),(i,j)));", "(((x,((a,b),(c,(d,e)))Daisies),(f,(g,h))),(i,j));", "",
			"regraft: x is sister to all other taxa in A, and to the clade Daisies in B.",
		},
		{
			"(A,((((a,b),(c,(d,e)))99,(f,(g,h))),(i,j)));", "(((A,((a,b),(c,(d,e)))99),(f,(g,h))),(i,j));", "",
			"regraft: The taxon A is sister to all other taxa in A, and to the 5-taxon clade spanning a and c in B.",
		},
		{ // without values, the arc that moves is taken as the minor one
			"(o,((a,(h)#H1),((b,#H1),(c,d))));", "(o,(a,((b,(h)#H1),((c,#H1),d))));",
			"Both contain the same tree, and differ in the gene flow on it.",
			"donor: Gene flow into h comes from a in A, and from c in B.",
		},
	} {
		list := find(t, parse(t, c.a), parse(t, c.b), true)
		if got := sentences(list); got != c.want || list.Agreement != c.agreement {
			t.Errorf("%s\n%s\n%s\nwant\n%s\n%s", c.b, list.Agreement, got, c.agreement, c.want)
		}
	}
}

func TestOneArrowGoesAndAnotherComesWithTheRootsPaired(t *testing.T) {
	a := parse(t, "(((p,(q,(r)#H1)),(s,#H1:::0.2)),o);")
	b := parse(t, "((s,(r,(q,(p,#H1:::0.3)))),(o)#H1);")
	list := find(t, a, b, true)
	var kinds []string
	for _, e := range list.Edits {
		kinds = append(kinds, string(e.Kind))
	}
	parentsInA, _ := (&grower{Network: a}).degrees()
	parentsInB, _ := (&grower{Network: b}).degrees()
	rootsPaired := list.Partner[slices.Index(parentsInA, 0)] == slices.Index(parentsInB, 0)
	if slices.Sort(kinds); fmt.Sprint(kinds) != "[add regraft remove]" || !rootsPaired {
		t.Error(describe(a, b, true, list), list.Partner)
	}
}

func TestEqualNetworksWithOtherValues(t *testing.T) {
	a := parse(t, "(((a,(h)#H1:::0.6),(b,#H1)),((c,(k)#H2),(d,#H2:::0.1)));")
	b := parse(t, "(((d,(k)#H2:::0.15),(#H2,c)),((b,(h)#H1:::0.7),(a,#H1)));")
	var rows []string
	for _, f := range find(t, a, b, true).Flows {
		rows = append(rows, fmt.Sprint(f.Text, " ", f.Shares, " ", f.Exchange))
	}
	slices.Sort(rows)
	want := []string{
		"from b into h [0.40 0.70] The major and the minor parent have changed places: " +
			"gene flow from b into h is 0.40 in A, and 0.70 in B.",
		"from d into k [0.10 0.15] ",
	}
	if !slices.Equal(rows, want) {
		t.Errorf("%q", rows)
	}
}

// A reading is what a reader can see in a network: the taxa below each node in the major tree.
type reading struct {
	*phylonet.Network
	major []bool
}

func (r reading) below(v, exceptArc int) map[string]bool {
	taxa := make(map[string]bool)
	if label := r.Nodes[v].Label; label != "" {
		taxa[label] = true
	}
	for i, a := range r.Arcs {
		if a.Parent == v && r.major[i] && i != exceptArc {
			maps.Copy(taxa, r.below(a.Child, -1))
		}
	}
	return taxa
}

var spanning = regexp.MustCompile(`^the (\d+)-taxon clade spanning (t\d+) and (t\d+)$`)

// fits reports whether some words name a set of taxa, and whether the test knows such words.
func (r reading) fits(name string, taxa map[string]bool) (fits, known bool) {
	name = strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(name), "the ancestor of "), "the clade of ")
	if m := spanning.FindStringSubmatch(name); m != nil {
		smallest := len(r.Nodes)
		for v := range r.Nodes {
			if clade := r.below(v, -1); clade[m[2]] && clade[m[3]] {
				smallest = min(smallest, len(clade))
			}
		}
		return taxa[m[2]] && taxa[m[3]] && strconv.Itoa(len(taxa)) == m[1] && smallest == len(taxa), true
	}
	rest, allBut := strings.CutPrefix(name, "all taxa but ")
	if !regexp.MustCompile(`^t\d+((, | and )t\d+)*$`).MatchString(rest) {
		return false, false
	}
	listed := regexp.MustCompile(`t\d+`).FindAllString(rest, -1)
	for _, taxon := range r.Taxa() {
		if taxa[taxon] != (slices.Contains(listed, taxon) != allBut) {
			return false, true
		}
	}
	return true, true
}

// hasArc reports whether some arc leads to the first name, from a node whose other taxa are the second.
func (r reading) hasArc(lower, beside string, intoHybrid bool) (has, known bool) {
	parents, _ := (&grower{Network: r.Network}).degrees()
	for i, a := range r.Arcs {
		lowerFits, lowerKnown := r.fits(lower, r.below(a.Child, -1))
		besideFits, besideKnown := r.fits(beside, r.below(a.Parent, i))
		if !lowerKnown || !besideKnown {
			return false, false
		}
		has = has || lowerFits && besideFits && (!intoHybrid || parents[a.Child] > 1)
	}
	return has, true
}

func TestSentencesAreTrueOfBothNetworks(t *testing.T) {
	type claim struct{ side, lower, beside int } // the last two are groups of the pattern
	forms := []struct {
		pattern *regexp.Regexp
		flow    bool
		claims  []claim
	}{
		{regexp.MustCompile(`^(.*) is sister to (.*) in A, and to (.*) in B\.$`), false, []claim{{0, 1, 2}, {1, 1, 3}}},
		{regexp.MustCompile(`^Only A has gene flow from (.*) into (.*)\.$`), true, []claim{{0, 2, 1}}},
		{regexp.MustCompile(`^Only B has gene flow from (.*) into (.*)\.$`), true, []claim{{1, 2, 1}}},
		{regexp.MustCompile(`^Gene flow into (.*) comes from (.*) in A, and from (.*) in B\.$`), true, []claim{{0, 1, 2}, {1, 1, 3}}},
		{regexp.MustCompile(`^Gene flow from (.*) goes into (.*) in A, and into (.*) in B\.$`), true, []claim{{0, 2, 1}, {1, 3, 1}}},
		{regexp.MustCompile(`^Gene flow runs from (.*) into (.*) in A, and the other way in B\.$`), true, []claim{{0, 2, 1}, {1, 1, 2}}},
	}
	values := regexp.MustCompile(` \((0\.|just )[^)]*\)`)
	checked := make([]int, len(forms))
	for seed := range 100 * *effort {
		g := newGrower(rand.New(rand.NewPCG(seed, 8)), 14, 2)
		a, b := g.written(t, false), g.edited(3).written(t, false)
		list := find(t, a, b, true)
		readings := [2]reading{{a, list.Major[0]}, {b, list.Major[1]}}
		for _, e := range list.Edits {
			for i, form := range forms {
				m := form.pattern.FindStringSubmatch(values.ReplaceAllString(e.Text, ""))
				if m == nil {
					continue
				}
				for _, c := range form.claims {
					if has, known := readings[c.side].hasArc(m[c.lower], m[c.beside], form.flow); known && !has {
						t.Fatalf("seed %d: %q is false\n%s", seed, e.Text, describe(a, b, true, list))
					} else if known {
						checked[i]++
					}
				}
			}
		}
	}
	if slices.Min(checked) < 5 {
		t.Errorf("too few sentences of some form were checked: %v", checked)
	}
}

func TestAnotherHybridInTheSameCycle(t *testing.T) {
	a, b := parse(t, "(o,((e,#H1:::0.2),(((h)#H1,k),(c,d))));"), parse(t, "(o,((e,(h,(k,#H1:::0.3))),((c,d))#H1));")
	list := find(t, a, b, false)
	if want := "in one cycle, the hybrid is h in A, and the ancestor of c and d in B."; !strings.HasSuffix(list.Agreement, want) {
		t.Error(list.Agreement, describe(a, b, false, list))
	}
}

func TestAReversedMajorArcIsToldByItsArrows(t *testing.T) {
	a := parse(t, "(Out,((Erica,#H1:::0.2),(((Aster)#H1:::0.8,Bellis),(Crepis,Dahlia))));")
	b := parse(t, "(Out,((Erica,(Aster,(Bellis)#H1:::0.7)),(#H1:::0.3,(Crepis,Dahlia))));")
	const want = "The hybrid is Aster in A, with gene flow from Erica (0.20), " +
		"but Bellis in B, with gene flow from the ancestor of Crepis and Dahlia (0.30)."
	if list := find(t, a, b, false); len(list.Edits) != 1 || list.Edits[0].Text != want {
		t.Error(describe(a, b, false, list))
	}
}

func TestNoSentenceIsGarbled(t *testing.T) {
	garbled := regexp.MustCompile(`the other taxa|  |\(\)|\b(of|from|into|to|and) [,.)]|%!`)
	for seed := range 300 * *effort {
		a, b, rooted := oddPair(t, seed)
		list := find(t, a, b, rooted)
		for _, e := range list.Edits {
			if garbled.MatchString(strings.ReplaceAll(e.Text, " and the other taxa", "")) || !strings.HasSuffix(e.Text, ".") {
				t.Errorf("seed %d: %s", seed, e.Text)
			}
		}
	}
}
