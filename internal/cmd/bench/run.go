//go:build unix

package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"strconv"
	"syscall"
	"time"
)

// timeLimit is how long a program may take before it is stopped.
const timeLimit = 20 * time.Second

// timed runs commands in turn, and returns the best wall time of a few rounds
// with the peak memory in KiB. A round that passes the limit gives the limit.
func timed(limit time.Duration, status int, commands ...[]string) (best time.Duration, memory int64, err error) {
	forgetOwnMemory()
	best = limit
	for round := 0; round < 5 && (round == 0 || best < 3*time.Second); round++ {
		ctx, cancel := context.WithTimeout(context.Background(), limit)
		start := time.Now()
		for _, args := range commands {
			c := exec.CommandContext(ctx, args[0], args[1:]...)
			failure := c.Run()
			switch {
			case ctx.Err() != nil:
			case c.ProcessState.ExitCode() != status:
				err = errors.Join(fmt.Errorf("%v did not exit with %d", args, status), failure)
			default:
				memory = max(memory, c.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
			}
		}
		best = min(best, time.Since(start))
		cancel()
		if err != nil || best == limit {
			break
		}
	}
	return best, memory, err
}

// forgetOwnMemory keeps this program's peak out of those of its children, to whom Linux hands it down.
func forgetOwnMemory() {
	debug.FreeOSMemory()
	_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0) // other systems have no such file, and no need
}

// writePair has the command generate two shuffled copies of a graph.
func writePair(isotwig, folder string, flags []string, extension string) (paths [2]string, err error) {
	for side := range paths {
		paths[side] = filepath.Join(folder, strconv.Itoa(side)+extension)
		args := append([]string{"generate", flags[0], paths[side], "--shuffle=" + strconv.Itoa(side)}, flags[1:]...)
		err = errors.Join(err, exec.Command(isotwig, args...).Run())
	}
	return paths, err
}

func inScratch(work func(folder string) error) error {
	folder, err := os.MkdirTemp("", "bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	return work(folder)
}
