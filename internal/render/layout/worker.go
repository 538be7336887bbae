package layout

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/goccy/go-graphviz"

	"isotwig/internal/render/gate"
)

// Graphviz is one global instance that cannot be cancelled, so each layout runs
// in a child process: this same program, which then never reaches its main.
func init() {
	if !gate.IsWorker() {
		return
	}
	if err := serve(os.Getenv(gate.Variable)); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

func serve(engine string) error {
	dot, err := io.ReadAll(os.Stdin)
	if err != nil {
		return err
	}
	ctx := context.Background()
	viz, err := graphviz.New(ctx)
	if err != nil {
		return err
	}
	g, err := graphviz.ParseBytes(dot)
	if err != nil {
		return err
	}
	return viz.SetLayout(graphviz.Layout(engine)).Render(ctx, g, "plain", os.Stdout)
}

// runGraphviz returns Graphviz's plain output. If the worker fails with the
// cache, which may be damaged, it is cleared and the worker runs without one.
func runGraphviz(ctx context.Context, engine, dot string) (string, error) {
	const noCache = os.DevNull // no folder can be made in it
	cache := noCache
	if base, err := os.UserCacheDir(); err == nil && os.MkdirAll(filepath.Join(base, "isotwig"), 0o700) == nil {
		cache = filepath.Join(base, "isotwig")
	}
	plain, err := runWorker(ctx, engine, dot, cache)
	if err != nil && ctx.Err() == nil && cache != noCache {
		_ = os.RemoveAll(filepath.Join(cache, "go-graphviz")) // if it stays, the next layout comes this way too
		plain, err = runWorker(ctx, engine, dot, noCache)
	}
	if ctx.Err() != nil {
		return "", ctx.Err()
	}
	return plain, err
}

func runWorker(ctx context.Context, engine, dot, cache string) (string, error) {
	program, err := os.Executable()
	if err != nil {
		return "", err
	}
	worker := exec.CommandContext(ctx, program)
	worker.Env = append(os.Environ(), gate.Variable+"="+engine, "TMPDIR="+cache, "TMP="+cache)
	var out, complaint bytes.Buffer
	worker.Stdin, worker.Stdout, worker.Stderr = strings.NewReader(dot), &out, &complaint
	if err := worker.Run(); err != nil {
		line, _, _ := strings.Cut(complaint.String(), "\n")
		return "", errors.New("the layout failed: " + strings.TrimSpace(line+" ("+err.Error()+")"))
	}
	return out.String(), nil
}
