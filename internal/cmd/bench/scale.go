//go:build unix

package main

import (
	"errors"
	"fmt"
	"strconv"
	"time"
)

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
				flags := append([]string{c.kind, "--nodes", strconv.Itoa(nodes)}, c.flags...)
				paths, err := writePair(isotwig, folder, flags, c.extension)
				took, memory, errRun := timed(5*timeLimit, 0, []string{isotwig, "compare", paths[0], paths[1]})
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
