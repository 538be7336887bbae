package sample

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Values are the inheritance values that the members give one arc.
type Values struct {
	values     []weighted
	lastMember int
}

type weighted struct{ value, weight float64 }

// add takes a member's value, if it has one. Of several from one member the least stays.
func (v *Values) add(member int, value, weight float64) {
	switch last := len(v.values) - 1; {
	case math.IsNaN(value) || math.IsInf(value, 0) || weight == 0:
	case last >= 0 && v.lastMember == member:
		v.values[last].value = min(v.values[last].value, value)
	default:
		v.values, v.lastMember = append(v.values, weighted{value, weight}), member
	}
}

func (v *Values) mean() float64 {
	var sum, total float64
	for _, x := range v.values {
		sum, total = sum+x.value*x.weight, total+x.weight
	}
	return sum / total
}

// A Spread is the median of some values, and the range of the middle 95%.
type Spread struct {
	Median float64 `json:"median"`
	Low    float64 `json:"low"`
	High   float64 `json:"high"`
}

// Spread returns nil if there are no values. Whole weights count as so many copies, and quantiles are interpolated
// as R and Julia do by default. With other weights a quantile is the first value at which they add up to it.
func (v *Values) Spread() *Spread {
	if v.values == nil {
		return nil
	}
	sorted := slices.SortedFunc(slices.Values(v.values), func(a, b weighted) int { return cmp.Compare(a.value, b.value) })
	upTo, total, whole := make([]float64, len(sorted)), 0.0, true
	for i, x := range sorted {
		total, whole = total+x.weight, whole && x.weight == math.Trunc(x.weight)
		upTo[i] = total
	}
	reaching := func(weight float64) float64 {
		return sorted[min(sort.SearchFloat64s(upTo, weight), len(sorted)-1)].value
	}
	quantile := func(share float64) float64 {
		if !whole {
			return rounded(reaching((share - noise) * total))
		}
		place, fraction := math.Modf(share * (total - 1))
		return rounded((1-fraction)*reaching(place+1) + fraction*reaching(place+2))
	}
	return &Spread{quantile(0.5), quantile(0.025), quantile(0.975)}
}
