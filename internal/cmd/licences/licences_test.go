package main

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

const (
	mit  = "Permission is hereby granted, free of charge, to any person\nobtaining a copy of this software"
	gpl  = "    GNU GENERAL PUBLIC LICENSE\n    Version 3, 29 June 2007"
	lgpl = "under the terms of the GNU Lesser General Public\n * License as published by the Free Software Foundation"
	mpl  = `Mozilla Public License Version 2.0
1.12. "Secondary License"
    means either the GNU General Public License, Version 2.0, the GNU
    Lesser General Public License, Version 2.1, the GNU Affero General
    Public License, Version 3.0, or any later versions of those
    licenses.
`
)

type files map[string]string

func (f files) system() fstest.MapFS {
	system := make(fstest.MapFS)
	for name, text := range f {
		system[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return system
}

func TestJudge(t *testing.T) {
	for name, c := range map[string]struct {
		module  files
		refusal string
	}{
		"MIT":                     {files{"LICENSE.md": mit}, ""},
		"MPL":                     {files{"LICENSE": mpl}, ""},
		"GPL for test data":       {files{"LICENSE": mit, "font/testdata/COPYING": gpl}, ""},
		"GPL":                     {files{"COPYING": gpl}, "COPYING names the GPL"},
		"LGPL":                    {files{"Licence.txt": lgpl}, "names the GPL"},
		"LGPL by its identifier":  {files{"LICENSE": mit + "\nSPDX-License-Identifier: LGPL-2.1-only"}, "names the GPL"},
		"MPL, and LGPL in part":   {files{"LICENSE": mpl + lgpl}, "names the GPL"},
		"LGPL in a folder":        {files{"LICENSE": mit, "fribidi/LICENSE": lgpl}, "fribidi/LICENSE names the GPL"},
		"no licence":              {files{"README.md": "Hello"}, "no known licence"},
		"an unknown licence":      {files{"LICENSE": "All rights reserved."}, "no known licence"},
		"a licence only for part": {files{"borrowed/LICENSE": mit}, "no known licence"},
	} {
		err := judge(c.module.system())
		if (err == nil) != (c.refusal == "") || err != nil && !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("%s: got %v, want %q", name, err, c.refusal)
		}
	}
}

func TestModulesOfEverySystemAreCheckedIfLinked(t *testing.T) {
	project := files{"main.go": "package main\nfunc main() {}", "go.mod": "module program\ngo 1.26\n"}
	for name, m := range map[string]struct{ constraint, licence string }{
		"free":    {"linux", mit},
		"windows": {"windows", gpl},
		"mac":     {"darwin && cgo", lgpl},
		"static":  {"arm64 && !cgo", ""},
		"unused":  {"plan9", gpl},
	} {
		path := "example.com/" + name
		project["go.mod"] += "require " + path + " v0.0.0\nreplace " + path + " => ./" + name + "\n"
		project[name+".go"] = "//go:build " + m.constraint + "\n\npackage main\nimport _ \"" + path + "\""
		project[name+"/go.mod"] = "module " + path
		project[name+"/library.go"] = "package library"
		project[name+"/LICENSE"] = m.licence
	}
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", project.system()); err != nil {
		t.Fatal(err)
	}
	const want = `example.com/mac: LICENSE names the GPL, the LGPL or the AGPL
example.com/static: it has no known licence
example.com/windows: LICENSE names the GPL, the LGPL or the AGPL`
	if count, err := check([]string{"."}); count != 4 || err == nil || err.Error() != want {
		t.Errorf("got %d modules and:\n%v", count, err)
	}
}
