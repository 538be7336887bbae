package sample

// A Report is the support in the form that scripts read. Counts are sums of weights, and so whole unless a file gives fractions.
type Report struct {
	Networks  float64        `json:"networks"`
	Same      float64        `json:"same"`
	Branches  []branchReport `json:"branches"`
	Hybrids   []hybridReport `json:"hybrids"`
	Sisters   []sisterReport `json:"sisters"`
	Sentences []string       `json:"sentences"`
	Notes     []string       `json:"notes"`
}

type branchReport struct {
	Taxa        []string `json:"taxa"`
	Count       float64  `json:"count"`
	InReference bool     `json:"in_reference"`
}

type hybridReport struct {
	Taxa        []string `json:"taxa"`
	Count       float64  `json:"count"`
	SameSisters float64  `json:"same_sisters"`
	InReference bool     `json:"in_reference"`
	Inheritance *Spread  `json:"inheritance,omitempty"`
}

type sisterReport struct {
	Hybrid      []string `json:"hybrid"`
	Taxa        []string `json:"taxa"`
	Major       float64  `json:"major"`
	Minor       float64  `json:"minor"`
	Undecided   float64  `json:"undecided"`
	InReference bool     `json:"in_reference"`
	Inheritance *Spread  `json:"inheritance,omitempty"`
}

// Report lists every part. It takes the members that are the reference, and the share above which other hybrids get a sentence.
func (t *Support) Report(same Count, rivals float64, notes []string) *Report {
	r := &Report{
		Networks: rounded(t.Total), Same: rounded(same.Weight), Branches: []branchReport{}, Hybrids: []hybridReport{},
		Sisters: []sisterReport{}, Sentences: append([]string{t.Headline(same)}, t.Sentences(rivals)...),
		Notes: append([]string{}, notes...),
	}
	for _, b := range t.Branches {
		r.Branches = append(r.Branches, branchReport{t.Taxa(b.Taxa), rounded(b.Weight), b.InReference})
	}
	for _, h := range t.Hybrids {
		taxa := t.Taxa(h.Taxa)
		r.Hybrids = append(r.Hybrids, hybridReport{
			taxa, rounded(h.Weight), rounded(h.SameSisters.Weight), h.InReference, h.Inheritance.Spread(),
		})
		for _, s := range h.Sisters {
			r.Sisters = append(r.Sisters, sisterReport{
				taxa, t.Taxa(s.Taxa), rounded(s.As[Major].Weight), rounded(s.As[Minor].Weight), rounded(s.As[Undecided].Weight),
				s.inReference(), s.Inheritance.Spread(),
			})
		}
	}
	return r
}
