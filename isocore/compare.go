package isocore

import (
	"context"
	"errors"

	"isotwig/isocore/internal/pieces"
	"isotwig/isocore/internal/simple"
)

// A Result is the answer of a comparison.
type Result struct {
	Isomorphic bool
	// Mapping sends node v of the first graph to node Mapping[v] of the second.
	Mapping []int
	// Method names the engine or, under Auto, what settled the question: "search" if
	// that had to branch, else "luks", else "groups" for cells of at most four nodes
	// and those that hang on them, and else "refinement" for the shortcuts before all of these.
	Method string
	// Layer is the furthest layer that Luks' algorithm reached before it ran out
	// of candidates. It is 0 if that is not how the graphs were told apart.
	Layer int
	// Attempts lists the pairs of edges that were tried, under [Options.Trace].
	Attempts []Attempt
}

// Compare decides whether a and b are isomorphic.
func Compare(ctx context.Context, a, b *Graph, options Options) (Result, error) {
	j, err := newJob(ctx, options, a, b)
	if err != nil {
		return Result{}, err
	}
	defer j.release()
	return j.compare(ctx, options.Trace)
}

// CompareRooted decides whether some isomorphism takes rootA to rootB. The Luks
// engine then joins the roots, and needs one run in place of one for each edge.
func CompareRooted(ctx context.Context, a, b *Graph, rootA, rootB int, options Options) (Result, error) {
	j, err := newJob(ctx, options, a, b)
	if err != nil {
		return Result{}, err
	}
	defer j.release()
	if rootA < 0 || rootA >= a.Nodes || rootB < 0 || rootB >= b.Nodes {
		return Result{}, errors.New("isocore: a root is not a node of its graph")
	}
	colorA, colorB := &j.simple[0].Color[rootA], &j.simple[1].Color[rootB]
	if *colorA != *colorB {
		return Result{Method: j.method()}, nil
	}
	*colorA, *colorB = simple.Root, simple.Root
	return j.compare(ctx, options.Trace)
}

func (j *job) compare(ctx context.Context, trace bool) (Result, error) {
	var result Result
	var image []int32
	if a, b := j.graphs[0], j.graphs[1]; a.Nodes == b.Nodes && len(a.Edges) == len(b.Edges) {
		parts := j.split()
		if trace {
			j.record(parts, &result.Attempts)
		}
		image = pieces.Match(parts[0], parts[1], j.solver, j.stop)
	}
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	result.Method = j.method()
	if image == nil {
		result.Layer = max(j.luks.deepest, j.search.Deepest)
		return result, nil
	}
	mapping, err := j.verified(0, 1, image)
	if err != nil {
		return Result{}, err
	}
	result.Isomorphic, result.Mapping = true, mapping
	return result, nil
}

func (j *job) method() string {
	switch {
	case j.engine != Auto:
		return string(j.engine)
	case j.search.Branched:
		return string(Search)
	case j.search.UsedLuks:
		return string(Luks)
	case j.search.UsedSmallCells:
		return "groups"
	}
	return "refinement"
}
