//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"

	"isotwig/internal/formats"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/isocore"
)

// race takes its seed from the environment's SEED.
func race(isotwig string) error {
	seed, err := strconv.ParseUint(cmp.Or(os.Getenv("SEED"), "1"), 10, 64)
	if err != nil {
		return err
	}
	for _, families := range [][]family{degreeThree, higherDegree} {
		fmt.Println("| Family | Nodes | Pair | Settled by | Isotwig, s | Fastest peer | Its time, s | Ratio | Isotwig, MiB |")
		fmt.Println("|---|--:|---|---|--:|---|--:|--:|--:|")
		worst, logs := math.Inf(1), 0.0
		for _, f := range families {
			for _, same := range []bool{true, false} {
				err := inScratch(func(folder string) error {
					ratio, err := raceRow(isotwig, folder, f, same, seed)
					worst, logs = min(worst, ratio), logs+math.Log(ratio)
					return err
				})
				if err != nil {
					return err
				}
			}
		}
		if !math.IsNaN(logs) {
			fmt.Printf("\nThe worst ratio is %.1f, and the geometric mean %.1f.\n", worst, math.Exp(logs/float64(2*len(families))))
		}
		fmt.Println()
	}
	return nil
}

// raceRow prints a row, and returns its ratio, or NaN if there are no peers.
func raceRow(isotwig, folder string, f family, same bool, seed uint64) (ratio float64, err error) {
	var paths [2]string
	nodes := 0
	for side := range paths {
		g, _ := generate.Shuffled(f.draw(side == 1 && !same, generate.NewRand(seed)), generate.NewRand(seed+uint64(side)))
		paths[side], nodes = filepath.Join(folder, strconv.Itoa(side)), g.Nodes
		if err := cmp.Or(save(paths[side]+".dimacs", g), save(paths[side]+".s6", g)); err != nil {
			return 0, err
		}
	}
	command := []string{isotwig, "compare", paths[0] + ".dimacs", paths[1] + ".dimacs"}
	ours, memory, err := timed(timeLimit, oneIf(!same), command)
	if err != nil {
		return 0, err
	}
	var report struct{ Engine string }
	out, _ := exec.Command(isotwig, append(command[1:], "--json")...).Output() // its status is the verdict
	if err := json.Unmarshal(out, &report); err != nil {
		return 0, err
	}
	peers, err := runPeers(paths)
	if err != nil {
		return 0, err
	}

	ratio = peers.took.Seconds() / ours.Seconds()
	theirs := fmt.Sprintf("%.2f | %.1f", peers.took.Seconds(), ratio)
	switch {
	case peers.fastest == noPeers:
		ratio, theirs = math.NaN(), "|"
	case peers.took == timeLimit:
		theirs = fmt.Sprintf("> %.0f | > %.0f", peers.took.Seconds(), ratio)
	}
	fmt.Printf("| %s | %d | %s | %s | %.3f | %s | %s | %d |\n", f.name, nodes, [2]string{"different", "same"}[oneIf(same)],
		report.Engine, ours.Seconds(), peers.fastest, theirs, memory>>10)
	return ratio, nil
}

func save(path string, graphs ...*isocore.Graph) error {
	all := make([]*graph.Graph, len(graphs))
	for i, g := range graphs {
		all[i] = &graph.Graph{Graph: *g, Kind: graph.Undirected, FirstID: 1}
	}
	_, err := formats.ForPath(path).Save(path, all)
	return err
}
