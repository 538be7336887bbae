package document

import (
	"crypto/rand"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// A Recovery keeps a copy of unsaved work while the window runs. Each window
// holds a lock beside its copy. The system drops the lock when the process dies,
// so a copy whose lock is free was left by a crash.
type Recovery struct {
	mutex sync.Mutex
	path  string
	lock  *flock.Flock
	last  int
}

// NewRecovery returns a Recovery that uses a folder, which need not exist.
func NewRecovery(folder string) *Recovery {
	return recoveryAt(filepath.Join(folder, rand.Text()+Extension))
}

func recoveryAt(path string) *Recovery { return &Recovery{path: path, lock: flock.New(path + ".lock")} }

// Keep stores d, or with nil removes the copy. Calls may overtake each other:
// one whose serial number is not the highest so far does nothing.
func (r *Recovery) Keep(serial int, d *Document) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if serial < r.last {
		return nil
	}
	if r.last = serial; d == nil {
		r.remove()
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(r.path), 0o700); err != nil {
		return err
	}
	if _, err := r.lock.TryLock(); err != nil {
		return err
	}
	return d.Save(r.path)
}

// remove ignores errors: a copy that stays is only offered once too often.
func (r *Recovery) remove() {
	_ = os.Remove(r.path)
	_ = r.lock.Unlock()
	_ = os.Remove(r.lock.Path())
}

// Orphan is work that a window left unsaved when it died.
type Orphan struct {
	Document Document
	Time     time.Time
	recovery *Recovery
}

// Discard deletes the orphan's file.
func (o *Orphan) Discard() { o.recovery.remove() }

// FindOrphan returns the newest orphan in a folder, or nil. Other windows will not offer it meanwhile.
func FindOrphan(folder string) *Orphan {
	entries, _ := os.ReadDir(folder) // no folder, no orphans
	var orphans []*Orphan
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && filepath.Ext(entry.Name()) == Extension {
			orphans = append(orphans, &Orphan{Time: info.ModTime(), recovery: recoveryAt(filepath.Join(folder, entry.Name()))})
		}
	}
	slices.SortFunc(orphans, func(a, b *Orphan) int { return b.Time.Compare(a.Time) })
	for _, o := range orphans {
		if free, err := o.recovery.lock.TryLock(); err != nil || !free {
			continue
		}
		var err error
		if o.Document, err = Open(o.recovery.path); err == nil {
			return o
		}
		_ = o.recovery.lock.Unlock() // it may be from a newer version, and is left for that
	}
	return nil
}
