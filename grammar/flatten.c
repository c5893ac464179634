#include "parse.h"

#include <string.h>

// flatten copies the named nodes of a tree. A node waits on a stack until its parent is finished,
// so that siblings come out adjacent.
static flat_tree flatten(const TSTree *tree, const uint8_t *kinds, int32_t max_depth) {
  TSNode root = ts_tree_root_node(tree);
  size_t limit = ts_node_descendant_count(root) + 1;
  flat_node *done = arena_malloc(limit * sizeof(flat_node));
  flat_node *waiting = arena_malloc(limit * sizeof(flat_node));
  int32_t *parents = arena_malloc((max_depth + 1) * sizeof(int32_t));
  bool has_error = ts_node_has_error(root);
  int32_t done_count = 0, waiting_count = 0, depth = 0;
  TSTreeCursor cursor = ts_tree_cursor_new(root);
  do {
    TSNode node = ts_tree_cursor_current_node(&cursor);
    uint16_t symbol = ts_node_symbol(node);
    bool faulty = symbol == UINT16_MAX || (has_error && ts_node_is_missing(node));
    uint8_t kind = faulty ? FLAT_ERROR : kinds[symbol];
    if (kind == FLAT_TOKEN && depth > 0) {
      flat_node *parent = &waiting[parents[depth - 1]];
      if (!parent->token) {
        parent->token = symbol;
        parent->token_start = ts_node_start_byte(node);
      }
    } else if (kind != FLAT_COMMENT) {
      waiting[waiting_count++] = (flat_node){
          .kind = depth == max_depth ? FLAT_TOO_DEEP : kind,
          .broken = faulty || (has_error && ts_node_has_error(node)),
          .start = ts_node_start_byte(node),
          .end = ts_node_end_byte(node),
      };
      if (depth < max_depth && ts_tree_cursor_goto_first_child(&cursor)) {
        parents[depth++] = waiting_count - 1;
        continue;
      }
    }
    while (depth > 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
      ts_tree_cursor_goto_parent(&cursor);
      int32_t parent = parents[--depth];
      int32_t count = waiting_count - parent - 1;
      waiting[parent].first = count ? done_count : 0;
      waiting[parent].count = count;
      memcpy(done + done_count, waiting + parent + 1, count * sizeof(flat_node));
      done_count += count;
      waiting_count = parent + 1;
    }
  } while (depth > 0);
  done[done_count++] = waiting[0];
  return (flat_tree){done, done_count};
}

flat_tree rowls_parse(arena *a, const char *text, uint32_t length, uint64_t micros, const uint8_t *kinds, int32_t max_depth) {
  arena_use(a);
  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, tree_sitter_elixir());
  ts_parser_set_timeout_micros(parser, micros);
  TSTree *tree = ts_parser_parse_string(parser, NULL, text, length);
  flat_tree flat = tree ? flatten(tree, kinds, max_depth) : (flat_tree){0};
  arena_use(NULL);
  return flat;
}
