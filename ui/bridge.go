package ui

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"
)

// A bridge is the one way from background work back to the widgets.
type bridge struct {
	post    func(func()) // runs a function on the UI thread
	running atomic.Int32 // jobs whose results have not all been handed over
	failed  func(error)
}

func newBridge(post func(func())) *bridge { return &bridge{post: post} }

// A job is a slot for background work, of which only the newest counts.
type job struct {
	cancel context.CancelFunc
	active bool
	slow   bool // it has run long enough to show progress
}

// patience is how long work may take before the window says so.
const patience = 250 * time.Millisecond

// A handover runs a function on the UI thread, unless the job has been superseded.
type handover func(func())

func (j *job) stop() {
	if j.cancel != nil {
		j.cancel()
	}
	*j = job{}
}

// start cancels the job's earlier work and begins new. It calls changed, on the
// UI thread, when the work turns out slow and when it ends.
func (b *bridge) start(j *job, changed func(), work func(context.Context, handover)) {
	j.stop()
	ctx, cancel := context.WithCancel(context.Background())
	j.cancel, j.active = cancel, true
	hand := func(f func()) {
		b.post(func() {
			if ctx.Err() == nil {
				f()
			}
		})
	}
	timer := time.AfterFunc(patience, func() {
		hand(func() {
			j.slow = j.active
			changed()
		})
	})
	b.running.Add(1)
	go func() {
		defer func() {
			timer.Stop()
			if fault := recover(); fault != nil { // a bug of ours must not cost the user's work
				b.post(func() { b.failed(fmt.Errorf("internal error: %v", fault)) })
			}
			hand(func() {
				j.active, j.slow = false, false
				changed()
			})
			b.post(func() { b.running.Add(-1) })
		}()
		work(ctx, hand)
	}()
}
