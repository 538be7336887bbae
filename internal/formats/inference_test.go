package formats

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestWhatProgramsSayAboutTheirNetworks(t *testing.T) {
	const net, plain, tree = "(a,((b,(c)#H1:1::0.6),(d,#H1:::0.4)));", "(a,((b,(c)#H1:1),(d,#H1)));", "(a,(b,(c,d)));"
	for _, c := range []struct {
		name, text   string
		want         []string // the role, the weight and the score of each
		semiDirected bool
	}{
		{"nothing", net + "\n" + net, nil, false},
		{"three branches at the root", "(a,(b,(c)#H1),(d,#H1));", nil, true},
		{"a tree with three", "(a,b,(c,d));", nil, false},
		{"SNaQ's .out", net + " -Ploglik = 2.5\n Dendroscope: " + plain +
			"\n-------\nList of estimated networks for all runs (sorted):\n " +
			net + ", with -loglik 2.5\n " + tree + ", with -loglik 1e2\n",
			[]string{"repeat -loglik 2.5", "-loglik 2.5", "-loglik 100"}, true},
		{"bare trees", "((a,b),(c,d)); -Ploglik = 3\n-------\n((a,c),(b,d));, with -loglik 4\n",
			[]string{"-loglik 3", "-loglik 4"}, true},
		{"SNaQ's log", "BEGIN: 1 runs on starting tree " + tree + "\n" + net + "\nMaxNet is " + net + "\nwith -loglik 4\n",
			[]string{"start", "", "repeat -loglik 4"}, true},
		{"PhyloNet's likelihoods", "Inferred Network #1:\n" + net + "\nTotal log probability: -5.5\nVisualize in Dendroscope : " + plain +
			"\nInferred Network #2:\n" + tree + "\r\nTotal log probability: -7\r\n",
			[]string{"log probability -5.5", "log probability -7"}, false},
		{"PhyloNet's parsimony", net + "\nTotal number of extra lineages: 12\n", []string{"extra lineages 12"}, false},
		{"PhyloNet's chain", "Overall MAP = -3\n" + net + "\nRank = 0; Size = 9; Percent = 90.00; MAP = -3:" + net + " Ave=-4; " + net +
			"\nRank = 1; Size = 1; Percent = 10.00; MAP = -8:" + tree + "\n",
			[]string{"summarised", "9 log posterior -3", "1 log posterior -8"}, false},
		{"PhyNEST's log", "Starting Topology: " + tree + "\n(1/1) Estimated topology in this run: " + net +
			"\n(1/1) Composite likelihood of the estimated topology in this run: 4.5e3\nSummary:\n1\t4.5e3\t\t" + net +
			"\nBest topology: " + net,
			[]string{"start", "composite likelihood 4500", "repeat composite likelihood 4500", "repeat"}, false},
		{"PhyNEST's .out", net + "\n\n" + plain + "\n", []string{"", "repeat"}, false},
		{"NEXUS", "#NEXUS\nbegin trees;\ntree t1 [p = 0.75] = [&U] [&W 3/4] " + tree +
			"\ntree t2 [&lnP=-9.5,x=1] = [&w 0.25] " + tree + "\nend;",
			[]string{"0.75", "0.25 log posterior -9.5"}, true},
	} {
		file, err := Read("output", []byte(c.text), Options{})
		if err != nil {
			t.Fatal(c.name, err)
		}
		var got []string
		for _, e := range file.Entries {
			text := string(e.Role)
			if e.Weight != nil {
				text += fmt.Sprint(" ", *e.Weight)
			}
			if e.Score.Name != "" {
				text += fmt.Sprint(" ", e.Score.Name, " ", e.Score.Value)
			}
			got = append(got, strings.TrimSpace(text))
		}
		if !slices.Equal(got, c.want) || file.SemiDirected != c.semiDirected {
			t.Errorf("%s: %q, semi-directed %v", c.name, got, file.SemiDirected)
		}
	}
}
