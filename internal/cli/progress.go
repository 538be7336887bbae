package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"isotwig/internal/words"
)

// progress shows, on a terminal only, what a long stage is doing and for how long.
type progress struct {
	out      io.Writer
	terminal bool
	mutex    sync.Mutex
	timer    *time.Timer
	shown    int
	counting string // the stage that has told how far it is
	status   string // and what it told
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
			line := fmt.Sprintf("%s… %s%.1f s (Ctrl-C stops)", name, p.status, time.Since(start).Seconds())
			p.shown = max(p.shown, utf8.RuneCountInString(line))
			fmt.Fprintf(p.out, "\r%-*s", p.shown, line) // the spaces cover a longer line before it
			timer.Reset(200 * time.Millisecond)
		}
	})
	p.timer = timer
}

// count says how far a stage has come, and begins that stage if it is new.
func (p *progress) count(stage string, done, total int) {
	if !p.terminal {
		return
	}
	p.mutex.Lock()
	isNew := p.counting != stage
	p.mutex.Unlock()
	if isNew {
		p.stage(stage)
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.counting, p.status = stage, words.Number(done)+" of "+words.Number(total)+", "
}

// stop clears the line, as must be done before anything else is written.
func (p *progress) stop() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.shown > 0 {
		fmt.Fprint(p.out, "\r"+strings.Repeat(" ", p.shown)+"\r")
	}
	p.timer, p.shown, p.counting, p.status = nil, 0, "", ""
}
