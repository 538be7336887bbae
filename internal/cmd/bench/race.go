//go:build unix

package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"syscall"
	"time"
)

// patience is how long a program may take before it is stopped.
const patience = 20 * time.Second

// timed runs commands in turn, and returns the best wall time of a few rounds
// with the peak memory in KiB. A round that passes the limit gives the limit.
func timed(limit time.Duration, status int, commands ...[]string) (best time.Duration, memory int64, err error) {
	best = limit
	for round := 0; round < 5 && (round == 0 || best < 3*time.Second); round++ {
		ctx, cancel := context.WithTimeout(context.Background(), limit)
		start := time.Now()
		for _, args := range commands {
			c := exec.CommandContext(ctx, args[0], args[1:]...)
			if failure := c.Run(); ctx.Err() == nil && c.ProcessState.ExitCode() != status {
				err = errors.Join(fmt.Errorf("%v did not exit with %d", args, status), failure)
			} else if ctx.Err() == nil {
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

// writePair has the command generate two shuffled graphs, in each of the formats.
func writePair(isotwig, folder string, same bool, flags []string, extensions ...string) (paths [2]string, err error) {
	for side := range paths {
		paths[side] = filepath.Join(folder, strconv.Itoa(side))
		for _, extension := range extensions {
			args := append([]string{"generate", flags[0], paths[side] + extension, "--shuffle=" + strconv.Itoa(side)}, flags[1:]...)
			if side == 1 && !same {
				args = append(args, "--twist")
			}
			err = errors.Join(err, exec.Command(isotwig, args...).Run())
		}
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

// fastestPeer times the canonical forms of both graphs, which is how a peer tests isomorphism.
func fastestPeer(paths [2]string) (name string, best time.Duration, err error) {
	name, best = "none installed", patience
	for _, peer := range []struct {
		name, extension string
		args            []string
	}{
		{"Traces", ".s6", []string{"nauty-labelg", "-q", "-t"}}, {"nauty", ".s6", []string{"nauty-labelg", "-q", "-S"}},
		{"bliss", ".dimacs", []string{"bliss", "-can", "-v=0"}},
	} {
		if _, missing := exec.LookPath(peer.args[0]); missing != nil {
			continue
		}
		if best == patience {
			name = "none finished"
		}
		on := func(side int) []string { return append(append([]string{}, peer.args...), paths[side]+peer.extension) }
		took, _, err := timed(best, 0, on(0), on(1))
		if err != nil {
			return "", 0, err
		}
		if took < best {
			name, best = peer.name, took
		}
	}
	return name, best, nil
}

func race(isotwig string) error {
	fmt.Println("| Family | Nodes | Pair | Isotwig, s | Fastest peer | Its time, s | Ratio |\n|---|--:|---|--:|---|--:|--:|")
	logs, rows := 0.0, 0.0
	for _, family := range [][2]string{{"cubic", "100000"}, {"tree", "300000"}, {"ladder", "200000"}, {"honeycomb", "100000"}, {"cfi", "20000"}, {"miyazaki", "40000"}, {"multipede", "5000"}} {
		for status, pair := range []string{"same", "different"} {
			err := inScratch(func(folder string) error {
				paths, err := writePair(isotwig, folder, status == 0, []string{family[0], "--nodes", family[1]}, ".dimacs", ".s6")
				ours, _, errOurs := timed(patience, status, []string{isotwig, "compare", paths[0] + ".dimacs", paths[1] + ".dimacs"})
				peer, theirs, errTheirs := fastestPeer(paths)
				ratio, bound := theirs.Seconds()/ours.Seconds(), map[bool]string{true: "> "}[theirs == patience]
				if peer == "none installed" {
					fmt.Printf("| %s | %s | %s | %.2f | %s | | |\n", family[0], family[1], pair, ours.Seconds(), peer)
				} else {
					fmt.Printf("| %s | %s | %s | %.2f | %s | %s%.2f | %s%.1f |\n", family[0], family[1], pair, ours.Seconds(), peer, bound, theirs.Seconds(), bound, ratio)
					logs, rows = logs+math.Log(ratio), rows+1
				}
				return errors.Join(err, errOurs, errTheirs)
			})
			if err != nil {
				return err
			}
		}
	}
	if rows > 0 {
		fmt.Printf("\nGeometric mean of the ratios: %.1f\n", math.Exp(logs/rows))
	}
	return nil
}

func scale(isotwig string) error {
	fmt.Println("| Pair | Nodes | Time, s | Growth | Peak memory, MiB |\n|---|--:|--:|--:|--:|")
	for _, c := range []struct {
		kind, extension string
		nodes           int
		flags           []string
	}{{"cubic", ".dimacs", 100_000, nil}, {"network", ".nwk", 50_000, []string{"--hybrid", "0.1"}}} {
		var small time.Duration
		for _, nodes := range []int{c.nodes, 10 * c.nodes} {
			err := inScratch(func(folder string) error {
				paths, err := writePair(isotwig, folder, true, append([]string{c.kind, "--nodes", strconv.Itoa(nodes)}, c.flags...), c.extension)
				took, memory, errRun := timed(5*patience, 0, []string{isotwig, "compare", paths[0] + c.extension, paths[1] + c.extension})
				growth := ""
				if small > 0 {
					growth = fmt.Sprintf("%.1f", took.Seconds()/small.Seconds())
				}
				small = took
				fmt.Printf("| %s | %d | %.2f | %s | %d |\n", c.kind, nodes, took.Seconds(), growth, memory/1024)
				return errors.Join(err, errRun)
			})
			if err != nil {
				return err
			}
		}
	}
	return nil
}
