// Package safefile replaces files so that a failure leaves the old one whole.
package safefile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"isotwig/internal/source"
)

// Write has write fill a new file beside path, and then puts it in its place.
// The error names the path.
func Write(path string, write func(io.Writer) error) error {
	if err := replace(path, write); err != nil {
		if errors.Is(err, fs.ErrNotExist) {
			err = errors.New("its folder does not exist")
		}
		return fmt.Errorf("%s could not be written: %w", path, source.Plain(err))
	}
	return nil
}

func replace(path string, write func(io.Writer) error) error {
	old, statErr := os.Stat(path)
	if statErr == nil {
		if old.IsDir() {
			return errors.New("it is a folder")
		}
		// Opening it also honours a file that is write-protected.
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		if !old.Mode().IsRegular() { // a pipe or a device cannot be replaced
			return cmp.Or(write(f), f.Close())
		}
		_ = f.Close() // nothing was written
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}
	temporary := filepath.Join(filepath.Dir(path), ".isotwig-"+rand.Text())
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(temporary)
	if statErr == nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	if err := cmp.Or(write(f), f.Sync(), f.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}
