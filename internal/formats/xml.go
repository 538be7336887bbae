package formats

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"isotwig/internal/source"
)

func newXMLDecoder(text string) *xml.Decoder {
	d := xml.NewDecoder(strings.NewReader(text))
	d.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // the text is UTF-8 by now
	d.Entity = xml.HTMLEntity
	return d
}

func hasRoot(name string) func(string) bool {
	return func(text string) bool {
		if !strings.HasPrefix(strings.TrimSpace(text), "<") {
			return false
		}
		for d := newXMLDecoder(text[:min(len(text), 1<<16)]); ; {
			token, err := d.RawToken()
			if start, ok := token.(xml.StartElement); ok || err != nil {
				return start.Name.Local == name
			}
		}
	}
}

// An element is an open XML element.
type element struct {
	xml.StartElement
	at   int
	text []byte // the characters directly inside it, once it ends
}

func (e *element) get(name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// need returns an attribute that must be there.
func (e *element) need(b *builder, name string) source.Field {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return source.Field{Text: a.Value, At: e.at}
		}
	}
	b.fail(source.Faultf(e.at, "this <%s> has no %s", e.Name.Local, name))
	return source.Field{}
}

// walkXML streams through the text, and calls start and end for each element.
func walkXML(text string, start, end func(e *element) error) error {
	d := newXMLDecoder(text)
	var open []*element
	for {
		at := int(d.InputOffset())
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			if strings.Contains(syntax.Msg, "unexpected EOF") {
				return source.Faultf(len(text), "the XML ends too soon; the file may be cut short")
			}
			return source.Faultf(int(d.InputOffset()), "the XML is damaged: %s", syntax.Msg)
		}
		switch t := token.(type) {
		case xml.StartElement:
			if open = append(open, &element{StartElement: t, at: at}); len(open) > source.MaxDepth {
				return source.TooDeep(at)
			}
			err = start(open[len(open)-1])
		case xml.EndElement:
			err = end(open[len(open)-1])
			open = open[:len(open)-1]
		case xml.CharData:
			if len(open) > 0 && len(open[len(open)-1].text) < 1<<12 {
				open[len(open)-1].text = append(open[len(open)-1].text, t...)
			}
		case nil:
			err = source.Faultf(at, "the XML cannot be read: %v", err)
		}
		if err != nil {
			return err
		}
	}
}

func escapeXML(s string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(s)) // a Builder cannot fail
	return out.String()
}
