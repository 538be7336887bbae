//go:build unix

package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// sampleMember writes a network with two reticulations between random taxa. The seed gives its major tree.
func sampleMember(taxa int, seed uint64, rng *rand.Rand) string {
	clades, shape := make([]string, taxa), rand.New(rand.NewPCG(seed, 0))
	for i := range clades {
		clades[i] = fmt.Sprint("Taxon_", i)
	}
	for flow, ends := range slices.Collect(slices.Chunk(rng.Perm(min(taxa, 8))[:4], 2)) {
		share := 0.05 + 0.4*rng.Float64()
		clades[ends[0]] = fmt.Sprintf("(%s,#H%d:::%.3f)", clades[ends[0]], flow+1, share)
		clades[ends[1]] = fmt.Sprintf("(%s)#H%d:::%.3f", clades[ends[1]], flow+1, 1-share)
	}
	for len(clades) > 1 {
		shape.Shuffle(len(clades), func(i, j int) { clades[i], clades[j] = clades[j], clades[i] })
		clades = append(clades[2:], fmt.Sprintf("(%s,%s):%.3f", clades[0], clades[1], rng.Float64()))
	}
	return clades[0] + ";\n"
}

func writeSample(path string, networks, taxa int, oneTree bool) error {
	var text strings.Builder
	rng := rand.New(rand.NewPCG(1, 0))
	for i := range uint64(networks) {
		if oneTree {
			i = 0
		}
		text.WriteString(sampleMember(taxa, i, rng))
	}
	return os.WriteFile(path, []byte(text.String()), 0o600)
}

// samples times support against info, which only reads the file.
func samples(isotwig string) error {
	fmt.Println("| Major trees | Taxa | Networks | `info`, s | `support`, s | Ratio | Peak memory, MiB |\n|---|--:|--:|--:|--:|--:|--:|")
	for _, c := range []struct {
		trees          string
		taxa, networks int
	}{{"one", 6, 20_000}, {"one", 24, 20_000}, {"one", 24, 200_000}, {"all different", 24, 20_000}, {"all different", 24, 200_000}} {
		err := inScratch(func(folder string) error {
			best, members := filepath.Join(folder, "best.nwk"), filepath.Join(folder, "sample.nwk")
			err := errors.Join(writeSample(best, 1, c.taxa, true), writeSample(members, c.networks, c.taxa, c.trees == "one"))
			info, _, errInfo := timed(10*timeLimit, 0, []string{isotwig, "info", members})
			took, memory, errRun := timed(10*timeLimit, 0, []string{isotwig, "support", best, members, "--json"})
			fmt.Printf("| %s | %d | %d | %.2f | %.2f | %.1f | %d |\n",
				c.trees, c.taxa, c.networks, info.Seconds(), took.Seconds(), took.Seconds()/info.Seconds(), memory/1024)
			return errors.Join(err, errInfo, errRun)
		})
		if err != nil {
			return err
		}
	}
	return nil
}
