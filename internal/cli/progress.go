package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

// progress shows, on a terminal only, what a long stage is doing and for how long.
type progress struct {
	out      io.Writer
	terminal bool
	mutex    sync.Mutex
	timer    *time.Timer
	shown    int
}

func newProgress(out io.Writer) *progress { return &progress{out: out, terminal: isTerminal(out)} }

// stage names what happens from now on. Nothing shows if it is over quickly.
func (p *progress) stage(name string) {
	if !p.terminal {
		return
	}
	p.stop()
	p.mutex.Lock()
	defer p.mutex.Unlock()
	start := time.Now()
	var timer *time.Timer
	timer = time.AfterFunc(700*time.Millisecond, func() {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		if p.timer == timer {
			p.shown, _ = fmt.Fprintf(p.out, "\r%s… %.1f s (Ctrl-C stops)", name, time.Since(start).Seconds())
			timer.Reset(200 * time.Millisecond)
		}
	})
	p.timer = timer
}

// stop clears the line, as must be done before anything else is written.
func (p *progress) stop() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.shown > 0 {
		fmt.Fprint(p.out, "\r"+strings.Repeat(" ", p.shown)+"\r")
	}
	p.timer, p.shown = nil, 0
}
