package isocore

import "context"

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
