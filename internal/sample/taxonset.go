package sample

import "math/bits"

// A TaxonSet has a bit for each taxon of a sample. It is a string so that it can be a key.
type TaxonSet string

// A setBuilder is a TaxonSet that can be changed.
type setBuilder []byte

func (b setBuilder) add(taxon int) { b[taxon/8] |= 1 << (taxon % 8) }

func (b setBuilder) include(other setBuilder) {
	for i, x := range other {
		b[i] |= x
	}
}

func (b setBuilder) exclude(other setBuilder) {
	for i, x := range other {
		b[i] &^= x
	}
}

func (b setBuilder) size() (taxa int) {
	for _, x := range b {
		taxa += bits.OnesCount8(x)
	}
	return taxa
}

func (s TaxonSet) has(taxon int) bool { return s[taxon/8]&(1<<(taxon%8)) != 0 }

// Size counts the taxa.
func (s TaxonSet) Size() int { return s.common(s) }

func (s TaxonSet) common(other TaxonSet) (taxa int) {
	for i := range len(s) {
		taxa += bits.OnesCount8(s[i] & other[i])
	}
	return taxa
}

func (s TaxonSet) holds(other TaxonSet) bool { return s.common(other) == other.Size() }

func (s TaxonSet) without(other TaxonSet) TaxonSet {
	rest := setBuilder(s)
	rest.exclude(setBuilder(other))
	return TaxonSet(rest)
}

// members lists the taxa in order.
func (s TaxonSet) members() (taxa []int) {
	for i := range len(s) {
		for x := s[i]; x != 0; x &= x - 1 {
			taxa = append(taxa, 8*i+bits.TrailingZeros8(x))
		}
	}
	return taxa
}
