#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

// The part of tree-sitter's C API that we call. The binding links it in, but cgo cannot include
// a header from another module.
typedef struct TSLanguage TSLanguage;
typedef struct TSParser TSParser;
typedef struct TSTree TSTree;
typedef struct { uint32_t context[4]; const void *id; const TSTree *tree; } TSNode;
typedef struct { const void *tree, *id; uint32_t context[3]; } TSTreeCursor;

const TSLanguage *tree_sitter_elixir(void);
uint32_t ts_language_symbol_count(const TSLanguage *);
const char *ts_language_symbol_name(const TSLanguage *, uint16_t);
int ts_language_symbol_type(const TSLanguage *, uint16_t);
void ts_set_allocator(void *(*)(size_t), void *(*)(size_t, size_t), void *(*)(void *, size_t), void (*)(void *));
TSParser *ts_parser_new(void);
bool ts_parser_set_language(TSParser *, const TSLanguage *);
void ts_parser_set_timeout_micros(TSParser *, uint64_t);
TSTree *ts_parser_parse_string(TSParser *, const TSTree *, const char *, uint32_t);
TSNode ts_tree_root_node(const TSTree *);
uint16_t ts_node_symbol(TSNode);
uint32_t ts_node_end_byte(TSNode);
uint32_t ts_node_start_byte(TSNode);
uint32_t ts_node_descendant_count(TSNode);
bool ts_node_has_error(TSNode);
bool ts_node_is_missing(TSNode);
TSTreeCursor ts_tree_cursor_new(TSNode);
TSNode ts_tree_cursor_current_node(const TSTreeCursor *);
bool ts_tree_cursor_goto_first_child(TSTreeCursor *);
bool ts_tree_cursor_goto_next_sibling(TSTreeCursor *);
bool ts_tree_cursor_goto_parent(TSTreeCursor *);

typedef struct {
  uint8_t kind, broken;
  uint16_t token;
  int32_t start, end, token_start, first, count;
} flat_node;

enum { FLAT_ERROR = 0, FLAT_TOO_DEEP = 1, FLAT_COMMENT = 254, FLAT_TOKEN = 255 };

// An arena serves all of tree-sitter's allocations on a thread, from arena_use until arena_use(NULL).
typedef struct arena arena;
void arena_install(void);
arena *arena_new(void);
void arena_use(arena *);
void *arena_malloc(size_t);
void arena_clear(arena *);
void arena_delete(arena *);

typedef struct {
  flat_node *nodes;
  int32_t count; // 0 if time ran out
} flat_tree;

// rowls_parse parses a text, and gives its named nodes, which last until the arena is cleared.
// kinds maps a symbol to a kind.
flat_tree rowls_parse(arena *, const char *text, uint32_t length, uint64_t micros, const uint8_t *kinds, int32_t max_depth);
