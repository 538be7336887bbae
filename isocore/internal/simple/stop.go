package simple

import (
	"context"
	"sync/atomic"
)

// Stop is a flag that inner loops can afford to read. Once it is set, every
// search gives up as if it had found nothing; whoever started the search must
// therefore look at the context before believing a result.
type Stop struct {
	flag  atomic.Bool
	outer *Stop
}

// Watch returns a Stop that is set when ctx ends, and a function that releases it.
func Watch(ctx context.Context) (*Stop, func() bool) {
	s := new(Stop)
	s.flag.Store(ctx.Err() != nil)
	return s, context.AfterFunc(ctx, s.Set)
}

// Within returns a Stop for a part of the work, which can also be set on its own. It can have no parts itself.
func (s *Stop) Within() *Stop { return &Stop{outer: s} }

// Set tells the work to give up.
func (s *Stop) Set() { s.flag.Store(true) }

// Now reports whether to give up. A nil Stop never does.
func (s *Stop) Now() bool {
	return s != nil && (s.flag.Load() || s.outer != nil && s.outer.flag.Load())
}
