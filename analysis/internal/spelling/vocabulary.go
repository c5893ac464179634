// Package spelling knows which names the files of a project write as atoms or strings. A key that
// none of them writes is in no map that the project builds.
package spelling

import (
	"math/bits"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
)

// Vocabulary remembers the words of the latest version of each file. The zero value is ready. It is
// safe for concurrent use, and may be shared by any snapshots.
type Vocabulary struct {
	files     index.PerFile[index.Lazy[*fileWords]]
	writers   sync.Map // word to the path of a file that has written it
	readers   sync.Map // word to the path of the last file that asked about it
	sightings sightings
}

type fileWords struct {
	file    *ir.File
	words   []string
	letters []uint32 // lettersOf each word
	written sieve    // of words

	searches atomic.Int32
	inText   func() sieve
}

// occurs reports whether the file has a word anywhere, even in prose.
func (w *fileWords) occurs(word string) bool {
	if w.searches.Load() < searchesBeforeSieve {
		w.searches.Add(1)
	} else if !w.inText().mayHold(word) {
		return false
	}
	return occurs(word, w.file)
}

func readWords(file *ir.File) *fileWords {
	w := &fileWords{file: file, words: wordsOf(file), inText: sync.OnceValue(func() sieve { return newSieve(file.Text) })}
	w.letters, w.written = make([]uint32, len(w.words)), newSieve(strings.Join(w.words, " "))
	for i, word := range w.words {
		w.letters[i] = lettersOf(word)
	}
	return w
}

func (w *fileWords) has(word string) bool {
	if !w.written.mayHold(word) {
		return false
	}
	_, found := slices.BinarySearch(w.words, word)
	return found
}

func (v *Vocabulary) of(p *index.Project, file *ir.File) *fileWords {
	return v.files.Of(p, file).Get(file, readWords)
}

// firstBeyond returns the first file other than home of which a test holds for a word, or nil.
func (v *Vocabulary) firstBeyond(p *index.Project, home *ir.File, holds func(*fileWords, string) bool, word string) *ir.File {
	for i, words := range v.files.In(p) {
		if file := p.Files()[i]; file != home && holds(words.Get(file, readWords), word) {
			return file
		}
	}
	return nil
}

// IsStray reports whether a word is in the project only at some places of one file, and is in no
// library that rowls knows, though a file writes one that is like it.
func (v *Vocabulary) IsStray(p *index.Project, word string, home *ir.File, places func() []ir.Span) bool {
	if path, ok := v.writers.Load(word); ok {
		if file := p.File(path.(string)); file != nil && file != home && v.of(p, file).has(word) {
			return false
		}
	}
	if v.sightings.occurs(word, home, places()) {
		return false
	}
	// This spares a search of the whole project for each file that reads a library's key.
	if path, ok := v.readers.Swap(strings.Clone(word), home.Path); ok {
		if file := p.File(path.(string)); file != nil && file != home && occurs(word, file) {
			return false
		}
	}
	if declares(home, word) {
		return false
	}
	if writer := v.firstBeyond(p, home, (*fileWords).has, word); writer != nil {
		v.writers.Store(strings.Clone(word), writer.Path)
		return false
	}
	// A word that is only read, or is in prose, is still more likely real than a slip made twice.
	// The words of home are asked for last, since each edit has them read again.
	alike := v.firstBeyond(p, home, (*fileWords).hasAlike, word) != nil || v.of(p, home).hasAlike(word)
	return alike && !occurs(word, libraries()) && v.firstBeyond(p, home, (*fileWords).occurs, word) == nil
}

// IsWrittenBeyond reports whether a file other than home writes a word.
func (v *Vocabulary) IsWrittenBeyond(p *index.Project, word string, home *ir.File) bool {
	return v.firstBeyond(p, home, (*fileWords).has, word) != nil
}

// IsInAny reports whether a word stands anywhere in some files.
func IsInAny(word string, files []*ir.File) bool {
	return slices.ContainsFunc(files, func(file *ir.File) bool { return occurs(word, file) })
}

var libraries = sync.OnceValue(func() *ir.File { return &ir.File{Text: prelude.Text()} })

// declares reports whether a struct has the field, which a macro may make of another word.
func declares(file *ir.File, field string) bool {
	return slices.ContainsFunc(file.Modules, func(m *ir.Module) bool {
		return m.Struct != nil && slices.ContainsFunc(m.Struct.Fields, func(f ir.StructField) bool { return f.Name == field })
	})
}

func (w *fileWords) hasAlike(word string) bool {
	const mostChangedLetters = 4
	own := lettersOf(word)
	for i, letters := range w.letters {
		if bits.OnesCount32(own^letters) <= mostChangedLetters && isSlip(word, w.words[i]) {
			return true
		}
	}
	return false
}

// lettersOf returns the set of a word's letters, by which most words are seen to be far apart.
func lettersOf(word string) (set uint32) {
	for i := range len(word) {
		set |= 1 << (word[i] % 32)
	}
	return set
}

// Forget drops the files that are no longer in the project, and the words that their writers have lost.
func (v *Vocabulary) Forget(p *index.Project) {
	v.readers.Clear()
	v.sightings.forget(p)
	v.writers.Range(func(word, path any) bool {
		if file := p.File(path.(string)); file == nil || !v.of(p, file).has(word.(string)) {
			v.writers.Delete(word)
		}
		return true
	})
	v.files.In(p)
}
