package isocore

import "context"

type progressKey struct{}

// WithProgress returns a context under which calls tell how far they are, where that can be known. [Classes]
// counts the graphs that have found their class. [Compare] counts the candidates that a search has ruled out
// at its first choice, and may start over or end early. The function is called on the caller's goroutine.
func WithProgress(ctx context.Context, tell func(done, total int)) context.Context {
	return context.WithValue(ctx, progressKey{}, tell)
}

func progressOf(ctx context.Context) func(done, total int) {
	if tell, ok := ctx.Value(progressKey{}).(func(done, total int)); ok && tell != nil {
		return tell
	}
	return func(int, int) {}
}
