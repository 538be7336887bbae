package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
)

// The phrases below are in the form that plain gives.

// accepted holds a phrase from each licence that a module may have.
var accepted = []string{
	"permission is hereby granted free of charge to any person obtaining a copy",     // MIT
	"redistribution and use in source and binary forms with or without modification", // BSD
	"distribute this software for any purpose with or without fee is hereby granted", // ISC
	"apache license version 2 0",                                                    // Apache
	"mozilla public license version 2 0",                                            // MPL
	"this is free and unencumbered software released into the public domain",        // Unlicense
	"permission is granted to anyone to use this software for any purpose",          // zlib
	"your choice of exactly one of the following two licenses the freetype license", // FreeType
}

// harmless holds the passages that name a GNU licence without imposing it.
var harmless = []string{
	// The MPL defines the licences with which it may be combined.
	"secondary license means either the gnu general public license version 2 0 the gnu lesser general public license " +
		"version 2 1 the gnu affero general public license version 3 0",
	// FreeType offers a choice.
	"similar to the original bsd license with an advertising clause or the gnu general public license gpl version 2 or later " +
		"the text of these licenses are available in the licenses ftl txt and the licenses gpl txt files",
}

var (
	gnu         = regexp.MustCompile(`general public licen[cs]e|\b[al]?gpl(v?\d)?\b`)
	licenceFile = regexp.MustCompile(`(?i)licen[cs]e|^copying|^copyright`)
	separators  = regexp.MustCompile(`[^a-z0-9]+`)
)

// plain drops what differs between copies of a licence: case, punctuation and line breaks.
func plain(text string) string { return separators.ReplaceAllString(strings.ToLower(text), " ") }

// judge accepts a module if a file at its root holds an accepted licence, and none of its
// licence files imposes a GNU one. Those in its folders count, as they cover code that it has borrowed.
func judge(module fs.FS) error {
	licensed := false
	err := fs.WalkDir(module, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && entry.Name() == "testdata":
			return fs.SkipDir
		case entry.IsDir() || !licenceFile.MatchString(entry.Name()) || path.Ext(name) == ".go":
			return nil
		}
		data, err := fs.ReadFile(module, name)
		if err != nil {
			return err
		}
		text := plain(string(data))
		if imposesGNU(text) {
			return fmt.Errorf("%s names the GPL, the LGPL or the AGPL", name)
		}
		if path.Dir(name) == "." && slices.ContainsFunc(accepted, func(phrase string) bool { return strings.Contains(text, phrase) }) {
			licensed = true
		}
		return nil
	})
	if err == nil && !licensed {
		return errors.New("it has no known licence")
	}
	return err
}

func imposesGNU(text string) bool {
	for _, passage := range harmless {
		text = strings.ReplaceAll(text, passage, "")
	}
	return gnu.MatchString(text)
}
