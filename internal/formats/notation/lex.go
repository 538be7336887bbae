package notation

import (
	"slices"
	"strings"
	"unicode/utf8"

	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// mostTerms bounds the memory of a text, whose brackets are read whole.
const mostTerms = 12_000_000

type lexer struct {
	text      string
	at, count int
	gap       gap
	open      []term         // of the line and of the lists that are not closed yet
	inMatrix  bool           // of LaTeX, where & divides cells
	bulleted  bool           // the line began with a bullet or a number
	prompted  bool           // the line was typed at a console
	answered  bool           // its prompt is one for output, as Out[1] is
	numbered  int            // the last line's number, if it had one
	comments  []source.Field // of the line
}

// links are ordered so that none is the start of a later one. A hyphen is a link too, unless it is within a word.
var links = []struct {
	sign  string
	arrow arrow
}{
	{"<-->", bothWays}, {"<->", bothWays}, {"<=>", bothWays}, {"↔", bothWays}, {"⟷", bothWays}, {"⇄", bothWays}, {"⇔", bothWays},
	{"--->", forward}, {"-->", forward}, {"->", forward}, {"–>", forward}, {"—>", forward}, {"−>", forward},
	{"==>", forward}, {"=>", forward}, {">", forward}, {"→", forward}, {"⟶", forward}, {"⇒", forward}, {"➔", forward}, {"↦", forward},
	{"--|", forward}, {"-|", forward}, {"⊣", forward}, // inhibition
	{"<--", backward}, {"<-", backward}, {"←", backward}, {"⟵", backward},
	{"----", plain}, {"---", plain}, {"--", plain}, {"–", plain}, {"—", plain}, {"−", plain}, {"~", plain}, {"∼", plain},
	{"\uf3d4", plain}, {"\uf3d5", forward}, // Mathematica's own characters
}

// plainByte holds the bytes that never end a word.
var plainByte = func() (table [256]bool) {
	for c := range table {
		table[c] = c > ' ' && !strings.ContainsRune("()[]{},;:=+-<>~$\\&_*", rune(c)) && c != 0xe2 && c != 0xef
	}
	return table
}()

var startsLink = func() (table [256]bool) {
	for _, l := range links {
		table[l.sign[0]] = true
	}
	return table
}()

func linkAt(text string) (length int, a arrow) {
	if !startsLink[text[0]] {
		return 0, plain
	}
	for _, l := range links {
		if text[0] == l.sign[0] && strings.HasPrefix(text, l.sign) {
			return len(l.sign), l.arrow
		}
	}
	return 0, plain
}

var (
	prompt       = lazy.Regexp("^(?:>>>|>> |> |sage:|julia>|\\.\\.\\.\\.:|\\.\\.\\.:? |(?:In|Out) ?\\[\\d*\\](?::=|:|=)|```.*)")
	mermaidLabel = lazy.Regexp(`^\|[^|\n]*\|`)
	bullet       = lazy.Regexp(`^(?:[-*•·–+]|(\d+)[.)])[ \t]`)
)

// beginLine passes over a console's prompt, and the bullet or the number of an item in a list.
func (l *lexer) beginLine(inBrackets bool) {
	for l.at < len(l.text) && (l.text[l.at] == ' ' || l.text[l.at] == '\t') {
		l.at++
	}
	rest := l.text[l.at:min(len(l.text), l.at+200)]
	if rest != "" && strings.IndexByte(">sj.IO`", rest[0]) >= 0 {
		found := prompt().FindString(rest)
		if l.at += len(found); !inBrackets {
			l.prompted, l.answered = found != "", strings.HasPrefix(found, "Out")
		}
	}
	afterDigits := strings.TrimLeft(rest, "0123456789")
	mayBe := strings.HasPrefix(afterDigits, ". ") || strings.HasPrefix(afterDigits, ")") || rest != "" && (rest[0] < '0' || rest[0] > 'z')
	if inBrackets || !mayBe {
		return
	}
	if match := bullet().FindStringSubmatch(rest); match != nil {
		number, isNumbered := source.Field{Text: match[1]}.Count()
		if isNumbered && l.numbered > 0 && number != l.numbered+1 {
			return // so it is no numbering
		}
		l.at, l.bulleted, l.numbered = l.at+len(match[0]), true, number
	}
}

func (l *lexer) more() bool { return l.at < len(l.text) }

// line returns the terms of the next line, which goes on while a bracket is open.
func (l *lexer) line() ([]term, error) {
	l.bulleted, l.prompted, l.answered, l.comments, l.gap = false, false, false, nil, newline
	l.beginLine(false)
	return l.terms(term{}, 0)
}

// terms reads up to the bracket that closes within, or at depth 0 up to the end of the line.
func (l *lexer) terms(within term, depth int) ([]term, error) {
	start := len(l.open)
	for l.skipGap(depth); l.more(); l.skipGap(depth) {
		if l.count++; l.count > mostTerms {
			return nil, source.Faultf(l.at, "the text is longer than the limit of 12 million signs and values; write it as an edge list")
		}
		if depth == 0 && l.text[l.at] == '\n' {
			l.at++
			return l.take(start), nil
		}
		t, closer, err := l.next(l.open[start:])
		switch {
		case err != nil:
			return nil, err
		case closer != 0 && depth == 0:
			return nil, source.Faultf(t.At, "this bracket closes nothing")
		case closer != 0 && closer != ")]}"[strings.IndexByte("([{", within.opener)]:
			return nil, source.Faultf(t.At, "this bracket does not match the %c that it closes", within.opener)
		case closer != 0:
			return l.take(start), nil
		case t.opener != 0:
			if t, err = l.list(t, depth+1); err != nil {
				return nil, err
			}
		}
		l.open = appendDoubling(l.open, t)
	}
	if depth > 0 {
		return nil, source.Faultf(within.At, "this bracket is never closed")
	}
	return l.take(start), nil
}

// take returns the open terms from start on, in a slice of their own.
func (l *lexer) take(start int) []term {
	terms := slices.Clone(l.open[start:])
	l.open = l.open[:start]
	return terms
}

func (l *lexer) list(t term, depth int) (_ term, err error) {
	if depth > source.MaxDepth {
		return t, source.TooDeep(t.At)
	}
	t.items, err = l.terms(t, depth)
	t.kind, t.Text, l.gap = list, l.text[t.At:l.at], 0
	return t, err
}

// skipGap passes over spaces, separators and comments, and records them in l.gap.
func (l *lexer) skipGap(depth int) {
	for l.more() {
		rest := l.text[l.at:]
		switch c := rest[0]; {
		case c == '\n' && depth == 0:
			return
		case c == '\n':
			l.gap |= newline
			l.at++
			l.beginLine(true)
		case c == ',':
			l.pass(1, comma)
		case c == ';':
			l.pass(1, semicolon)
		case c == '$':
			l.pass(1, 0)
		case strings.HasPrefix(rest, "**"): // Markdown's bold
			l.pass(2, 0)
		case c <= ' ' || c == '&' && (depth > 0 || strings.HasPrefix(strings.TrimLeft(rest[1:], " "), "=")):
			l.pass(1, space)
		case c == '.' && l.gap == 0 && (len(rest) == 1 || rest[1] <= ' ' || rest[1] == '$' || rest[1] == '\\'): // after a bracket
			l.pass(1, semicolon)
		case l.isComment(rest):
			comment, _, _ := strings.Cut(rest, "\n")
			l.comments = append(l.comments, source.Field{Text: comment, At: l.at})
			l.pass(len(comment), space)
		case c != '\\' || !l.skipLaTeX():
			return
		}
	}
}

func (l *lexer) pass(length int, g gap) {
	l.at += length
	l.gap |= g
}

// isComment leaves alone a name such as #H1.
func (l *lexer) isComment(rest string) bool {
	if rest[0] != '#' && rest[0] != '%' && rest[0] != '/' || rest[0] == '/' && !strings.HasPrefix(rest, "//") {
		return false
	}
	name := rest[:1+l.wordLength(rest[1:])]
	if strings.Trim(name, "#%/") == "" || rest[0] != '#' {
		return true
	}
	before, after := strings.TrimRight(l.text[:l.at], " \t"), strings.TrimLeft(rest[len(name):], " \t")+"\n"
	afterSign := before != "" && strings.ContainsAny(before[len(before)-1:], "->,:(") || strings.HasSuffix(before, "→")
	linkFollows, _ := linkAt(after)
	return !afterSign && linkFollows == 0 && after[0] != '-'
}

var signs = map[byte]kind{':': colon, '=': equals, '+': plus}

// next reads one term. For an opening bracket it has only its opener, and for a closing one there is none.
func (l *lexer) next(before []term) (t term, closer byte, err error) {
	rest := l.text[l.at:]
	t = term{Field: source.Field{At: l.at}, gap: l.gap}
	length, a := linkAt(rest)
	switch c := rest[0]; {
	case c == '(' || c == '[' || c == '{':
		t.opener, length = c, 1
	case c == ')' || c == ']' || c == '}':
		closer, length = c, 1
	case c == '\\':
		l.gap = 0
		return l.latex(t)
	case length > 0:
		t.kind, t.arrow = link, a
		if len(rest) > length && rest[length] == '|' {
			length += len(mermaidLabel().FindString(rest[length:]))
		}
	case c == '-' && !startsNegative(rest, t, before):
		t.kind, length = link, 1
	case strings.HasPrefix(rest, ":="):
		t.kind, length = equals, 2
	case c == ':' || c == '=' || c == '+':
		t.kind, length = signs[c], 1
	case strings.HasPrefix(rest, "..."), strings.HasPrefix(rest, "…"):
		t.kind, length = ellipsis, 3 // either way
	case strings.HasPrefix(rest, "∅"):
		t.kind, length = list, len("∅")
	default:
		t.Text, t.kind, length = l.name(rest)
	}
	if t.kind != word && t.kind != quoted {
		t.Text = rest[:length]
	}
	l.at, l.gap = l.at+length, 0
	return t, closer, nil
}

// startsNegative tells the sign of a number from a link: in "1 -2" it is a sign, and in "a -2" or "1- 2" a link.
func startsNegative(rest string, t term, before []term) bool {
	if len(rest) < 2 || rest[1] < '0' || rest[1] > '9' {
		return false
	}
	if len(before) == 0 || t.gap&separator != 0 {
		return true
	}
	last := before[len(before)-1]
	return t.gap != 0 && last.isNumber() || !last.isName() && last.kind != list
}

var quotes = [][2]string{{`"`, `"`}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"„", "“"}}

func (l *lexer) name(rest string) (text string, k kind, length int) {
	for _, q := range quotes {
		if rest[0] != q[0][0] || !strings.HasPrefix(rest, q[0]) {
			continue
		}
		inner, _, closed := strings.Cut(rest[len(q[0]):min(len(rest), 1<<12)], q[1])
		if closed && !strings.Contains(inner, "\n") {
			return inner, quoted, len(q[0]) + len(inner) + len(q[1])
		}
	}
	_, first := utf8.DecodeRuneInString(rest)
	length = first + l.wordLength(rest[first:])
	text = rest[:length]
	if strings.Contains(text, "{") {
		text = strings.NewReplacer("{", "", "}", "").Replace(text) // v_{1} is v_1
	}
	return text, word, length
}

// wordLength returns how much of a text continues a word.
func (l *lexer) wordLength(text string) (n int) {
	for n < len(text) {
		if plainByte[text[n]] {
			n++
			continue
		}
		if text[n] <= ' ' || text[n] == ',' {
			return n
		}
		rest := text[n:]
		next := byte(' ')
		if len(rest) > 1 {
			next = rest[1]
		}
		length, _ := linkAt(rest)
		switch c := rest[0]; {
		case length > 0 || strings.HasPrefix(rest, "…"):
			return n
		case c == '_' && next == '{' && strings.Contains(rest[:min(len(rest), 12)], "}"):
			n += strings.IndexByte(rest, '}') + 1
		case c == '_' || c == '*' && next != '*' || c == '&' && plainByte[next] && !l.inMatrix || c >= utf8.RuneSelf:
			n++
		case c == '-' && (plainByte[next] && next != '"' && next != '\'' || next >= utf8.RuneSelf):
			n++
		default:
			return n
		}
	}
	return n
}
