package spelling

import (
	"fmt"
	"strings"
	"testing"
)

func TestSieveKeepsEveryWordAndFewOthers(t *testing.T) {
	words := []string{"ready?", "content-type", "café", "été", "a", "last"}
	var text strings.Builder
	for i := range 500 {
		words = append(words, fmt.Sprint("key_", i))
		fmt.Fprintf(&text, "    value = Map.fetch!(options, :key_%d)\n", i)
	}
	s := newSieve(text.String() + `m.ready? "content-type" →café été.a last`)
	for _, word := range words {
		if !s.mayHold(word) {
			t.Errorf("%s is ruled out", word)
		}
	}
	passed := 0
	for i := range 1000 {
		if s.mayHold(fmt.Sprint("other_", i)) {
			passed++
		}
	}
	if passed > 50 {
		t.Errorf("%d of 1000 other words pass", passed)
	}
}
