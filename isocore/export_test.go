package isocore

import (
	"context"

	"isotwig/isocore/internal/pieces"
)

// CompareWithoutDescent is Auto without its greedy descent, which would
// otherwise answer most small cases before Luks' algorithm is reached.
func CompareWithoutDescent(ctx context.Context, a, b *Graph) (Result, error) {
	j, err := newJob(ctx, Options{}, a, b)
	if err != nil {
		return Result{}, err
	}
	defer j.release()
	j.search.NoDescent = true
	return j.compare(ctx, false)
}

// CompareCountingWork is Compare under Auto, and also returns the steps that the
// search and Luks' algorithm took. Once they pass limit it gives up, and the
// result means nothing.
func CompareCountingWork(ctx context.Context, a, b *Graph, limit int) (Result, int, error) {
	j, err := newJob(ctx, Options{Engine: Auto}, a, b)
	if err != nil {
		return Result{}, 0, err
	}
	defer j.release()
	j.search.MaxWork, j.search.BothWays = limit, false
	result, err := j.compare(ctx, false)
	return result, j.search.Work(), err
}

// TellEveryStep lifts the limit on how often progress is told, until restore is called.
func TellEveryStep() (restore func()) {
	before := progressInterval
	progressInterval = 0
	return func() { progressInterval = before }
}

// Invariants returns those of all strengths for each graph. They can be compared only within one call, which numbers the colours.
func Invariants(ctx context.Context, graphs ...*Graph) (all [][pieces.InvariantStrengths]uint64) {
	j, _ := newJob(ctx, Options{}, graphs...)
	defer j.release()
	all = make([][pieces.InvariantStrengths]uint64, len(graphs))
	for i, parts := range j.split() {
		for strength := range all[i] {
			all[i][strength] = parts.Invariant(j.solver, strength)
		}
	}
	return all
}
