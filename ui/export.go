package ui

import (
	"context"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/workspace"
)

// export writes a file in the background, and then says how it went.
func (s *shared) export(path string, write func(context.Context) (notes []string, err error)) {
	s.Export(path, write, func(notes []string, err error) {
		switch {
		case err != nil:
			showText(s, "The export failed", err.Error())
		case notes != nil:
			showText(s, "Exported, with notes", "Wrote "+path+".\n\n"+strings.Join(notes, "\n"))
		default:
			s.Announce("Wrote " + path)
		}
	})
}

func exportTable(s *shared) {
	results, name := s.Results(), "differences"
	if results.Result.Isomorphic {
		name = "mapping"
	}
	pickSave(s, "Export the mapping or the differences", name, []string{".csv", ".json"}, func(path string) {
		s.export(path, func(context.Context) ([]string, error) { return nil, results.SaveTable(path, nil) })
	})
}

func exportGraph(s *shared, side int) {
	g := s.Positioned().Panes[side].Graph
	extensions := []string{".graphml", ".dot", ".gml", ".json", ".el", ".csv", ".dimacs", ".g6", ".s6", ".d6"}
	if s.Mode() != compare.Graphs {
		extensions = append([]string{".nwk", ".nex"}, extensions...)
	}
	pickSave(s, "Export "+compare.Letters[side], s.Mode().Noun(), extensions, func(path string) {
		s.export(path, func(context.Context) ([]string, error) { return workspace.SaveGraph(path, g) })
	})
}

// exportExercise writes a copy, so that the teacher's own document keeps its file and its titles.
func exportExercise(s *shared) {
	d := s.Doc().AsExercise()
	pickSave(s, "Export an exercise for students", "exercise", []string{document.Extension}, func(path string) {
		s.export(path, func(context.Context) ([]string, error) { return nil, d.Save(path) })
	})
}
