#include "parse.h"

#include <string.h>

// A parse makes and frees a few blocks for each token, and its tree is wanted only until it is
// copied. So all of it comes from an arena, which is then dropped in one step.

enum {
  GRAIN = 16,             // small sizes are multiples of this, header included
  SMALL_CLASSES = 32,     // larger ones are powers of two
  CLASSES = SMALL_CLASSES + 64,
  CHUNK_SIZE = 256 << 10,
  KEPT_CHUNKS = 16, // between parses
};

typedef struct chunk {
  struct chunk *next;
  size_t size;
} chunk;

// A block is its class, then what the caller gets. A free one holds the next of its class there.
typedef struct block {
  uint64_t class;
  struct block *next_free;
} block;

struct arena {
  chunk *used, *spare;
  char *next, *end;
  block *free[CLASSES];
};

// Other users of tree-sitter in the process, for whom this is NULL, get malloc.
static _Thread_local arena *current;

static size_t class_of(size_t size) {
  size += sizeof(uint64_t) + GRAIN - 1;
  return size < GRAIN * SMALL_CLASSES ? size / GRAIN : SMALL_CLASSES + 64 - __builtin_clzll(size);
}

static size_t size_of(size_t class) { return class < SMALL_CLASSES ? class * GRAIN : (size_t)1 << (class - SMALL_CLASSES); }

static block *block_of(void *pointer) { return (block *)((uint64_t *)pointer - 1); }

static void *or_abort(void *pointer, size_t size) {
  if (size > 0 && !pointer) abort(); // as tree-sitter does, which checks no result
  return pointer;
}

static void grow(arena *a, size_t size) {
  chunk *c = a->spare;
  if (c && size <= CHUNK_SIZE) {
    a->spare = c->next;
  } else {
    size = size < CHUNK_SIZE ? CHUNK_SIZE : size;
    c = or_abort(malloc(sizeof(chunk) + size), size);
    c->size = size;
  }
  c->next = a->used, a->used = c;
  a->next = (char *)(c + 1), a->end = a->next + c->size;
}

void *arena_malloc(size_t size) {
  arena *a = current;
  if (!a) return or_abort(malloc(size), size);
  size_t class = class_of(size);
  block *b = a->free[class];
  if (b) {
    a->free[class] = b->next_free;
  } else {
    size = size_of(class);
    if ((size_t)(a->end - a->next) < size) grow(a, size);
    b = (block *)a->next;
    a->next += size, b->class = class;
  }
  return &b->next_free;
}

static void arena_free(void *pointer) {
  if (!current || !pointer) {
    free(pointer);
    return;
  }
  block *b = block_of(pointer);
  b->next_free = current->free[b->class], current->free[b->class] = b;
}

static void *arena_calloc(size_t count, size_t size) { return memset(arena_malloc(count * size), 0, count * size); }

static void *arena_realloc(void *pointer, size_t size) {
  if (!current) return or_abort(realloc(pointer, size), size);
  if (!pointer) return arena_malloc(size);
  size_t room = size_of(block_of(pointer)->class) - sizeof(uint64_t);
  if (size <= room) return pointer;
  void *larger = memcpy(arena_malloc(size), pointer, room);
  arena_free(pointer);
  return larger;
}

void arena_install(void) { ts_set_allocator(arena_malloc, arena_calloc, arena_realloc, arena_free); }

arena *arena_new(void) { return or_abort(calloc(1, sizeof(arena)), 1); }

void arena_use(arena *a) { current = a; }

void arena_clear(arena *a) {
  int kept = 0;
  for (chunk *c = a->spare; c; c = c->next) kept++;
  for (chunk *c = a->used, *next; c; c = next) {
    next = c->next;
    if (c->size == CHUNK_SIZE && kept++ < KEPT_CHUNKS) {
      c->next = a->spare, a->spare = c;
    } else {
      free(c);
    }
  }
  *a = (arena){.spare = a->spare};
}

void arena_delete(arena *a) {
  arena_clear(a);
  for (chunk *c = a->spare, *next; c; c = next) {
    next = c->next;
    free(c);
  }
  free(a);
}
