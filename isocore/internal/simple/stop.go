package simple

import (
	"context"
	"sync"
	"sync/atomic"
)

// Stop is a flag that inner loops can afford to read. Once it is set, every
// search gives up as if it had found nothing; whoever started the search must
// therefore look at the context before believing a result.
type Stop struct{ flag atomic.Bool }

// Watch returns a Stop that is set when ctx ends, and a function that releases it.
func Watch(ctx context.Context) (*Stop, func() bool) {
	s := new(Stop)
	s.flag.Store(ctx.Err() != nil)
	return s, context.AfterFunc(ctx, func() { s.flag.Store(true) })
}

// Now reports whether to give up. A nil Stop never does.
func (s *Stop) Now() bool { return s != nil && s.flag.Load() }

// Both calls do(0) and do(1), side by side if size says that this pays.
func Both(size int, do func(side int)) {
	if size < 4096 {
		do(0)
		do(1)
		return
	}
	var wg sync.WaitGroup
	wg.Go(func() { do(1) })
	do(0)
	wg.Wait()
}
