// Memory that is freed all at once. Each function returns NULL without memory.

#ifndef ARENA_H
#define ARENA_H

#include "base/base.h"

// All zeros is an empty arena.
typedef struct arena {
    struct arena_block *blocks;
    char *spare; // the rest of the newest block of small allocations
    size_t spare_bytes;
} arena;

// Zeroed.
void *arena_allocate(arena *from, size_t bytes);

// A block of its own, which can grow and be released early. `items` may be NULL in both.
void *arena_resize(arena *from, void *items, size_t bytes);
void arena_release(arena *from, void *items);

void arena_free_blocks(struct arena_block *blocks);

#endif
