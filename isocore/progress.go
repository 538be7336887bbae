package isocore

import (
	"context"
	"time"
)

type progressKey struct{}

// WithProgress returns a context under which long calls tell how far they are, where that can be known.
// [Classes] counts the graphs in each of its passes over those that have no class yet. [Compare] counts the
// candidates that a search has ruled out at its first choice. Either count may start over, or end early.
// The function is called on the caller's goroutine, at most ten times a second.
func WithProgress(ctx context.Context, tell func(done, total int)) context.Context {
	return context.WithValue(ctx, progressKey{}, tell)
}

var progressInterval = 100 * time.Millisecond

// progressOf returns nil if no one is listening.
func progressOf(ctx context.Context) func(done, total int) {
	tell, _ := ctx.Value(progressKey{}).(func(done, total int))
	if tell == nil {
		return nil
	}
	last := time.Now()
	return func(done, total int) {
		if time.Since(last) >= progressInterval {
			tell(done, total)
			last = time.Now()
		}
	}
}
