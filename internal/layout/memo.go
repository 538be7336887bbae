package layout

import (
	"crypto/sha256"
	"sync"
)

// A memo remembers a few recent answers. The zero value is ready.
type memo[T any] struct {
	mutex sync.Mutex
	known map[[sha256.Size]byte]T
}

func (m *memo[T]) get(question string) (answer T, known bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	answer, known = m.known[sha256.Sum256([]byte(question))]
	return answer, known
}

func (m *memo[T]) put(question string, answer T) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.known == nil || len(m.known) >= 32 {
		m.known = make(map[[sha256.Size]byte]T)
	}
	m.known[sha256.Sum256([]byte(question))] = answer
}
