package layout

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/render/gate"
)

func TestGraphvizStartsOnlyInTheWorker(t *testing.T) {
	for _, worker := range []bool{false, true} {
		temporary := t.TempDir()
		self := exec.Command(os.Args[0], "-test.run=^$")
		if self.Env = append(os.Environ(), "TMPDIR="+temporary); worker {
			self.Env, self.Stdin = append(self.Env, gate.Variable+"=dot"), strings.NewReader("graph{1}")
		}
		out, err := self.CombinedOutput()
		if _, missing := os.Stat(filepath.Join(temporary, "go-graphviz")); err != nil || (missing == nil) != worker {
			t.Errorf("worker %v: error %v, cache %v\n%s", worker, err, missing, out)
		}
	}
}

func TestDamagedOrMissingCache(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CACHE_HOME", "")
	lay := func(when string) {
		t.Helper()
		if g, err := new(Engine).Graph(t.Context(), &graph.Graph{Graph: *generate.Ladder(8, false)}); err != nil || g.Positions[0] == g.Positions[1] {
			t.Fatalf("%s: %v", when, err)
		}
	}
	lay("with an empty cache")
	damaged := 0
	err := filepath.WalkDir(home, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			damaged, err = damaged+1, os.Truncate(path, 1000)
		}
		return err
	})
	if err != nil || damaged == 0 {
		t.Fatalf("no private cache was made: %v", err)
	}
	lay("with a damaged cache")
	t.Setenv("HOME", os.DevNull)
	lay("without a home")
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	if _, err := new(Engine).Graph(ctx, &graph.Graph{Graph: *generate.Ladder(20_000, false)}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
