package generate

import (
	"fmt"
	"strconv"
	"strings"

	"isotwig/internal/source"
)

// ReadNumbers sets the numbers that the request's kind uses from what was typed, and says which is none.
func (r *Request) ReadNumbers(nodes, seed, hybrid, degrees string) (err error) {
	refuse := func(what, must, typed string) error {
		return fmt.Errorf("%s must be %s, not %s", what, must, source.Quote(typed))
	}
	if r.Nodes, err = strconv.Atoi(strings.TrimSpace(nodes)); err != nil {
		return refuse("the number of nodes", "a whole number", nodes)
	}
	if r.Seed, err = strconv.ParseUint(strings.TrimSpace(seed), 10, 64); err != nil {
		return refuse("the seed", "a whole number from 0 up", seed)
	}
	switch r.Kind {
	case "network":
		var isNumber bool
		if r.Hybrid, isNumber = source.Number(strings.TrimSpace(hybrid)); !isNumber {
			return refuse("the hybrid probability", "a number from 0 to 1", hybrid)
		}
	case "degrees":
		r.Sequence = nil
		for word := range strings.FieldsSeq(strings.ReplaceAll(degrees, ",", " ")) {
			degree, err := strconv.Atoi(word)
			if err != nil || degree < 0 {
				return refuse("each degree", "a whole number from 0 up", word)
			}
			r.Sequence = append(r.Sequence, degree)
		}
	}
	return nil
}
