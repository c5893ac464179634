package main

import "strings"

// slips are the ways to misspell a key. Each keeps its length.
var slips = map[string]func(key string) string{"letter": changeLetter, "swap": swapLetters, "word": changeWord}

func isAlphanumeric(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

// changeLetter changes the last ASCII letter or digit.
func changeLetter(key string) string {
	at := strings.LastIndexFunc(key, isAlphanumeric)
	switch {
	case at < 0:
		return changeWord(key)
	case key[at] == 'q':
		return key[:at] + "j" + key[at+1:]
	}
	return key[:at] + "q" + key[at+1:]
}

// swapLetters exchanges the first two different small letters from the middle on.
func swapLetters(key string) string {
	isSmall := func(b byte) bool { return 'a' <= b && b <= 'z' }
	for i := max(len(key)/2, 1); i < len(key); i++ {
		if a, b := key[i-1], key[i]; a != b && isSmall(a) && isSmall(b) {
			return key[:i-1] + string(b) + string(a) + key[i+1:]
		}
	}
	return changeLetter(key)
}

// changeWord leaves nothing of the key, so that no likeness can give the slip away.
func changeWord(key string) string {
	if strings.Trim(key, "q") == "" {
		return strings.Repeat("j", len(key))
	}
	return strings.Repeat("q", len(key))
}
