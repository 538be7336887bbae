package isocore

import (
	"context"
	"runtime"
	"slices"
	"sync/atomic"

	"isotwig/isocore/internal/pieces"
)

// Classes sorts graphs into isomorphism classes. Each class lists its members'
// places in rising order; the largest class comes first, and among equals the one
// with the earliest member. Invariants keep the number of comparisons low,
// and the work is spread over all cores.
func Classes(ctx context.Context, graphs []*Graph, options Options) ([][]int, error) {
	j, err := newJob(ctx, options, graphs...)
	if err != nil {
		return nil, err
	}
	defer j.release()
	if len(graphs) == 0 {
		return nil, ctx.Err()
	}
	parts, solvers := j.split(), make([]pieces.Solver, runtime.GOMAXPROCS(0))
	for i := range solvers {
		solvers[i] = j.newSolver()
	}
	var unverified atomic.Bool
	classes := pieces.Classifier{
		Workers: len(solvers),
		Invariant: func(worker, i, strength int) uint64 {
			if j.stop.Now() {
				return 0
			}
			return parts[i].Invariant(solvers[worker], strength)
		},
		Same: func(worker, first, i int) bool {
			if j.stop.Now() || unverified.Load() {
				return true // the quickest way to the end
			}
			if graphs[first].Nodes != graphs[i].Nodes {
				return false
			}
			image := pieces.Match(parts[first], parts[i], solvers[worker], j.stop)
			if image != nil {
				if _, err := j.verified(first, i, image); err != nil {
					unverified.Store(true)
				}
			}
			return image != nil
		},
		Progress: j.progress,
	}.Classify(len(graphs))
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if unverified.Load() {
		return nil, errUnverified
	}
	slices.SortStableFunc(classes, func(a, b []int) int { return len(b) - len(a) })
	return classes, nil
}
