package spelling

// sieve is a Bloom filter of the names in a text. It rules a word out of a file without a search.
type sieve []uint64

// searchesBeforeSieve is about how many searches cost as much as to make a sieve.
const searchesBeforeSieve = 4

func newSieve(text string) sieve {
	const bytesPerWord = 128 // of text, for each uint64
	s := make(sieve, len(text)/bytesPerWord+1)
	for text != "" {
		hash, length := hashName(text)
		if length > 0 {
			i, bits := s.place(hash)
			s[i] |= bits
		}
		text = text[min(length+1, len(text)):]
	}
	return s
}

// mayHold is false only if the text does not have the word.
func (s sieve) mayHold(word string) bool {
	hash, length := hashName(word)
	i, bits := s.place(hash)
	return length == 0 || s[i]&bits == bits
}

func (s sieve) place(hash uint64) (index int, bits uint64) {
	hash *= 0x9E3779B97F4A7C15
	return int(hash >> 32 * uint64(len(s)) >> 32), 1<<(hash>>26&63) | 1<<(hash>>20&63) | 1<<(hash>>14&63)
}

// hashName hashes the ASCII letters, digits and underscores that a text starts with.
func hashName(text string) (hash uint64, length int) {
	for length < len(text) && inName[text[length]] {
		hash = hash*131 + uint64(text[length])
		length++
	}
	return hash, length
}

var inName = func() (table [256]bool) {
	for b := range 0x80 {
		table[b] = inWord[b] && b != '?' && b != '!'
	}
	return table
}()
