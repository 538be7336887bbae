package lesson

import (
	"fmt"
	"slices"
	"strconv"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/isocore"
)

func colorName(class int) string { return "c" + strconv.Itoa(class+1) }

func classFill(class, classes int) paint.Color {
	return scene.Colorful.Distinct(class, max(classes, 4))
}

// A hue is one colour of a layer's colouring, as the steps show it.
type hue struct {
	name, meaning string
	fill          paint.Color
	on            [][2]int // as in isocore.Layer's Colors
}

// huesOf names the colours of all layers, so that one meaning has one name throughout. It adds to the known meanings.
func (b *joinedGraph) huesOf(layers []isocore.Layer, known *[]string) [][]hue {
	hues := make([][]hue, len(layers))
	meanings := *known
	for i, layer := range layers {
		kinds := make(map[string]int)
		for _, class := range layer.Colors {
			meaning := b.describe(class[0])
			if kinds[meaning]++; kinds[meaning] > 1 {
				meaning += fmt.Sprintf(" (kind %d, by direction, name or triangle)", kinds[meaning])
			}
			if hues[i] = append(hues[i], hue{meaning: meaning, on: class}); !slices.Contains(meanings, meaning) {
				meanings = append(meanings, meaning)
			}
		}
	}
	const fills = 10
	*known = meanings
	for _, layer := range hues {
		slices.SortFunc(layer, func(g, h hue) int { return slices.Index(meanings, g.meaning) - slices.Index(meanings, h.meaning) })
		for i, h := range layer {
			class := slices.Index(meanings, h.meaning)
			layer[i].name, layer[i].fill = colorName(class), classFill(class*7%fills, fills)
		}
	}
	return hues
}

// describe says what the next layer adds at a pair of nodes of one row, or at a node that is paired with itself.
func (b *joinedGraph) describe(pair [2]int) string {
	adjacency, row := b.Adjacency(), b.layer[pair[0]]
	neighborsIn := func(v, row int) (found []int) {
		for _, w := range adjacency.Neighbors(v) {
			if b.layer[w] == row && int(w) != v {
				found = append(found, int(w))
			}
		}
		slices.Sort(found)
		return slices.Compact(found)
	}
	children := 0
	for _, w := range neighborsIn(pair[0], row+1) {
		if slices.Equal(neighborsIn(w, row), slices.Compact([]int{min(pair[0], pair[1]), max(pair[0], pair[1])})) {
			children++
		}
	}
	joined, born := slices.Contains(neighborsIn(pair[0], row), pair[1]), words.Count(children, "new node")
	switch {
	case pair[0] == pair[1]:
		return "has " + born + " to itself"
	case joined && children > 0:
		return "joined by a new edge, and the parents of " + born
	case joined:
		return "joined by a new edge"
	}
	return "the two parents of " + born + " (not joined in X)"
}
