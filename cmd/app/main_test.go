//go:build linux

package main

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// A desktop is an X server of the test's own, with a home folder.
type desktop struct {
	*testing.T
	home, display string
}

func newDesktop(t *testing.T) *desktop {
	d := &desktop{T: t, home: t.TempDir()}
	server := exec.CommandContext(t.Context(), "Xvfb",
		"-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset", "-fbdir", d.home)
	server.Cancel = func() error { return server.Process.Signal(os.Interrupt) }
	out, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatalf("this test needs Xvfb and xdotool, which `make test` installs: %v", err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	number, _ := bufio.NewReader(out).ReadString('\n')
	d.display = ":" + strings.TrimSpace(number)
	return d
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	c := exec.CommandContext(d.Context(), name, args...)
	c.Env = []string{"DISPLAY=" + d.display, "HOME=" + d.home, "LANG=en_US.UTF-8", "PATH=" + os.Getenv("PATH")}
	return c
}

// until waits for something to happen. The limit only keeps a broken window from hanging the test.
func (d *desktop) until(what string, done func() bool) {
	d.Helper()
	for start := time.Now(); !done(); time.Sleep(200 * time.Millisecond) {
		if time.Since(start) > 6*time.Minute {
			d.Fatalf("gave up waiting until %s", what)
		}
	}
}

func (d *desktop) key(key string) {
	press := d.command("xdotool", "search", "--name", "Isotwig", "windowfocus", "mousemove", "600", "90", "key", "--window", "0", key)
	_ = press.Run() // the caller tries again
}

// fills counts the strong colours that each cover about two nodes' worth of the screen.
func (d *desktop) fills() (count int) {
	screen, _ := os.ReadFile(filepath.Join(d.home, "Xvfb_screen0"))
	pixels := make(map[[3]byte]int)
	for i := len(screen) - 4; i >= max(len(screen)-4*1280*720, 0); i -= 4 {
		if c := [3]byte(screen[i:]); max(c[0], c[1], c[2])-min(c[0], c[1], c[2]) > 50 {
			pixels[c]++
		}
	}
	for _, area := range pixels {
		if area > 600 {
			count++
		}
	}
	return count
}

// showsTheExample looks for its ten colours, and that of the button of the mode.
func (d *desktop) showsTheExample() bool { return d.fills() >= 10+1 }

func (d *desktop) unsaved() []string {
	files, _ := filepath.Glob(filepath.Join(d.home, ".config", "isotwig", "unsaved", "*.isotwig"))
	return files
}

func build(t *testing.T) string {
	program := filepath.Join(t.TempDir(), "isotwig-app")
	if out, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return program
}

func TestRealWindowShowsAMatchAndRecoversFromAKill(t *testing.T) {
	program, d := build(t), newDesktop(t)
	start := func() *exec.Cmd {
		app := d.command(program)
		if app.Stderr = os.Stderr; app.Start() != nil {
			t.Fatal("the window does not start")
		}
		return app
	}
	app := start()
	d.until("the example's ten pairs of nodes have their colours", func() bool { return d.showsTheExample() })
	d.until("a new node is kept for recovery", func() bool {
		d.key("ctrl+shift+n")
		return d.unsaved() != nil
	})
	_ = app.Process.Kill()
	_ = app.Wait()

	left := d.unsaved()[0]
	app = start()
	d.until("the work is restored", func() bool {
		d.key("Return")
		now := d.unsaved()
		return len(now) == 1 && now[0] != left
	})
	_ = app.Process.Kill()
	_ = app.Wait()
}
