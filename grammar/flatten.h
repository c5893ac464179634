#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

// The part of tree-sitter's C API that we call. The binding links it in, but cgo cannot include
// a header from another module.
typedef struct TSLanguage TSLanguage;
typedef struct TSParser TSParser;
typedef struct TSTree TSTree;
typedef struct { uint32_t row, column; } TSPoint;
typedef struct { uint32_t context[4]; const void *id; const TSTree *tree; } TSNode;
typedef struct { const void *tree, *id; uint32_t context[3]; } TSTreeCursor;
typedef struct {
  uint32_t start_byte, old_end_byte, new_end_byte;
  TSPoint start_point, old_end_point, new_end_point;
} TSInputEdit;

const TSLanguage *tree_sitter_elixir(void);
uint32_t ts_language_symbol_count(const TSLanguage *);
const char *ts_language_symbol_name(const TSLanguage *, uint16_t);
int ts_language_symbol_type(const TSLanguage *, uint16_t);
TSParser *ts_parser_new(void);
void ts_parser_delete(TSParser *);
void ts_parser_reset(TSParser *);
bool ts_parser_set_language(TSParser *, const TSLanguage *);
void ts_parser_set_timeout_micros(TSParser *, uint64_t);
TSTree *ts_parser_parse_string(TSParser *, const TSTree *, const char *, uint32_t);
TSTree *ts_tree_copy(const TSTree *);
void ts_tree_delete(TSTree *);
void ts_tree_edit(TSTree *, const TSInputEdit *);
TSNode ts_tree_root_node(const TSTree *);
uint16_t ts_node_symbol(TSNode);
uint32_t ts_node_end_byte(TSNode);
uint32_t ts_node_start_byte(TSNode);
uint32_t ts_node_descendant_count(TSNode);
bool ts_node_has_error(TSNode);
bool ts_node_is_missing(TSNode);
TSTreeCursor ts_tree_cursor_new(TSNode);
void ts_tree_cursor_delete(TSTreeCursor *);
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

// flat_reuse is a statement of the last tree whose text has not changed.
typedef struct {
  flat_node node;
  int32_t shift; // how far it has moved
  int32_t depth;
  int32_t from; // its descendants are the nodes from here to the end of its children
} flat_reuse;

int32_t rowls_flatten(const TSTree *tree, const uint8_t *kinds, int32_t max_depth, const flat_node *old,
                      const flat_reuse *reuse, int32_t reuse_count, flat_node **out);
