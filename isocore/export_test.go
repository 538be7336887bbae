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
	j.tuned.NoDescent = true
	return j.compare(ctx, false)
}
