package search

// Both ways at once. The search prunes by the automorphisms of the right graph, so it is quick
// if that is the more symmetric one, and which one is cannot be known beforehand. So a search
// that has met failures starts a second one, from B to A, on another core.
//
// If either proves that the graphs differ, that is the answer. If they find mappings, the one that
// took fewer steps wins. Steps are counted alike on every run and machine, and so the mapping is the same.

import (
	"math"
	"sync/atomic"

	"isotwig/isocore/internal/simple"
)

// A second search is worth starting after this many failed tries, and this much work.
const (
	contestFailures = 3
	contestWork     = 10_000
)

// A contestant is one of the two searches.
type contestant struct {
	engine   Engine
	rival    *contestant
	start    func() // starts the rival; nil once that is done
	failures int    // until then
	steps    atomic.Int64
	beaten   atomic.Int64 // the steps beyond which it cannot win
	image    []int32
}

func (e *Engine) newContestant() *contestant {
	c := &contestant{engine: Engine{Luks: e.Luks, Stop: e.Stop.Within(), NoDescent: e.NoDescent, MaxWork: e.MaxWork}}
	c.engine.contestant = c
	c.beaten.Store(math.MaxInt64)
	return c
}

// matchBothWays is Match for graphs on which the search may backtrack.
func (e *Engine) matchBothWays(a, b *simple.Graph) []int32 {
	forward, backward := e.newContestant(), e.newContestant()
	forward.rival, backward.rival = backward, forward
	forward.engine.Progress = e.Progress
	backward.engine.noInvariants = true // they would be the same both ways
	var findings *Findings              // as they stood before they could depend on the machine
	wait := func() {}
	forward.start = func() {
		findings = new(forward.engine.Findings)
		backward.engine.otherWork = forward.engine.Work()
		wait = simple.Background(func() { backward.run(b, a) })
	}
	func() {
		defer func() { wait() }()
		forward.run(a, b)
	}()

	if findings == nil {
		findings = &forward.engine.Findings
	}
	e.add(*findings)
	if backward.image != nil && (forward.image == nil || backward.engine.Work() < forward.engine.Work()) {
		e.otherWork += backward.engine.Work()
		return simple.Inverse(backward.image)
	}
	e.otherWork += forward.engine.Work()
	return forward.image
}

func (c *contestant) run(from, to *simple.Graph) {
	c.image = c.engine.match(from, to)
	switch {
	case c.image != nil:
		c.rival.beaten.Store(int64(c.engine.Work()))
		c.rival.stopIfBeaten()
	case !c.engine.Stop.Now():
		c.rival.engine.Stop.Set()
	}
}

// report tells how far the search has come.
func (c *contestant) report() {
	c.steps.Store(int64(c.engine.Work()))
	c.stopIfBeaten()
}

func (c *contestant) stopIfBeaten() {
	if c.steps.Load() > c.beaten.Load() {
		c.engine.Stop.Set()
	}
}

// noteFailureInContest starts the second search, if it is time.
func (e *Engine) noteFailureInContest() {
	c := e.contestant
	if c == nil || c.start == nil {
		return
	}
	c.failures++
	if c.failures >= contestFailures && e.Work() > contestWork {
		c.start()
		c.start = nil
	}
}
