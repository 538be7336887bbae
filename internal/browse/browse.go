// Package browse lists folders and completes paths for the window's file dialog.
package browse

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"isotwig/internal/source"
)

// An Entry is a file or a folder.
type Entry struct {
	Name     string
	IsFolder bool
}

// IsFolder reports whether a path leads to a folder, through any links.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// List returns what a folder holds that is not hidden: folders first, and each kind by name, whatever its case.
func List(folder string) ([]Entry, error) {
	found, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var folders, files []Entry
	for _, f := range found {
		switch isLink := f.Type()&os.ModeSymlink != 0; {
		case strings.HasPrefix(f.Name(), "."):
		case f.IsDir() || isLink && IsFolder(filepath.Join(folder, f.Name())):
			folders = append(folders, Entry{Name: f.Name(), IsFolder: true})
		default:
			files = append(files, Entry{Name: f.Name()})
		}
	}
	byName := func(a, b Entry) int { return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	return append(folders, files...), nil
}

// Resolve returns the path that was meant by typing a name, a whole path or ~/… in a folder.
func Resolve(folder, typed string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(typed, "~/") {
		return filepath.Join(home, typed[2:])
	}
	if filepath.IsAbs(typed) {
		return typed
	}
	return filepath.Join(folder, typed)
}

// MakeFolder makes a folder in another, unless it is there already, and returns its path.
func MakeFolder(parent, name string) (string, error) {
	if name = strings.TrimSpace(name); name == "" || name == "." || name == ".." || strings.ContainsAny(name, `/\`) {
		return "", errors.New(`a folder needs a name, without / or \ in it`)
	}
	path := filepath.Join(parent, name)
	if err := os.Mkdir(path, 0o777); err != nil && !IsFolder(path) {
		return "", fmt.Errorf("the folder %s could not be made: %w", source.Quote(name), source.Plain(err))
	}
	return path, nil
}

// Check says what is wrong with a typed path while it can still be put right. A file to be read may be given as FILE@3.
func Check(path string, reading bool) error {
	folder, name := filepath.Split(path)
	if _, err := os.Stat(folder); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no folder %s; a file's name cannot have a slash in it", source.Quote(filepath.Base(folder)))
	}
	if _, err := os.Stat(path); reading && errors.Is(err, fs.ErrNotExist) && !strings.Contains(name, "@") {
		return fmt.Errorf("this folder has no file %s", source.Quote(name))
	}
	return nil
}
