//go:build unix

// Bench makes the measurements of docs/performance.md.
//
//	bench paper FOLDER    the paper's Tests 1 to 4, as tables and plots
//	bench race ISOTWIG    the command beside Traces, nauty and bliss, where installed
//	bench classes ISOTWIG the sorting of many graphs, beside Traces
//	bench scale ISOTWIG   time and peak memory as the input grows tenfold
//	bench edits ISOTWIG   what a list of three edits costs the command
//	bench samples ISOTWIG support beside info, on 20,000 networks and on ten times that
package main

import (
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	jobs := map[string]func(string) error{
		"paper": paper, "race": race, "classes": classes, "scale": scale, "edits": edits, "samples": samples,
	}
	if len(os.Args) != 3 || jobs[os.Args[1]] == nil {
		log.Fatal("usage: bench paper FOLDER | race ISOTWIG | classes ISOTWIG | scale ISOTWIG | edits ISOTWIG | samples ISOTWIG")
	}
	if err := jobs[os.Args[1]](os.Args[2]); err != nil {
		log.Fatal(err)
	}
}
