package grammar

// #include "flatten.h"
import "C"

import (
	"runtime"
	"slices"
	"strings"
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

// idleParsers keeps about one parser for each worker.
var idleParsers = make(chan *C.TSParser, runtime.NumCPU())

func takeParser() *C.TSParser {
	select {
	case parser := <-idleParsers:
		return parser
	default:
		parser := C.ts_parser_new()
		C.ts_parser_set_language(parser, C.tree_sitter_elixir())
		return parser
	}
}

func releaseParser(parser *C.TSParser) {
	select {
	case idleParsers <- parser:
	default:
		C.ts_parser_delete(parser)
	}
}

// cTree is a tree in C memory, with the text that it was parsed from. The zero value is no tree.
type cTree struct {
	tree *C.TSTree
	text string
}

// parseC parses text, reusing what it can of old, which it leaves as it is. It fails at the deadline.
func parseC(text string, old cTree, deadline time.Time) (cTree, bool) {
	left := time.Until(deadline).Microseconds()
	if left <= 0 {
		return cTree{}, false
	}
	var edited *C.TSTree
	if old.tree != nil {
		edited = C.ts_tree_copy(old.tree)
		defer C.ts_tree_delete(edited)
		edit := editBetween(old.text, text)
		C.ts_tree_edit(edited, &edit)
	}
	parser := takeParser()
	defer releaseParser(parser)
	C.ts_parser_set_timeout_micros(parser, C.uint64_t(left))
	bytes := (*C.char)(unsafe.Pointer(unsafe.StringData(text)))
	tree := C.ts_parser_parse_string(parser, edited, bytes, C.uint32_t(len(text)))
	if tree == nil {
		C.ts_parser_reset(parser)
		return cTree{}, false
	}
	return cTree{tree, text}, true
}

func (c *cTree) close() {
	if c.tree != nil {
		C.ts_tree_delete(c.tree)
	}
	*c = cTree{}
}

// flatten copies the tree to Go in one call.
func (c cTree) flatten() *Tree {
	var flat *C.flat_node
	count := C.rowls_flatten(c.tree, (*C.uint8_t)(unsafe.Pointer(&symbolKinds[0])), MaxDepth, &flat)
	if count < 0 {
		return refuse(c.text, "there is not enough memory to parse this file")
	}
	defer C.free(unsafe.Pointer(flat))
	t := &Tree{Text: c.text, nodes: slices.Clone(unsafe.Slice((*Node)(unsafe.Pointer(flat)), count))}
	t.rejectReservedWords()
	return t
}

// editBetween describes the change from before to after as one replacement.
func editBetween(before, after string) C.TSInputEdit {
	const stride = 256
	shorter := min(len(before), len(after))
	prefix := 0
	for prefix+stride <= shorter && before[prefix:prefix+stride] == after[prefix:prefix+stride] {
		prefix += stride
	}
	for prefix < shorter && before[prefix] == after[prefix] {
		prefix++
	}
	oldEnd, newEnd := len(before), len(after)
	for min(oldEnd, newEnd)-stride >= prefix && before[oldEnd-stride:oldEnd] == after[newEnd-stride:newEnd] {
		oldEnd, newEnd = oldEnd-stride, newEnd-stride
	}
	for min(oldEnd, newEnd) > prefix && before[oldEnd-1] == after[newEnd-1] {
		oldEnd, newEnd = oldEnd-1, newEnd-1
	}
	return C.TSInputEdit{
		start_byte: C.uint32_t(prefix), start_point: pointAfter(before[:prefix]),
		old_end_byte: C.uint32_t(oldEnd), old_end_point: pointAfter(before[:oldEnd]),
		new_end_byte: C.uint32_t(newEnd), new_end_point: pointAfter(after[:newEnd]),
	}
}

func pointAfter(text string) C.TSPoint {
	return C.TSPoint{
		row:    C.uint32_t(strings.Count(text, "\n")),
		column: C.uint32_t(len(text) - lineStart(text, len(text))),
	}
}
