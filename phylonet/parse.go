package phylonet

import (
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

// ParseError is a fault in a text, with its Line, Column and Cause.
type ParseError = source.Error

// A File is what a text holds.
type File struct {
	Format   Format
	Networks []*Network // at least one
	Notes    []string   // all that was assumed or skipped
}

// Detect returns the format that text appears to be in, or "" if it shows the
// signs of none.
func Detect(text string) Format {
	head := text[:min(len(text), 1<<16)]
	lower := strings.ToLower(strings.TrimSpace(head))
	switch {
	case strings.HasPrefix(lower, "#nexus") || strings.Contains(lower, "\n#nexus") || strings.HasPrefix(lower, "begin ") && strings.Contains(lower, "end;"):
		return Nexus
	case strings.Contains(lower, "species&tree") || strings.Contains(lower, "tau-parent") && !strings.Contains(lower, "#"):
		return BPP
	case looksLikeTreeMix(text):
		return TreeMix
	case looksLikeQPGraph(head):
		return QPGraph
	}
	for line := range source.Lines(text) {
		if line.At > len(head) {
			break
		}
		t := strings.TrimSpace(line.Text)
		if t[0] == '(' && strings.ContainsAny(t, ",#:") || t == "(" || t[0] != '#' && strings.Contains(t, "(") && strings.Contains(t, ",") && endsLikeNewick(t) {
			return ENewick
		}
	}
	return ""
}

func endsLikeNewick(line string) bool {
	line = strings.TrimSuffix(line, `"`) // as R prints it
	end := strings.LastIndexByte(line, ';')
	closing := strings.LastIndexByte(line[:max(end, 0)], ')')
	return closing >= 0 && !strings.ContainsAny(line[closing:end], " ,;") && !strings.Contains(line[:strings.IndexByte(line, '(')], ";") &&
		(end == len(line)-1 || strings.Contains(line, "(("))
}

// Parse reads all the networks in a text. If format is "" it is detected. A
// broken entry among good ones is skipped with a note; otherwise the error is a
// [*ParseError].
func Parse(text string, format Format) (*File, error) {
	if format == "" {
		format = Detect(text)
	}
	if format == "" {
		format = ENewick
	}
	p := &parser{text: text, line: 1}
	read, ok := map[Format]func() error{
		ENewick: p.newickFile, Nexus: p.nexusFile, BPP: p.bppFile, TreeMix: p.treeMixFile, QPGraph: p.qpGraphFile,
	}[format]
	if !ok {
		return nil, &ParseError{Cause: fmt.Sprintf("unknown network format %q", format)}
	}
	if len(text) > 3*source.MaxBytes {
		return nil, &ParseError{Cause: "larger than the limit of 256 MiB"}
	}
	err := read()
	if err == nil && len(p.networks) == 0 {
		if err = p.firstFault; err == nil {
			err = source.Faultf(0, "no network was found; in Newick one looks like ((A,B),C);")
		}
	}
	if err != nil {
		return nil, source.Locate(text, err)
	}
	return &File{format, p.networks, append(p.skipped.All(), p.notes.All()...)}, nil
}

type parser struct {
	text           string
	networks       []*Network
	nodes          int
	notes, skipped words.Notes
	firstFault     error
	lineAt, line   int // the line of one offset, to count on from
	buffer         []mention
}

func (p *parser) lineOf(at int) int {
	at = min(at, len(p.text))
	p.line += strings.Count(p.text[min(at, p.lineAt):at], "\n") - strings.Count(p.text[at:max(at, p.lineAt)], "\n")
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
		p.networks, p.nodes = append(p.networks, n), p.nodes+len(n.Nodes)
		return source.CheckSize(at, p.nodes, len(n.Arcs))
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

func (p *parser) scanAt(at, end int) (*scanner, error) {
	s := &scanner{text: p.text[:end], at: at, mentions: p.buffer[:0]}
	if p.buffer == nil { // growing to the size of a large network would triple its memory
		first, _, _ := strings.Cut(s.text[at:], ";")
		s.mentions = make([]mention, 0, min(source.MaxNodes+1, strings.Count(first, "(")+strings.Count(first, ",")+1))
	}
	err := s.scan()
	p.buffer = s.mentions
	return s, err
}

// newickFile reads networks that open a line, or follow a name on it, and passes over prose.
func (p *parser) newickFile() error {
	if name, ok := strings.CutSuffix(strings.TrimSpace(p.text), ";"); ok && name != "" && !strings.ContainsAny(name, "(),;\n") {
		return p.onlyNewick(0, dialect{})
	}
	prose, copies := 0, 0
	for at, midLine := 0, false; ; {
		skip := scanner{text: p.text, at: at}
		if err := skip.blank(nil); err != nil || skip.at == len(p.text) {
			if err = p.danglingComment(skip.at, err); err != nil {
				return err
			}
			break
		}
		midLine = midLine && !strings.Contains(p.text[at:skip.at], "\n")
		at = skip.at
		var err error
		if p.text[at] == '(' {
			if at, err = p.newickEntry(at, "", !midLine); err != nil {
				return err
			}
			midLine = true
			continue
		}
		line := skip.restOfLine()
		name, _, hasParenthesis := strings.Cut(line, "(")
		switch {
		case strings.HasPrefix(line, "Dendroscope:"):
			copies++
		case hasParenthesis && line[0] != '#' && endsLikeNewick(strings.TrimSpace(line)):
			if at, err = p.namedEntry(at, name); err != nil {
				return err
			}
			midLine = true
			continue
		case !midLine:
			prose++
		}
		at += len(line)
	}
	if copies > 0 {
		p.notes.Addf("Skipped %s, which repeats the network above it.", words.Count(copies, "\"Dendroscope:\" line"))
	}
	if prose > 0 {
		p.notes.Addf("Skipped %s of text between the networks.", words.Count(prose, "line"))
	}
	return nil
}

func (p *parser) danglingComment(at int, err error) error {
	if err == nil {
		return nil
	}
	return p.accept(at, nil, err)
}

// namedEntry reads a network that follows other text on its line.
func (p *parser) namedEntry(at int, prefix string) (int, error) {
	start := at + len(prefix)
	name := strings.TrimRight(prefix, " \t=:\"")
	if name == prefix && !strings.HasSuffix(name, "]") || strings.ContainsAny(name, ")") || strings.HasSuffix(name, ",") {
		fault := source.Faultf(at, "%s stands before the opening parenthesis", source.Quote(prefix))
		return p.afterSemicolon(start), p.accept(at, nil, fault)
	}
	return p.newickEntry(start, name, true)
}

// newickEntry reads the network at an offset and returns where to go on. If it is
// not sure to be one, only a complete network counts, and the rest is prose.
func (p *parser) newickEntry(at int, name string, sure bool) (int, error) {
	s, err := p.scanAt(at, len(p.text))
	if err == nil && !s.closed && (len(s.mentions) < 3 || strings.Contains(s.mentions[0].label, " ")) {
		err = source.Faultf(at, "this is no network that ends in \";\"")
		return s.at, p.accept(at, nil, err)
	}
	if !sure && (err != nil || !s.closed) && !strings.HasPrefix(p.text[at:], "((") {
		s.at = at
		if line := s.restOfLine(); strings.Contains(line, " ") && !strings.HasSuffix(line, ";") {
			return at + len(line), nil
		}
	}
	if err != nil {
		return p.afterSemicolon(max(at, s.at)), p.accept(at, nil, err)
	}
	n, err := p.assemble(s, dialect{})
	if err == nil {
		n.Name = name
	}
	return max(s.at, at+1), p.accept(at, n, err)
}

func (p *parser) afterSemicolon(at int) int {
	if n := strings.IndexByte(p.text[at:], ';'); n >= 0 {
		return at + n + 1
	}
	return len(p.text)
}

// onlyNewick reads the one network at an offset, which has to be sound.
func (p *parser) onlyNewick(at int, d dialect) error {
	s, err := p.scanAt(at, len(p.text))
	if err != nil {
		return err
	}
	n, err := p.assemble(s, d)
	if err != nil {
		return err
	}
	return p.accept(at, n, nil)
}
