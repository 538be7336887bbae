package compare

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"isotwig/internal/editlist"
	"isotwig/internal/graph"
	"isotwig/internal/quote"
)

// A Report is a result in the form that scripts read. Its JSON fields are promised.
type Report struct {
	Isomorphic          bool         `json:"isomorphic"`
	Mode                Mode         `json:"mode"`
	Engine              string       `json:"engine"`
	Mapping             [][2]string  `json:"mapping"`
	Reason              string       `json:"reason"`
	Notes               []string     `json:"notes"`
	Differences         []Difference `json:"differences"`
	SameSemiDirected    bool         `json:"same_semidirected,omitempty"`
	DifferentAsNetworks bool         `json:"different_as_networks,omitempty"`
	Summary             string       `json:"summary,omitempty"`
	Remarks             []Difference `json:"remarks,omitempty"`
	Edits               []Edit       `json:"edits,omitzero"`
	Fewest              *bool        `json:"fewest,omitempty"`
	Pairing             [][2]string  `json:"pairing,omitzero"`
	Inheritance         []Flow       `json:"inheritance,omitempty"`
	Steps               *Steps       `json:"steps,omitempty"`
	Details             []Detail     `json:"details,omitempty"`
	Matrices            []Matrix     `json:"matrices,omitempty"`
}

// A Difference is a statement with the ids of its nodes.
type Difference struct {
	Text   string   `json:"text"`
	NodesA []string `json:"nodes_a"`
	NodesB []string `json:"nodes_b"`
}

// An Edit is one step from A towards B, with the network that it leaves.
type Edit struct {
	Kind    editlist.Kind `json:"kind"`
	Network string        `json:"network"`
	Difference
}

// A Flow is an arc into a reticulation that both networks have, with its two inheritance values.
type Flow struct {
	Difference
	A         json.Number `json:"a,omitempty"`
	B         json.Number `json:"b,omitempty"`
	Exchanged bool        `json:"exchanged"`
}

// Steps describes the last pair of edges that the Luks engine tried.
type Steps struct {
	EdgeA  []string `json:"edge_a"`
	EdgeB  []string `json:"edge_b"`
	Layers []Layer  `json:"layers"`
}

// A Layer is one of the subgraphs X_r.
type Layer struct {
	Nodes int    `json:"nodes"`
	Order string `json:"order"`
	Swaps bool   `json:"swaps"`
}

// IDs returns the ids of nodes, and never nil.
func IDs(g *graph.Graph, nodes []int) []string {
	ids := make([]string, len(nodes))
	for i, v := range nodes {
		ids[i] = g.ID(v)
	}
	return ids
}

// Report puts a result and its account in terms of ids.
func (r *Result) Report(account Account, notes []string) *Report {
	report := &Report{
		Isomorphic: r.Isomorphic, Mode: r.Options.Mode, Engine: r.Method, SameSemiDirected: r.SameSemiDirected,
		Mapping: r.pairs(r.Mapping), Notes: append([]string{}, notes...), Differences: []Difference{},
		DifferentAsNetworks: r.DifferentAsNetworks,
	}
	for _, f := range account.Flows {
		flow := Flow{r.difference("gene flow "+f.Text, f.Nodes), json.Number(f.Shares[0]), json.Number(f.Shares[1]), f.Exchange != ""}
		report.Inheritance = append(report.Inheritance, flow)
	}
	why := account.Why
	if why == nil {
		if account.EditsSought {
			report.Edits, report.Fewest, report.Pairing = []Edit{}, new(true), report.Mapping
			report.Remarks = r.differences(account.Exchanges())
		}
		return report
	}
	if report.Reason = why.Reason(); r.SameSemiDirected {
		report.Reason = r.Verdict(nil) + " " + report.Reason
	}
	report.Summary = strings.Join(why.Lead, " ")
	report.Differences, report.Remarks = r.differences(why.Statements), r.differences(why.Remarks)
	if why.Edits != nil {
		report.Fewest, report.Pairing = &why.Edits.Fewest, r.pairs(why.Partner)
		for i, e := range why.Edits.Edits {
			report.Edits = append(report.Edits, Edit{e.Kind, why.Edits.Newick(i + 1), r.difference(e.Text, e.Nodes)})
		}
	}
	return report
}

func (r *Result) pairs(partners []int) [][2]string {
	a, b := r.Sides[0].Graph(), r.Sides[1].Graph()
	pairs := make([][2]string, 0, len(partners))
	for v, w := range partners {
		if w >= 0 {
			pairs = append(pairs, [2]string{a.ID(v), b.ID(w)})
		}
	}
	return pairs
}

func (r *Result) difference(text string, nodes [2][]int) Difference {
	return Difference{text, IDs(r.Sides[0].Graph(), nodes[0]), IDs(r.Sides[1].Graph(), nodes[1])}
}

func (r *Result) differences(statements []Statement) (differences []Difference) {
	for _, s := range statements {
		differences = append(differences, r.difference(s.Text, s.Nodes))
	}
	return differences
}

// WriteJSON writes a value on one line, with users' text as it is.
func WriteJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// Write writes the mapping, or else the differences: as JSON if the file's name asks for it, and otherwise as CSV.
func (report *Report) Write(w io.Writer, name string) error {
	if strings.HasSuffix(strings.ToLower(name), ".json") {
		return WriteJSON(w, report)
	}
	rows := [][]string{{"match", "a", "b"}}
	for i, pair := range report.Mapping {
		rows = append(rows, []string{strconv.Itoa(i + 1), pair[0], pair[1]})
	}
	if !report.Isomorphic {
		rows = [][]string{{"difference", "nodes_a", "nodes_b"}}
	}
	for _, d := range report.Differences {
		rows = append(rows, []string{d.Text, strings.Join(d.NodesA, "; "), strings.Join(d.NodesB, "; ")})
	}
	for _, row := range rows {
		for i, cell := range row {
			row[i] = quote.Cell(cell)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
