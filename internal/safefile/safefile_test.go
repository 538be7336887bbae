package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFailureLeavesTheOldFileWhole(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "work")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	write := func(result error) error {
		return Write(path, func(w io.Writer) error {
			_, _ = io.WriteString(w, "new")
			return result
		})
	}
	err := write(errors.New("the disk is full"))
	data, _ := os.ReadFile(path)
	left, _ := os.ReadDir(folder)
	if err == nil || !strings.Contains(err.Error(), path) || string(data) != "old" || len(left) != 1 {
		t.Errorf("error %v, content %q, %d files", err, data, len(left))
	}
	err = write(nil)
	data, _ = os.ReadFile(path)
	if info, _ := os.Stat(path); err != nil || string(data) != "new" || info.Mode().Perm() != 0o600 {
		t.Errorf("error %v, content %q, mode %v", err, data, info.Mode())
	}
}
