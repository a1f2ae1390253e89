package query

import "sync"

// A memo keeps what many pages ask for alike. It is safe for concurrent use.
type memo[K comparable, V any] struct {
	lock   sync.Mutex
	values map[K]V
}

// get returns the value of a key, and finds it if it is not known. One that fails is not kept.
func (m *memo[K, V]) get(key K, find func() (V, error)) (V, error) {
	m.lock.Lock()
	value, known := m.values[key]
	m.lock.Unlock()
	if known {
		return value, nil
	}
	value, err := find()
	if err == nil {
		m.lock.Lock()
		defer m.lock.Unlock()
		if m.values == nil {
			m.values = map[K]V{}
		}
		m.values[key] = value
	}
	return value, err
}
