package words

// A CladeName is a set of taxa in words.
type CladeName struct {
	Text string
	Form CladeForm
}

// A CladeForm says how a name fits into a sentence.
type CladeForm int

// The forms.
const (
	ATaxon    CladeForm = iota
	SomeTaxa            // "Bellis and Crepis", or "all taxa but Aster"
	Described           // "the 7-taxon clade spanning Bellis and Erica"
)

// AsClade names the clade.
func (n CladeName) AsClade() string {
	if n.Form == SomeTaxa {
		return "the clade of " + n.Text
	}
	return n.Text
}

// AsBranch names the branch that leads to the clade.
func (n CladeName) AsBranch() string {
	if n.Form == ATaxon {
		return n.Text
	}
	return "the ancestor of " + n.Text
}
