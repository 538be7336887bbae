package isocore

import (
	"context"
	"fmt"

	"isotwig/isocore/internal/pieces"
	"isotwig/isocore/internal/search"
	"isotwig/isocore/internal/simple"
)

// A job is one call: its graphs in the engines' form, and the engine chosen.
type job struct {
	reducer
	engine   Engine
	graphs   []*Graph
	simple   []*simple.Graph
	stop     *simple.Stop
	release  func() bool
	progress func(done, total int)

	solver pieces.Solver // one of the two below
	luks   luksSolver
	search search.Engine // for Auto as well as Search
}

func newJob(ctx context.Context, options Options, graphs ...*Graph) (*job, error) {
	j := &job{engine: options.Engine, graphs: graphs, progress: progressOf(ctx)}
	switch j.engine {
	case "":
		j.engine = Auto
	case Auto, Luks, Search:
	default:
		return nil, fmt.Errorf("isocore: unknown engine %q", j.engine)
	}
	size := 0
	for _, g := range graphs {
		if err := g.validate(); err != nil {
			return nil, err
		}
		size += len(g.Edges)
	}
	incidences := make([]incidence, len(graphs))
	j.simple = make([]*simple.Graph, len(graphs))
	simple.Each(len(graphs), size, func(i int) {
		if ctx.Err() != nil {
			return
		}
		incidences[i] = incidenceOf(graphs[i])
		if graphs[i].Colors == nil {
			j.simple[i] = incidences[i].plain()
		}
	})
	for i, g := range graphs {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if j.simple[i] == nil { // in turn, so that the palette hands out the same numbers on every run
			j.simple[i] = j.reduce(g, incidences[i])
		}
		if s := j.simple[i]; j.engine == Luks {
			if v := s.AboveThree(); v >= 0 {
				return nil, &DegreeError{Graph: i, Node: int(v), Degree: s.Degree(v)}
			}
		}
	}
	j.stop, j.release = simple.Watch(ctx)
	j.luks.stop = j.stop
	j.search = search.Engine{Luks: j.engine == Auto, BothWays: true, Stop: j.stop, Progress: j.progress}
	j.solver = &j.search
	if j.engine == Luks {
		j.solver = &j.luks
	}
	return j, nil
}

// newSolver returns one that shares nothing with the job's own, for another goroutine.
func (j *job) newSolver() pieces.Solver {
	if j.engine == Luks {
		return &luksSolver{stop: j.stop}
	}
	return &search.Engine{Luks: j.engine == Auto, Stop: j.stop}
}

// split takes the graphs apart. The Luks engine is the paper alone, so it folds no trees.
func (j *job) split() []*pieces.Pieces {
	return pieces.Split(j.simple, &j.palette, j.engine != Luks)
}

// verified converts and checks a mapping from graph a to graph b.
func (j *job) verified(a, b int, image []int32) ([]int, error) {
	mapping := make([]int, len(image))
	for v, w := range image {
		mapping[v] = int(w)
	}
	if !verify(j.graphs[a], j.graphs[b], mapping) {
		return nil, errUnverified
	}
	return mapping, nil
}
