package phylonet

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"isotwig/internal/source"
	"isotwig/internal/words"
)

// A Format is a way of writing networks.
type Format string

// The formats that [Parse] reads.
const (
	ENewick Format = "enewick" // extended and Rich Newick, alone or among a program's prose
	Nexus   Format = "nexus"
	BPP     Format = "bpp"
	TreeMix Format = "treemix"
	QPGraph Format = "qpgraph"
)

// readers has the reader of each format, which is in the read_*.go file of its
// name. A new format takes such a file, a line here, and a case in [Detect].
var readers = map[Format]func(*parser) error{
	ENewick: (*parser).readNewick,
	Nexus:   (*parser).readNexus,
	BPP:     (*parser).readBPP,
	TreeMix: (*parser).readTreeMix,
	QPGraph: (*parser).readQPGraph,
}

// ParseError is a fault in a text, with its Line, Column and Cause.
type ParseError = source.Error

// A File is what a text holds.
type File struct {
	Format   Format
	Networks []*Network // at least one
	Notes    []string   // all that was assumed or skipped
	// AddedLeaves counts the leaves that the text does not list. Each stands for a population that
	// a qpGraph file, which holds one network, samples at an inner vertex.
	AddedLeaves int
	// Extents has, for each network, the offsets at which its Newick begins and ends, for reading what a
	// program wrote around it. It is nil unless all the networks are written in Newick.
	Extents [][2]int
}

// Parse reads all the networks in a text. If format is "" it is detected. A
// broken entry among good ones is skipped with a note; otherwise the error is a
// [*ParseError].
func Parse(text string, format Format) (*File, error) {
	if format == "" {
		format = cmp.Or(Detect(text), ENewick)
	}
	read, known := readers[format]
	if !known {
		return nil, &ParseError{Cause: fmt.Sprintf("unknown network format %q", format)}
	}
	if len(text) > 3*source.MaxBytes { // decoding to UTF-8 can triple the size of a file
		return nil, &ParseError{Cause: "larger than the limit of 256 MiB"}
	}
	p := &parser{text: text, line: 1}
	err := read(p)
	if err == nil && len(p.networks) == 0 {
		err = cmp.Or(p.firstFault, source.Faultf(0, "no network was found; in Newick one looks like ((A,B),C);"))
	}
	if err != nil {
		return nil, source.Locate(text, err)
	}
	if len(p.extents) != len(p.networks) || format == TreeMix {
		p.extents = nil
	}
	return &File{format, p.networks, append(p.skipped.All(), p.notes.All()...), p.addedLeaves, p.extents}, nil
}

// A parser holds what all readers share: the text, and the networks and notes so far.
type parser struct {
	text           string
	networks       []*Network
	extents        [][2]int
	nodes          int
	addedLeaves    int
	notes, skipped words.Notes
	firstFault     error
	lineAt, line   int       // the line of one offset, to count on from
	buffer         []mention // reused from one Newick string to the next
}

// lineOf counts from the offset that it was last asked about, so that the notes of a long file take linear time.
func (p *parser) lineOf(at int) int {
	at = min(at, len(p.text))
	if at >= p.lineAt {
		p.line += strings.Count(p.text[p.lineAt:at], "\n")
	} else {
		p.line -= strings.Count(p.text[at:p.lineAt], "\n")
	}
	p.lineAt = at
	return p.line
}

func (p *parser) noteAt(at int, note string) {
	if p.notes.Full() {
		at = p.lineAt
	}
	p.notes.Addf("Line %d: %s.", p.lineOf(at), note)
}

// accept adds a network, or notes why its entry at the offset is skipped. It
// returns the errors that end all reading: those about limits.
func (p *parser) accept(at int, n *Network, err error) error {
	if err == nil {
		p.networks = append(p.networks, n)
		p.nodes += len(n.Nodes)
		return cmp.Or(source.CheckSize(at, len(n.Nodes), len(n.Arcs)), source.CheckSampleSize(at, len(p.networks), p.nodes))
	}
	if fault, ok := errors.AsType[*source.Fault](err); ok && strings.HasPrefix(fault.Cause, "more nodes than") {
		return err
	}
	if p.firstFault == nil {
		p.firstFault = err
	}
	p.skipped.Addf("Line %d: this entry was skipped, because %s.", p.lineOf(at), err)
	return nil
}

// skipOpenComment notes the fault of a comment that runs to the end of the text, if there is one.
func (p *parser) skipOpenComment(at int, fault error) error {
	if fault == nil {
		return nil
	}
	return p.accept(at, nil, fault)
}
