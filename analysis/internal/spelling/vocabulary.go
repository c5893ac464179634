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
	files     sync.Map // path to *fileWords
	writers   sync.Map // word to the path of a file that has written it
	readers   sync.Map // word to the path of the last file that asked about it
	sightings sightings
}

type fileWords struct {
	file    *ir.File
	words   []string
	letters []uint32 // lettersOf each word

	searches atomic.Int32
	sieve    func() sieve
}

// occurs reports whether the file has a word anywhere, even in prose.
func (w *fileWords) occurs(word string) bool {
	if w.searches.Load() < searchesBeforeSieve {
		w.searches.Add(1)
	} else if !w.sieve().mayHold(word) {
		return false
	}
	return occurs(word, w.file)
}

func (v *Vocabulary) of(file *ir.File) *fileWords {
	if known, ok := v.files.Load(file.Path); ok && known.(*fileWords).file == file {
		return known.(*fileWords)
	}
	w := &fileWords{file: file, words: wordsOf(file), sieve: sync.OnceValue(func() sieve { return newSieve(file.Text) })}
	w.letters = make([]uint32, len(w.words))
	for i, word := range w.words {
		w.letters[i] = lettersOf(word)
	}
	v.files.Store(file.Path, w)
	return w
}

func (w *fileWords) has(word string) bool {
	_, found := slices.BinarySearch(w.words, word)
	return found
}

// IsStray reports whether a word is in the project only at some places of one file, and is in no
// library that rowls knows, though a file writes one that is like it.
func (v *Vocabulary) IsStray(p *index.Project, word string, home *ir.File, places func() []ir.Span) bool {
	if path, ok := v.writers.Load(word); ok {
		if file := p.File(path.(string)); file != nil && file != home && v.of(file).has(word) {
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
	for _, file := range p.Files() {
		if file == home && declares(home, word) || file != home && v.of(file).has(word) {
			v.writers.Store(strings.Clone(word), file.Path)
			return false
		}
	}
	// A word that is only read, or is in prose, is still more likely real than a slip made twice.
	// The words of home are asked for last, since each edit has them read again.
	alike := slices.ContainsFunc(p.Files(), func(file *ir.File) bool { return file != home && v.of(file).hasAlike(word) })
	return (alike || v.of(home).hasAlike(word)) &&
		!occurs(word, libraries()) &&
		!slices.ContainsFunc(p.Files(), func(file *ir.File) bool { return file != home && v.of(file).occurs(word) })
}

// IsWrittenBeyond reports whether a file other than home writes a word.
func (v *Vocabulary) IsWrittenBeyond(p *index.Project, word string, home *ir.File) bool {
	return slices.ContainsFunc(p.Files(), func(file *ir.File) bool { return file != home && v.of(file).has(word) })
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
		if file := p.File(path.(string)); file == nil || !v.of(file).has(word.(string)) {
			v.writers.Delete(word)
		}
		return true
	})
	v.files.Range(func(path, _ any) bool {
		if p.File(path.(string)) == nil {
			v.files.Delete(path)
		}
		return true
	})
}
