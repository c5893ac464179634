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

// parsed is a text as tree-sitter read it, in C memory and flattened. The zero value is no tree.
type parsed struct {
	Tree
	c *C.TSTree
}

// parseRaw parses text, reusing what it can of old, which it leaves as it is. It fails at the
// deadline, or without memory.
func parseRaw(text string, old *parsed, deadline time.Time) (*parsed, bool) {
	left := time.Until(deadline).Microseconds()
	if left <= 0 {
		return nil, false
	}
	var edited *C.TSTree
	var reuse []reusable
	var oldNodes []Node
	if old != nil {
		change := editBetween(old.Text, text)
		reuse, oldNodes = old.untouchedBy(change), old.nodes
		edited = C.ts_tree_copy(old.c)
		defer C.ts_tree_delete(edited)
		C.ts_tree_edit(edited, &C.TSInputEdit{
			start_byte: C.uint32_t(change.start), start_point: pointAfter(text[:change.start]),
			old_end_byte: C.uint32_t(change.oldEnd), old_end_point: pointAfter(old.Text[:change.oldEnd]),
			new_end_byte: C.uint32_t(change.newEnd), new_end_point: pointAfter(text[:change.newEnd]),
		})
	}
	parser := takeParser()
	defer releaseParser(parser)
	C.ts_parser_set_timeout_micros(parser, C.uint64_t(left))
	bytes := (*C.char)(unsafe.Pointer(unsafe.StringData(text)))
	p := &parsed{Tree{Text: text}, C.ts_parser_parse_string(parser, edited, bytes, C.uint32_t(len(text)))}
	if p.c == nil {
		C.ts_parser_reset(parser)
		return nil, false
	}
	if !p.flatten(oldNodes, reuse) {
		p.close()
		return nil, false
	}
	return p, true
}

// close frees the C tree. The flat one stays valid. p may be nil.
func (p *parsed) close() {
	if p != nil && p.c != nil {
		C.ts_tree_delete(p.c)
		p.c = nil
	}
}

// flatten copies the tree to Go in one call.
func (p *parsed) flatten(old []Node, reuse []reusable) bool {
	var flat *C.flat_node
	count := C.rowls_flatten(p.c, (*C.uint8_t)(unsafe.Pointer(&symbolKinds[0])), MaxDepth,
		(*C.flat_node)(unsafe.Pointer(unsafe.SliceData(old))),
		(*C.flat_reuse)(unsafe.Pointer(unsafe.SliceData(reuse))), C.int32_t(len(reuse)), &flat)
	if count < 0 {
		return false
	}
	defer C.free(unsafe.Pointer(flat))
	p.nodes = slices.Clone(unsafe.Slice((*Node)(unsafe.Pointer(flat)), count))
	p.review()
	return true
}

func pointAfter(text string) C.TSPoint {
	return C.TSPoint{
		row:    C.uint32_t(strings.Count(text, "\n")),
		column: C.uint32_t(len(text) - lineStart(text, len(text))),
	}
}
