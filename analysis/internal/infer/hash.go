package infer

import "github.com/rowls/rowls/typesys"

// Mix folds a word into a hash.
func Mix(hash, word uint64) uint64 {
	hash = (hash ^ word) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29 + 1
}

// MixText folds a string into a hash.
func MixText(hash uint64, text string) uint64 {
	for i := range len(text) {
		hash = (hash ^ uint64(text[i])) * 1099511628211
	}
	return Mix(hash, uint64(len(text)))
}

// MixTypes folds types, with their names and origins, into a hash.
func MixTypes(hash uint64, types ...*typesys.Type) uint64 {
	for _, t := range types {
		hash = Mix(hash, t.Fingerprint())
	}
	return hash
}

// MixFlags folds some booleans into a hash.
func MixFlags(hash uint64, flags ...bool) uint64 {
	var bits uint64
	for i, set := range flags {
		if set {
			bits |= 1 << i
		}
	}
	return Mix(hash, bits)
}
