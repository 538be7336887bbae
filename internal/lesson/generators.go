package lesson

import (
	"strings"

	"isotwig/isocore"
)

// A Generator is a permutation, written in cycles.
type Generator struct {
	Text   string
	cycles [][]int
}

func (b *joinedGraph) generators(perms []isocore.Permutation) (all []Generator) {
	for _, p := range perms {
		image := make(map[int]int)
		for _, m := range p {
			image[m.From] = m.To
		}
		var g Generator
		var text []string
		for _, m := range p {
			var cycle []int
			var names []string
			for v, ok := m.From, true; ok; _, ok = image[v] {
				next, pending := image[v]
				if !pending {
					break
				}
				delete(image, v)
				cycle, names, v = append(cycle, v), append(names, b.IDs[v]), next
			}
			if cycle != nil {
				g.cycles, text = append(g.cycles, cycle), append(text, "("+strings.Join(names, " ")+")")
			}
		}
		g.Text = strings.Join(text, "")
		all = append(all, g)
	}
	return all
}

// Shorten cuts a generator's text to a number of characters.
func Shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
