package grammar

// #include "parse.h"
import "C"

import (
	"runtime"
	"slices"
	"sync"
	"time"
	"unsafe"

	// The binding supplies the C runtime and the grammar. We call both directly, because its Go
	// wrappers copy the text and make a cgo call for each accessor.
	_ "github.com/smacker/go-tree-sitter"
	_ "github.com/smacker/go-tree-sitter/elixir"
)

var kindsByName = map[string]Kind{
	"source": KindSource, "block": KindBlock, "identifier": KindIdentifier, "alias": KindAlias,
	"integer": KindInteger, "float": KindFloat, "char": KindChar, "boolean": KindBoolean,
	"nil": KindNil, "atom": KindAtom, "quoted_atom": KindQuotedAtom, "string": KindString,
	"charlist": KindCharlist, "quoted_content": KindText, "escape_sequence": KindEscape,
	"interpolation": KindInterpolation, "sigil": KindSigil, "sigil_name": KindSigilName,
	"sigil_modifiers": KindSigilModifiers, "keywords": KindKeywords, "pair": KindPair,
	"keyword": KindKeyword, "quoted_keyword": KindQuotedKeyword, "list": KindList,
	"tuple": KindTuple, "bitstring": KindBitstring, "map": KindMap, "struct": KindStruct,
	"map_content": KindMapContent, "unary_operator": KindUnary, "binary_operator": KindBinary,
	"operator_identifier": KindOperatorName, "dot": KindDot, "call": KindCall,
	"arguments": KindArguments, "do_block": KindDo, "after_block": KindAfter,
	"rescue_block": KindRescue, "catch_block": KindCatch, "else_block": KindElse,
	"access_call": KindAccess, "stab_clause": KindClause, "body": KindBody,
	"anonymous_function": KindFn, "comment": C.FLAT_COMMENT,
}

// symbolKinds and tokenNames are indexed by the grammar's symbols.
var symbolKinds, tokenNames = readSymbols()

func readSymbols() ([]Kind, []string) {
	const namedSymbol = 0
	language := C.tree_sitter_elixir()
	kinds := make([]Kind, C.ts_language_symbol_count(language))
	names := make([]string, len(kinds))
	for i := 1; i < len(kinds); i++ {
		names[i] = C.GoString(C.ts_language_symbol_name(language, C.uint16_t(i)))
		kind, known := kindsByName[names[i]]
		if !known || C.ts_language_symbol_type(language, C.uint16_t(i)) != namedSymbol {
			kind = C.FLAT_TOKEN
		}
		kinds[i] = kind
	}
	return kinds, names
}

type arena struct{ c *C.arena }

var installArenas = sync.OnceFunc(func() { C.arena_install() })

// arenas keeps about one for each worker, until the collector finds that parsing is over.
var arenas = sync.Pool{New: func() any {
	installArenas()
	a := &arena{C.arena_new()}
	runtime.AddCleanup(a, func(c *C.arena) { C.arena_delete(c) }, a.c)
	return a
}}

// parseRaw returns a text as tree-sitter reads it, down to a depth, or nil at the deadline.
func parseRaw(text string, depth int, deadline time.Time) *Tree {
	left := time.Until(deadline).Microseconds()
	if left <= 0 {
		return nil
	}
	a := arenas.Get().(*arena)
	defer arenas.Put(a)
	defer C.arena_clear(a.c)
	flat := C.rowls_parse(a.c, (*C.char)(unsafe.Pointer(unsafe.StringData(text))), C.uint32_t(len(text)), C.uint64_t(left),
		(*C.uint8_t)(unsafe.Pointer(&symbolKinds[0])), C.int32_t(depth))
	if flat.count == 0 {
		return nil
	}
	tree := &Tree{Text: text, nodes: slices.Clone(unsafe.Slice((*Node)(unsafe.Pointer(flat.nodes)), flat.count))}
	tree.review()
	return tree
}
