package notation

import (
	"slices"
	"strings"

	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

var (
	// A command is a control word, perhaps with an argument that holds no braces, or one of Mathematica's named characters.
	command = lazy.Regexp(`^\\(?:\[(?:Un)?[dD]irectedEdge\]|(begin|end|text\w*|math[a-z]{2,3})\{([^{}]*)\}|[a-zA-Z]+|(?s:.))`)
	columns = lazy.Regexp(`^\{[lcr| ]*\}`)

	latexSpacing = strings.Fields(`\left \right \big \Big \bigl \bigr \Bigl \Bigr \bigg
		\, \; \: \! \( \) \[ \] \quad \qquad \item \hline \noindent`)
	latexLinks = map[string]arrow{
		`\to`: forward, `\rightarrow`: forward, `\longrightarrow`: forward, `\Rightarrow`: forward, `\mapsto`: forward,
		`\leftarrow`: backward, `\gets`: backward, `\leftrightarrow`: bothWays, `\sim`: plain,
		`\[UndirectedEdge]`: plain, `\[DirectedEdge]`: forward,
	}
)

func isMatrixEnvironment(name string) bool {
	return strings.HasSuffix(name, "matrix") || name == "array"
}

// skipLaTeX passes over a command that only spaces or sizes things, and reports whether there was one.
func (l *lexer) skipLaTeX() bool {
	match := command().FindStringSubmatch(l.text[l.at:min(len(l.text), l.at+200)])
	switch {
	case match == nil:
		return false
	case match[0] == `\\`:
		l.pass(2, semicolon)
	case (match[1] == "begin" || match[1] == "end") && !isMatrixEnvironment(match[2]),
		slices.Contains(latexSpacing, match[0]), strings.TrimSpace(match[0]) == `\`:
		l.pass(len(match[0]), space)
	default:
		return false
	}
	return true
}

// latex reads a command that means something. A matrix environment is a pair of square brackets.
func (l *lexer) latex(t term) (_ term, closer byte, err error) {
	match := command().FindStringSubmatch(l.text[l.at:min(len(l.text), l.at+200)])
	if match == nil {
		return t, 0, unexplained(source.Field{Text: `\`, At: l.at})
	}
	t.Text = match[0]
	l.at += len(t.Text)
	a, isLink := latexLinks[t.Text]
	switch {
	case t.Text == `\{` || t.Text == `\lbrace`:
		t.opener = '{'
	case t.Text == `\}` || t.Text == `\rbrace`:
		closer = '}'
	case match[1] == "begin":
		t.opener, l.inMatrix = '[', true
		l.at += len(columns().FindString(l.text[l.at:]))
	case match[1] == "end":
		closer, l.inMatrix = ']', false
	case match[1] != "":
		t.Text = strings.TrimSpace(match[2])
	case isLink:
		t.kind, t.arrow = link, a
	case t.Text == `\emptyset` || t.Text == `\varnothing`:
		t.kind = list
	case strings.HasSuffix(t.Text, "dots"):
		t.kind = ellipsis
	default:
		return t, 0, unexplained(t.Field)
	}
	return t, closer, nil
}
