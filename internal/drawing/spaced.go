package drawing

import (
	"regexp"
	"strings"
)

// underscoredWord matches a word with an underscore, without the punctuation around it.
var underscoredWord = regexp.MustCompile(`[^\s(),;:“”]*_(?:[^\s(),;:“”]*[^\s(),;:“”.])?`)

// TaxonWords holds the words with an underscore that are in the names of taxa.
type TaxonWords map[string]bool

// TaxonWords returns those of the networks that were compared, or else of those that are drawn.
func (p *Pair) TaxonWords() TaxonWords {
	words, subjects := make(TaxonWords), p.subjects
	if p.Result != nil {
		subjects = p.Result.Sides
	}
	for _, s := range subjects {
		if s == nil || s.Network == nil {
			continue
		}
		for _, node := range s.Network.Nodes {
			if strings.Contains(node.Label, "_") {
				for _, word := range underscoredWord.FindAllString(node.Label, -1) {
					words[word] = true
				}
			}
		}
	}
	return words
}

// Spaced returns drafted sentences with their taxa as the drawings show them. Any other underscore stays.
func (words TaxonWords) Spaced(text string) string {
	return underscoredWord.ReplaceAllStringFunc(text, func(word string) string {
		if words[word] {
			return strings.ReplaceAll(word, "_", " ")
		}
		return word
	})
}
