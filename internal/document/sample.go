package document

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/sample"
	"isotwig/phylonet"
)

// The views in which a document with a sample can open, besides the panes.
const (
	SupportView  = "support"
	OverviewView = "overview"
)

// The references that can be worked out from a sample.
const (
	Consensus = "consensus"
	Commonest = "commonest"
)

// A Derivation says how a reference was worked out. It can be compared with ==.
type Derivation struct {
	Kind    string // "" for any other graph
	origin  *Origin
	choices string
}

// Derivation returns that of a reference which is worked out now from the sample of a pane.
func (d Document) Derivation(kind string, side int) Derivation {
	c := d.Sampling
	return Derivation{kind, d.Panes[side].Origin, fmt.Sprint(c.BurnIn, c.BestOnly, c.Threshold, d.Settings())}
}

// IsSample reports whether the pane's files hold several results.
func (p Pane) IsSample() bool { return p.Origin != nil && p.Origin.Members > 1 }

// Heading names what a pane shows, for a window that has the number beside it. It adds what the file says about that graph.
func (p Pane) Heading() string {
	if p.Origin == nil || p.Origin.Files == nil {
		return p.Title
	}
	heading := p.Title
	file, place := p.Origin.Place(p.Index)
	if len(p.Origin.Files) == 1 && len(file.Graphs) > 1 {
		heading = p.Origin.Title
	}
	if len(file.Graphs) > 1 && p.Graph != nil && p.Graph.Name != "" {
		heading += ": " + p.Graph.Name
	}
	if strings.HasSuffix(p.Title, editedSuffix) && !strings.Contains(heading, editedSuffix) {
		heading += editedSuffix
	}
	if score := sample.ScoreText(file.Entry(place).Score); score != "" && !strings.HasSuffix(p.Title, editedSuffix) {
		heading += " (" + score + ")"
	}
	return heading
}

// SampleSide returns the pane that is summed up, if there is one. Of two samples it is the larger, and else B.
// What the other pane shows is the reference.
func (d Document) SampleSide() (side int, is bool) {
	a, b := d.Panes[0], d.Panes[1]
	if b.IsSample() && (!a.IsSample() || a.Origin.Members <= b.Origin.Members) {
		return 1, true
	}
	return 0, a.IsSample()
}

// A savedSample has its networks in Newick, which takes a quarter of the room of a savedPane.
type savedSample struct {
	Title        string      `json:"title"`
	SemiDirected bool        `json:"semidirected,omitempty"`
	Files        []savedFile `json:"files"`
}

type savedFile struct {
	Name     string         `json:"name"`
	Skipped  int            `json:"skipped,omitempty"`
	Networks []savedNetwork `json:"networks"`
}

type savedNetwork struct {
	Newick    string     `json:"newick,omitempty"`
	Graph     *savedPane `json:"graph,omitempty"` // in place of a Newick that would not give the network back
	Name      string     `json:"name,omitempty"`
	Admixture bool       `json:"admixture,omitempty"`
	graph.Entry
}

// A savedMember says which graph of which sample a pane was showing. Both count from 0.
type savedMember struct {
	Sample int `json:"sample"`
	Index  int `json:"index"`
}

// keepSamples saves each sample of networks once, though both panes may show it.
func (s *savedDocument) keepSamples(d Document) {
	var origins []*Origin
	for side, saved := range [2]*savedPane{s.A, s.B} {
		p := d.Panes[side]
		if saved == nil || !p.IsSample() || p.Graph.Kind != graph.Network && d.Settings().Mode == compare.Graphs {
			continue
		}
		if !slices.Contains(origins, p.Origin) {
			origins, s.Samples = append(origins, p.Origin), append(s.Samples, saveSample(p.Origin))
		}
		saved.Member, s.Sampling, s.View = &savedMember{slices.Index(origins, p.Origin), p.Index}, &d.Sampling, d.OpensWith
		if derived := d.Panes[1-side].Derived; derived.Kind != "" && derived == d.Derivation(derived.Kind, side) {
			[2]*savedPane{s.A, s.B}[1-side].Derived = derived.Kind
		}
	}
}

func saveSample(o *Origin) savedSample {
	s := savedSample{Title: o.Title, SemiDirected: o.SemiDirected}
	for _, f := range o.Files {
		file := savedFile{Name: filepath.Base(f.Name), Skipped: f.Skipped, Networks: make([]savedNetwork, len(f.Graphs))}
		isNamesake := func(other sample.File) bool { return other.Name != f.Name && filepath.Base(other.Name) == file.Name }
		if slices.ContainsFunc(o.Files, isNamesake) {
			file.Name = f.Name
		}
		for i, g := range f.Graphs {
			file.Networks[i] = saveNetwork(g)
			file.Networks[i].Entry = f.Entry(i)
		}
		s.Files = append(s.Files, file)
	}
	return s
}

func saveNetwork(g *graph.Graph) savedNetwork {
	if n, err := g.AsNetwork(); err == nil && g.Kind == graph.Network && g.Positions == nil {
		s := savedNetwork{Newick: n.Newick(), Name: g.Name, Admixture: g.Admixture}
		if again, err := s.parse(); err == nil && len(again.Arcs) == len(n.Arcs) && again.Newick() == s.Newick {
			return s
		}
	}
	return savedNetwork{Graph: savePane(Pane{Graph: g})}
}

func (s savedNetwork) parse() (*phylonet.Network, error) {
	file, err := phylonet.Parse(s.Newick, phylonet.ENewick)
	if err != nil {
		return nil, errors.New(err.Error()) // its line and column are not those of the document
	}
	if len(file.Networks) > 1 {
		return nil, errors.New("it holds several networks")
	}
	return file.Networks[0], nil
}

func (s savedNetwork) load() (*graph.Graph, error) {
	if !slices.Contains([]graph.Role{graph.Result, graph.Repeat, graph.Start, graph.Summarised}, s.Role) {
		return nil, fmt.Errorf("the role %q is unknown", s.Role)
	}
	if s.Graph != nil {
		p, err := s.Graph.load()
		return p.Graph, err
	}
	n, err := s.parse()
	if err != nil {
		return nil, err
	}
	n.Name = s.Name
	g := graph.FromNetwork(n)
	g.Admixture = s.Admixture
	return g, nil
}

func (s savedSample) load() (*Origin, error) {
	files := make([]sample.File, len(s.Files))
	for i, f := range s.Files {
		files[i] = sample.File{Name: f.Name, Skipped: max(f.Skipped, 0)}
		for number, network := range f.Networks {
			g, err := network.load()
			if err != nil {
				return nil, fmt.Errorf("in network %d of %s, %w", number+1, f.Name, err)
			}
			files[i].Graphs, files[i].Entries = append(files[i].Graphs, g), append(files[i].Entries, network.Entry)
		}
		if files[i].Results() == nil {
			return nil, fmt.Errorf("%s has no network that counts", f.Name)
		}
	}
	return Origin{Title: s.Title, SemiDirected: s.SemiDirected}.holding(files...), nil
}

func (s *savedDocument) loadSamples(d *Document) (err error) {
	origins := make([]*Origin, len(s.Samples))
	for i, saved := range s.Samples {
		if origins[i], err = saved.load(); err != nil {
			return err
		}
	}
	for side, pane := range [2]*savedPane{s.A, s.B} {
		if pane == nil || pane.Member == nil {
			continue
		}
		m := pane.Member
		if m.Sample < 0 || m.Sample >= len(origins) || m.Index < 0 || m.Index >= len(origins[m.Sample].Graphs) {
			return fmt.Errorf("graph %s is a member of no sample", compare.Letters[side])
		}
		d.Panes[side].Origin, d.Panes[side].Index = origins[m.Sample], m.Index
	}
	if d.OpensWith = s.View; !slices.Contains([]string{"", SupportView, OverviewView, ExerciseView}, s.View) {
		return fmt.Errorf("the view %q is unknown", s.View)
	}
	if s.Sampling != nil {
		d.Sampling = *s.Sampling
	}
	for side, pane := range [2]*savedPane{s.A, s.B} {
		if pane == nil || pane.Derived == "" {
			continue
		}
		if pane.Derived != Consensus && pane.Derived != Commonest {
			return fmt.Errorf("graph %s is derived as %q, which is unknown", compare.Letters[side], pane.Derived)
		}
		d.Panes[side].Derived = d.Derivation(pane.Derived, 1-side)
	}
	return d.Sampling.Validate()
}
