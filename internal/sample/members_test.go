package sample

import (
	"slices"
	"strings"
	"testing"

	"isotwig/internal/compare"
)

func TestWhichNetworksCount(t *testing.T) {
	const one, two = "((a,b),(c,d));", "((a,c),(b,d));"
	chain := strings.Repeat(one+"\n", 6) + strings.Repeat(two+"\n", 4)
	runs := one + " -Ploglik = 3.5\n-------\nList of estimated networks for all runs:\n " +
		one + ", with -loglik 3.5\n " + two + ", with -loglik 7\n"
	weights := "#NEXUS\nbegin trees;\ntree x = [&W 3/4] " + one + "\ntree y = [&R] [&W 0.25] " + two + "\nend;"
	for _, c := range []struct {
		name    string
		texts   []string
		choices Choices
		total   float64
		first   string
		note    string
	}{
		{"a number", []string{chain}, Choices{BurnIn: "7"}, 3, "f0@8", "the first 7 of 10"},
		{"a share of each file", []string{chain, chain + chain}, Choices{BurnIn: "25%"}, 8 + 15, "f0@3", "f1: Left out the first 5 of 20"},
		{"a best network above its runs", []string{runs}, Choices{}, 2, "f0@2", "Not counted: @1, which repeats"},
		{"the best of each", []string{runs, chain}, Choices{BestOnly: true}, 2, "f0@2", "Only the best of its 2"},
		{"weights", []string{weights}, Choices{BurnIn: "1"}, 1, "f0@1", "No burn-in was taken"},
		{"some weights", []string{weights, one}, Choices{}, 2, "f0@1", "each network counts as 1"},
		{"too long a burn-in", []string{chain}, Choices{BurnIn: "10"}, 0, "", "f0: a burn-in of 10 leaves none of its 10 networks"},
		{"no burn-in", []string{chain}, Choices{BurnIn: "0.25"}, 0, "", "as in 500 or 25%"},
		{"a weight below 0", []string{strings.Replace(weights, "0.25", "-1", 1)}, Choices{}, 0, "", "f0@2: its weight"},
	} {
		var files []File
		for i, text := range c.texts {
			files = append(files, read(t, "f"+string(rune('0'+i)), text))
		}
		c.choices.Measure = Clusters
		s, err := New(t.Context(), files, nil, compare.Options{Mode: compare.Rooted}, c.choices, nil)
		if err != nil {
			if c.total > 0 || !strings.Contains(err.Error(), c.note) {
				t.Errorf("%s: %v", c.name, err)
			}
		} else if s.Total != c.total || s.Name(0) != c.first || !strings.Contains(strings.Join(s.Notes, "\n"), c.note) {
			t.Errorf("%s: %v from %s, %q", c.name, s.Total, s.Name(0), s.Notes)
		}
	}
}

func TestWeightsCount(t *testing.T) {
	support := counted(t, compare.Rooted, fromDahlia, "[&W 0.1]"+fromErica+"\n[&W 0.7]"+fromDahlia+"\n[&W 0.2]"+fromErica)
	classes, _ := support.Classes(t.Context(), nil)
	if got := support.Sentences(0.1)[0]; got != "Crepis is a hybrid in 100%. Its donor is as here in 70%, and Erica in 30%." {
		t.Error(got)
	}
	if report := support.Report(Same(classes), 0.1, nil); report.Networks != 1 || report.Same != 0.7 || Commonest(classes).Shown != 1 {
		t.Errorf("%+v, %+v", report, classes)
	}
}

func TestOtherTaxaAreRefusedByNumberOrCut(t *testing.T) {
	files := []File{read(t, "s", "((a,b),(c,d));((a,b),(c,x_1));((a,c),(b,d));(((a,b),'x 1'),(c,d));")}
	o := compare.Options{Mode: compare.Rooted}
	s, err := New(t.Context(), files, nil, o, DefaultChoices(), nil)
	want := "s@2 and @4 have other taxa than the other members: the first lacks d, and also has x_1"
	if err != nil || s.OtherTaxa().Error() != want {
		t.Fatal(err, s.Unfit)
	}
	if _, err := s.Support(t.Context(), nil); err == nil {
		t.Error("they were counted")
	}
	o.SharedTaxa = true
	s, _ = New(t.Context(), files, nil, o, DefaultChoices(), nil)
	support, err := s.Support(t.Context(), nil)
	if err != nil || counts(support)["branch a b"] != 3 || !strings.Contains(s.Notes[0], "to count on the 3 taxa") {
		t.Error(err, s.Notes)
	}
	s, _ = New(t.Context(), []File{read(t, "s", "((a,b),c);((a,b),(c,a));")}, nil, o, DefaultChoices(), nil)
	if s.Unfit == nil || !strings.HasPrefix(s.Unfit.Error(), "s@2: the taxon") {
		t.Error(s.Unfit)
	}
}

func TestDistancesAreThoseOfAComparison(t *testing.T) {
	for _, mode := range bothModes {
		s := counted(t, mode, "", fromDahlia+fromErica+exchanged+reversed+undecided).Sample
		classes, _ := s.Classes(t.Context(), nil)
		for row, m := range Measures {
			table, err := s.MemberDistances(t.Context(), classes, m, nil)
			if err != nil {
				t.Fatal(err)
			}
			for i, a := range s.Members {
				for j, b := range s.Members[:i] {
					result, _ := compare.Run(t.Context(), s.Options, compare.Prepare(s.Options, b.source, a.source), false)
					account, _ := result.Account(t.Context(), true)
					want := append(result.Distances(), result.EditsDetail(account))[row].Value
					got := table.Distances[i][j]
					if got != table.Distances[j][i] || got.String() != strings.Replace(want, "not defined", "–", 1) {
						t.Errorf("%s, %s, %d and %d: %v, want %s", mode, m, j, i, got, want)
					}
				}
			}
		}
	}
}

func TestClassesOfFilesKeepTheirOrderAndTheirNames(t *testing.T) {
	s := supportOf(t, compare.Rooted, nil,
		read(t, "x/net.out", fromErica+" -Ploglik = 90"), read(t, "y/net.out", fromDahlia+" -Ploglik = 28.316"),
		read(t, "y/two_flows.out", fromDahlia+" -Ploglik = 28.1")).Sample
	classes, _ := s.Classes(t.Context(), nil)
	o, err := s.Overview(t.Context(), classes, MostShown, Clusters, nil)
	got := []string{o.Title(classes[0]), o.Title(classes[1])}
	if want := []string{"x/net.out; -loglik 90", "y/net.out and two flows; -loglik 28.10"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("%q, %v", got, err)
	}
}

func TestClassesAreJoinedAcrossBatches(t *testing.T) {
	s := counted(t, compare.Rooted, "(b,(a,c));", strings.Repeat("((a,b),c);(c,(b,a));((a,c),b);\n", 3000)).Sample
	classes, err := s.Classes(t.Context(), nil)
	if err != nil || len(classes) != 2 || classes[0].Weight != 6000 || Same(classes).Weight != 3000 ||
		!slices.IsSorted(classes[0].Members) {
		t.Errorf("%d classes, %v", len(classes), err)
	}
}
