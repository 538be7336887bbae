// Licences fails if a module that the named packages link, on Linux, Windows or
// macOS, is under a GNU licence, or under none that it knows.
//
//	licences PACKAGE...
package main

import (
	"errors"
	"fmt"
	"log"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: licences PACKAGE...")
	}
	count, err := check(os.Args[1:])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("All %d linked modules have an accepted licence.\n", count)
}

// check counts the linked modules, and names each that is refused.
func check(packages []string) (int, error) {
	folders, err := linkedModules(packages)
	if err != nil {
		return 0, err
	}
	var refusals []error
	for _, path := range slices.Sorted(maps.Keys(folders)) {
		if err := judge(os.DirFS(folders[path])); err != nil {
			refusals = append(refusals, fmt.Errorf("%s: %w", path, err))
		}
	}
	return len(folders), errors.Join(refusals...)
}

var targets = []string{"linux/amd64", "linux/arm64", "windows/amd64", "darwin/amd64", "darwin/arm64"}

// linkedModules returns the folder of each module, other than our own, that the packages link for some target.
func linkedModules(packages []string) (map[string]string, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	folders := make(map[string]string)
	for _, target := range targets {
		system, cpu, _ := strings.Cut(target, "/")
		// The window is built with cgo, and the command without. There -e passes over what needs it.
		for cgo, lenience := range map[string]string{"1": "-e=false", "0": "-e"} {
			list := exec.Command("go", append([]string{"list", "-deps", lenience, "-f", format}, packages...)...)
			list.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+cpu, "CGO_ENABLED="+cgo)
			list.Stderr = os.Stderr
			out, err := list.Output()
			if err != nil {
				return nil, fmt.Errorf("listing the modules for %s: %w", target, err)
			}
			for line := range strings.Lines(string(out)) {
				if path, folder, ok := strings.Cut(strings.TrimSpace(line), " "); ok {
					folders[path] = folder
				}
			}
		}
	}
	return folders, nil
}
