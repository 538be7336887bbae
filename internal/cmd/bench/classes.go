//go:build unix

package main

import (
	"fmt"
	"os/exec"
	"path/filepath"

	"isotwig/internal/generate"
	"isotwig/isocore"
)

// classes sorts strongly regular graphs, which agree in all simple invariants.
func classes(isotwig string) error {
	fmt.Println("| Latin square graphs of 49 nodes | Isotwig, s | Traces, s | Ratio |\n|--:|--:|--:|--:|")
	for _, count := range []int{200, 2_000, 20_000} {
		err := inScratch(func(folder string) error {
			rng, graphs := generate.NewRand(1), make([]*isocore.Graph, count)
			for i := range graphs {
				graphs[i], _ = generate.Shuffled(generate.Latin(7, rng), rng)
			}
			path := filepath.Join(folder, "latin.g6")
			if err := save(path, graphs...); err != nil {
				return err
			}
			ours, _, err := timed(6*timeLimit, 0, []string{isotwig, "classes", path})
			if _, missing := exec.LookPath("nauty-shortg"); err != nil || missing != nil {
				fmt.Printf("| %d | %.2f | | |\n", count, ours.Seconds())
				return err
			}
			theirs, _, err := timed(6*timeLimit, 0, []string{"nauty-shortg", "-q", "-t", path, filepath.Join(folder, "sorted.g6")})
			fmt.Printf("| %d | %.2f | %.2f | %.1f |\n", count, ours.Seconds(), theirs.Seconds(), theirs.Seconds()/ours.Seconds())
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}
