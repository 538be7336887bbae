// Isotwig is the command that decides whether two graphs or phylogenetic
// networks are the same. It needs no cgo and no display.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"isotwig/internal/cli"
	"isotwig/internal/graphviz/worker"
)

func main() {
	worker.Enable()
	useHugePages(os.Args[1:])
	paceCollections()
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := cli.Run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
	os.Exit(status)
}
