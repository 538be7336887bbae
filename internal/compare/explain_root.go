package compare

import (
	"context"
	"slices"

	"isotwig/internal/editlist"
	"isotwig/phylonet"
)

// Semi-directed networks are drawn with both roots on one taxon, chosen before the edits are known. If an
// edit moves that very taxon, all else seems to move instead. The edits are then told again from another root.

// AccountFromSteadyRoot is Account, with the result that it speaks of: this one, or the same with both networks rooted elsewhere.
func (r *Result) AccountFromSteadyRoot(ctx context.Context, byEdits bool) (*Result, Account, error) {
	account, err := r.Account(ctx, byEdits)
	if err != nil || account.Why == nil || account.Why.Edits == nil || r.Options.Mode != SemiDirected || len(r.Options.Outgroup) > 0 {
		return r, account, err
	}
	list := account.Why.Edits
	if len(list.Edits) > LongList || !list.MovesRoot() {
		return r, account, nil
	}
	other := r.rootedOnSteadyTaxon(list)
	if other == nil {
		return r, account, nil
	}
	again, err := other.Account(ctx, true)
	if err != nil {
		return r, account, err
	}
	if again.Why.Edits != nil && len(again.Why.Edits.Edits) <= len(list.Edits) && !again.Why.Edits.MovesRoot() {
		return other, again, nil
	}
	return r, account, nil
}

// rootedOnSteadyTaxon returns nil if no taxon that stays in place can be the root of both.
func (r *Result) rootedOnSteadyTaxon(list *editlist.List) *Result {
	const mostTried = 50
	steady := list.SteadyLeaves()
	for _, v := range steady[:min(len(steady), mostTried)] {
		other := *r
		for side, leaf := range []int{v, list.Partner[v]} {
			s := r.Sides[side]
			n, err := s.Network.Reroot(slices.IndexFunc(s.Network.Arcs, func(a phylonet.Arc) bool { return a.Child == leaf }))
			if err != nil { // it lies below a reticulation
				other.Sides[side] = nil
				break
			}
			other.Sides[side] = &Subject{
				Source: s.Source, Network: s.Network, NodeOf: s.NodeOf, EdgeOf: s.EdgeOf, Notes: s.Notes, options: s.options,
			}
			other.Sides[side].reroot(n)
		}
		if !slices.Contains(other.Sides[:], nil) {
			return &other
		}
	}
	return nil
}
