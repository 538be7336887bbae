package sample

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// taxa numbers the taxa that all networks of a sample have, in the order of their keys.
type taxa struct {
	names    []string
	numberOf map[string]int // by each spelling that occurs
	all      TaxonSet
}

func (t *taxa) newSet() setBuilder { return make(setBuilder, (len(t.names)+7)/8) }

func (t *taxa) only(taxon int) TaxonSet {
	set := t.newSet()
	set.add(taxon)
	return TaxonSet(set)
}

// Taxa lists a set's taxa by name.
func (s *Sample) Taxa(set TaxonSet) []string {
	names := []string{}
	for _, taxon := range set.members() {
		names = append(names, s.taxa.names[taxon])
	}
	return names
}

// branchKey returns what identifies the branch to some taxa: those or, for a split, the side without the first taxon.
func (s *Sample) branchKey(set TaxonSet) TaxonSet {
	if s.semiDirected() && set.has(0) {
		return s.taxa.all.without(set)
	}
	return set
}

// A TaxaError says that some members have other taxa. Cutting all to the shared taxa would mend that.
type TaxaError struct{ Cause string }

func (e *TaxaError) Error() string { return e.Cause }

// OtherTaxa returns the TaxaError that makes the sample unfit, or nil.
func (s *Sample) OtherTaxa() error {
	if _, is := errors.AsType[*TaxaError](s.Unfit); is {
		return s.Unfit
	}
	return nil
}

// A taxonList is the taxa of some networks that all spell them alike.
type taxonList struct {
	names    map[string]string // by key
	fault    string
	subjects []int // the reference comes after the members
}

func newTaxonList(labels []string) *taxonList {
	list := &taxonList{names: make(map[string]string)}
	for _, label := range labels {
		key := phylonet.TaxonKey(label)
		if _, repeated := list.names[key]; repeated {
			list.fault = "the taxon " + source.Quote(label) + " is on several leaves"
		} else if label == "" {
			list.fault = "a leaf has no name"
		}
		list.names[key] = label
	}
	return list
}

func leafLabels(n *phylonet.Network) []string {
	inner := make([]bool, len(n.Nodes))
	for _, a := range n.Arcs {
		inner[a.Parent] = true
	}
	labels := make([]string, 0, len(n.Nodes)/2+1)
	for v, node := range n.Nodes {
		if !inner[v] {
			labels = append(labels, node.Label)
		}
	}
	slices.Sort(labels)
	return labels
}

// all returns the members and then the reference, if there is one.
func (s *Sample) all() []*compare.Subject {
	if s.Reference == nil {
		return s.subjects
	}
	return append(slices.Clip(s.subjects), s.Reference)
}

// taxonLists returns the different lists, with the one first that the others must match: the reference's, or else the commonest.
func (s *Sample) taxonLists(ctx context.Context, progress Progress) (lists []*taxonList, err error) {
	subjects, labels := s.all(), make([][]string, batchSize)
	byText := make(map[string]*taxonList)
	err = inBatches(ctx, "Checking taxa", len(subjects), progress, func(i int) {
		labels[i%batchSize] = leafLabels(subjects[i].Network)
	}, func(from, to int) {
		for i := from; i < to; i++ {
			text := strings.Join(labels[i-from], "\x00")
			if byText[text] == nil {
				byText[text] = newTaxonList(labels[i-from])
				lists = append(lists, byText[text])
			}
			byText[text].subjects = append(byText[text].subjects, i)
		}
	})
	rank := func(l *taxonList) int {
		if slices.Contains(l.subjects, len(s.Members)) {
			return len(subjects)
		}
		return len(l.subjects)
	}
	slices.SortStableFunc(lists, func(a, b *taxonList) int { return rank(b) - rank(a) })
	return lists, err
}

// settleTaxa numbers the taxa, or finds the members unfit. On request it first cuts all networks to the shared ones.
func (s *Sample) settleTaxa(ctx context.Context, progress Progress) error {
	lists, err := s.taxonLists(ctx, progress)
	if err == nil && s.Options.SharedTaxa && s.otherTaxa(lists) != nil {
		if err = s.cutToShared(ctx, lists, progress); err == nil {
			lists, err = s.taxonLists(ctx, progress)
		}
	}
	if err != nil {
		return err
	}
	for _, list := range lists {
		if list.fault != "" {
			cause := list.fault + ", so its branches cannot be told by their taxa"
			s.Unfit = s.blame(&compare.SubjectError{Index: list.subjects[len(list.subjects)-1], Cause: cause}, nil)
			return nil
		}
	}
	if s.Unfit = s.otherTaxa(lists); s.Unfit == nil {
		s.numberTaxa(lists)
	}
	return nil
}

// numberTaxa takes lists that have the same taxa, in whichever spellings.
func (s *Sample) numberTaxa(lists []*taxonList) {
	keys := slices.Sorted(maps.Keys(lists[0].names))
	s.taxa = taxa{names: make([]string, len(keys)), numberOf: make(map[string]int)}
	all := s.taxa.newSet()
	for number, key := range keys {
		all.add(number)
		s.taxa.names[number] = lists[0].names[key]
		for _, list := range lists {
			s.taxa.numberOf[list.names[key]] = number
		}
	}
	s.taxa.all = TaxonSet(all)
}

// lacking lists the taxa of one list that another lacks.
func (l *taxonList) lacking(other *taxonList) (names []string) {
	for key, name := range l.names {
		if _, has := other.names[key]; !has {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// otherTaxa names the members whose taxa are not those of the first list, or returns nil.
func (s *Sample) otherTaxa(lists []*taxonList) error {
	var odd []int
	var example *taxonList
	for _, list := range lists[1:] {
		if list.lacking(lists[0]) != nil || lists[0].lacking(list) != nil {
			if odd = append(odd, list.subjects...); example == nil || list.subjects[0] < example.subjects[0] {
				example = list
			}
		}
	}
	if odd == nil {
		return nil
	}
	slices.Sort(odd)
	var faults []string
	if missing := lists[0].lacking(example); missing != nil {
		faults = append(faults, "lacks "+words.List(missing, 4))
	}
	if extra := example.lacking(lists[0]); extra != nil {
		faults = append(faults, "also has "+words.List(extra, 4))
	}
	standard, names := "the other members", make([]string, len(odd))
	if s.Reference != nil {
		standard = "the reference"
	}
	for i, member := range odd {
		if names[i] = s.Name(member); i > 0 && s.Members[member].File == s.Members[odd[i-1]].File {
			names[i] = fmt.Sprint("@", s.Members[member].Number)
		}
	}
	verb, subject := "has", "it"
	if len(odd) > 1 {
		verb, subject = "have", "the first"
	}
	const cause = "%s %s other taxa than %s: %s %s"
	return &TaxaError{fmt.Sprintf(cause, words.List(names, 8), verb, standard, subject, strings.Join(faults, ", and "))}
}

func (s *Sample) cutToShared(ctx context.Context, lists []*taxonList, progress Progress) error {
	shared, dropped := maps.Clone(lists[0].names), make(map[string]string)
	for _, list := range lists {
		maps.Copy(dropped, list.names)
		maps.DeleteFunc(shared, func(key, _ string) bool { return list.names[key] == "" })
	}
	if len(shared) == 0 {
		return &source.Error{File: s.Files[0].Name, Cause: "no taxon is in all of the networks"}
	}
	maps.DeleteFunc(dropped, func(key, name string) bool { return shared[key] != "" || name == "" })
	s.Notes = append(s.Notes, fmt.Sprintf("Left out %s, to count on the %s that all networks have.",
		words.List(slices.Sorted(maps.Values(dropped)), 20), words.Count(len(shared), "taxon")))
	s.caveats = append(s.caveats, "Taxa that some networks lack are left out: "+words.List(slices.Sorted(maps.Values(dropped)), 6)+".")
	subjects := s.all()
	return inBatches(ctx, "Cutting to the shared taxa", len(subjects), progress, func(i int) {
		subjects[i].CutTo(func(taxon string) bool { return shared[phylonet.TaxonKey(taxon)] != "" })
	}, nil)
}
