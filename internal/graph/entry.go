package graph

// An Entry is what a program's output says about one of its networks. Documents save it under these JSON names.
type Entry struct {
	Weight *float64 `json:"weight,omitempty"` // how much it counts in a sample; nil for 1
	Score  Score    `json:"score,omitzero"`
	Role   Role     `json:"role,omitempty"`
}

// A Score says how well a network fits the data. The zero value is no score.
type Score struct {
	Name        string  `json:"name"` // in the program's own words
	Value       float64 `json:"value"`
	LowIsBetter bool    `json:"low_is_better,omitempty"`
}

// LogPosterior names the score of a draw from a Bayesian analysis.
const LogPosterior = "log posterior"

// Beats reports whether a score is better than another of its kind, or than none.
func (s Score) Beats(other Score) bool {
	if s.Name != other.Name || s.Name == "" {
		return other.Name == "" && s.Name != ""
	}
	return s.Value != other.Value && s.Value < other.Value == s.LowIsBetter
}

// A Role says why a network is in a program's output.
type Role string

// The roles. Only results are members of a sample.
const (
	Result     Role = ""
	Repeat     Role = "repeat"     // of a result, such as the best one above a list of all runs
	Start      Role = "start"      // of a search
	Summarised Role = "summarised" // a step of a chain whose topologies the file goes on to list with their counts
)
