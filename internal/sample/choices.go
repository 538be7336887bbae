package sample

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"isotwig/internal/source"
)

// Choices say how a sample is counted and shown. Documents save them under these JSON names.
type Choices struct {
	BurnIn    BurnIn  `json:"burn_in,omitempty"`
	BestOnly  bool    `json:"best_only,omitempty"` // of each file, only the network with the best score counts
	Rivals    float64 `json:"rivals"`              // gene flow that the reference lacks is drawn above this share
	Threshold float64 `json:"threshold"`           // and a consensus takes it above this one
	Measure   Measure `json:"measure"`

	Inheritance bool `json:"inheritance,omitempty"` // the reference's values are drawn beside the supports

	// The texts of the two figures; "" for drafted ones.
	SupportTitle    string `json:"support_title,omitempty"`
	SupportCaption  string `json:"support_caption,omitempty"`
	OverviewCaption string `json:"overview_caption,omitempty"`
}

// DefaultChoices counts every network.
func DefaultChoices() Choices { return Choices{Rivals: 0.1, Threshold: 0.5, Measure: Clusters} }

// Validate says which choice is out of range.
func (c Choices) Validate() error {
	switch {
	case !(c.Rivals >= 0 && c.Rivals <= 1):
		return fmt.Errorf("the share above which rival origins are drawn must be from 0 to 1, not %g", c.Rivals)
	case !(c.Threshold >= 0 && c.Threshold <= 1):
		return fmt.Errorf("the threshold must be a share from 0 to 1, not %g", c.Threshold)
	case !slices.Contains(Measures, c.Measure):
		return fmt.Errorf("the measure must be clusters, mu, rf or edits, not %q", c.Measure)
	}
	_, err := c.BurnIn.of(0)
	return err
}

// A BurnIn is how much to leave out at the start of each file: a number of networks, a percentage such as "25%", or "".
type BurnIn string

// of returns how many of a file's networks are left out.
func (b BurnIn) of(networks int) (int, error) {
	text, isPercentage := strings.CutSuffix(strings.TrimSpace(string(b)), "%")
	if count, ok := (source.Field{Text: text}).Count(); !isPercentage && (ok || text == "") {
		return count, nil
	}
	percentage, ok := source.Number(strings.TrimSpace(text))
	if !isPercentage || !ok || percentage < 0 || percentage >= 100 {
		return 0, errors.New("the burn-in must be a whole number of networks, or a percentage below 100, as in 500 or 25%")
	}
	return int(math.Floor(percentage*float64(networks)/100 + noise)), nil
}

// noise is what rounding may add to a sum of weights or to an inheritance value.
const noise = 1e-9
