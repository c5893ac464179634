#include "flatten.h"

#include <string.h>

static flat_node moved(flat_node node, int32_t bytes, int32_t places) {
  node.start += bytes, node.end += bytes;
  if (node.token) node.token_start += bytes;
  if (node.count) node.first += places;
  return node;
}

static bool is_same(const flat_reuse *reuse, const flat_node *node, int32_t depth) {
  return !node->broken && reuse->depth == depth && reuse->node.kind == node->kind &&
         reuse->node.start + reuse->shift == node->start && reuse->node.end + reuse->shift == node->end;
}

// rowls_flatten copies the named nodes of a tree to *out, which the caller frees, and returns
// their number, or -1 without memory. kinds maps a symbol to a kind. The statements in reuse, which
// are in order, are copied from old: that is far quicker than moving the cursor through them.
//
// A node waits on a stack until its parent is finished, so that siblings come out adjacent.
int32_t rowls_flatten(const TSTree *tree, const uint8_t *kinds, int32_t max_depth, const flat_node *old,
                      const flat_reuse *reuse, int32_t reuse_count, flat_node **out) {
  TSNode root = ts_tree_root_node(tree);
  size_t limit = ts_node_descendant_count(root) + 1;
  flat_node *done = malloc(limit * sizeof(flat_node));
  flat_node *waiting = malloc(limit * sizeof(flat_node));
  int32_t *parents = malloc((max_depth + 1) * sizeof(int32_t));
  if (!done || !waiting || !parents) {
    free(done), free(waiting), free(parents);
    return -1;
  }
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
      flat_node *flat = &waiting[waiting_count - 1];
      while (reuse_count > 0 && reuse->node.start + reuse->shift < flat->start) reuse++, reuse_count--;
      if (reuse_count > 0 && is_same(reuse, flat, depth)) {
        int32_t places = done_count - reuse->from;
        for (int32_t i = reuse->from; i < reuse->node.first + reuse->node.count; i++) {
          done[done_count++] = moved(old[i], reuse->shift, places);
        }
        *flat = moved(reuse->node, reuse->shift, places);
      } else if (depth < max_depth && ts_tree_cursor_goto_first_child(&cursor)) {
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
  ts_tree_cursor_delete(&cursor);
  free(waiting), free(parents);
  *out = done;
  return done_count;
}
