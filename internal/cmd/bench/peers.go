//go:build unix

package main

import (
	"os/exec"
	"time"
)

// A peerRun is how the peers did on one pair.
type peerRun struct {
	fastest string // or why there is none
	took    time.Duration
}

const noPeers = "none installed"

// runPeers times the canonical forms of both graphs, which is how a peer tests isomorphism.
func runPeers(paths [2]string) (peerRun, error) {
	run := peerRun{fastest: noPeers, took: timeLimit}
	for _, peer := range []struct {
		name, extension string
		args            []string
	}{
		{"Traces", ".s6", []string{"nauty-labelg", "-q", "-t"}},
		{"nauty", ".s6", []string{"nauty-labelg", "-q", "-S"}},
		{"bliss", ".dimacs", []string{"bliss", "-can", "-v=0"}},
	} {
		if _, missing := exec.LookPath(peer.args[0]); missing != nil {
			continue
		}
		if run.took == timeLimit {
			run.fastest = "none finished"
		}
		on := func(side int) []string { return append(append([]string{}, peer.args...), paths[side]+peer.extension) }
		took, _, err := timed(run.took, 0, on(0), on(1))
		if err != nil {
			return run, err
		}
		if took < run.took {
			run.fastest, run.took = peer.name, took
		}
	}
	return run, nil
}
