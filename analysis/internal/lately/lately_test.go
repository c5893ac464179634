package lately

import "testing"

func has(m *Map[int], key uint64) bool {
	_, found := m.Get(key)
	return found
}

func TestOnlyWhatIsUsedOutlivesTwoAges(t *testing.T) {
	var m Map[int]
	m.Put(1, 10)
	m.Put(2, 20)
	m.Age()
	if value, _ := m.Get(1); value != 10 {
		t.Errorf("after one age got %d, want 10", value)
	}
	m.Age()
	if !has(&m, 1) || has(&m, 2) {
		t.Errorf("kept the used value: %v, and the unused one: %v", has(&m, 1), has(&m, 2))
	}
}

func TestCountIsBounded(t *testing.T) {
	var m Map[int]
	const last = 5 * generationSize
	for key := range uint64(last + 1) {
		m.Put(key, 0)
	}
	if count := len(m.young) + len(m.old); count > 2*generationSize || !has(&m, last-generationSize) {
		t.Errorf("holds %d values, and a recent one: %v", count, has(&m, last-generationSize))
	}
}
