#include "glsl/arena.h"

#include <stdlib.h>
#include <string.h>

enum {
    FIRST_BLOCK_BYTES = 1 << 10, // what a small shader keeps fits in it
    SMALL_BLOCK_BYTES = 16 << 10
};

typedef struct arena_block {
    struct arena_block *previous, *next;
} arena_block;

void *arena_resize(arena *from, void *items, size_t bytes) {
    arena_block *resized =
        realloc(items ? (arena_block *)items - 1 : NULL, sizeof(arena_block) + bytes);
    if (!resized) return NULL;

    if (!items) *resized = (arena_block){.next = from->blocks};
    *(resized->previous ? &resized->previous->next : &from->blocks) = resized;
    if (resized->next) resized->next->previous = resized;
    return resized + 1;
}

void *arena_allocate(arena *from, size_t bytes) {
    bytes = (MAX_OF(bytes, 1U) + sizeof(uint64_t) - 1) / sizeof(uint64_t) * sizeof(uint64_t);
    if (bytes > SMALL_BLOCK_BYTES / 4) {
        void *large = arena_resize(from, NULL, bytes);
        return large ? memset(large, 0, bytes) : NULL;
    }

    if (bytes > from->spare_bytes) {
        const size_t block_bytes =
            from->spare || bytes > FIRST_BLOCK_BYTES ? SMALL_BLOCK_BYTES : FIRST_BLOCK_BYTES;
        char *block = arena_resize(from, NULL, block_bytes);
        if (!block) return NULL;

        from->spare = block;
        from->spare_bytes = block_bytes;
    }

    void *memory = memset(from->spare, 0, bytes);
    from->spare += bytes;
    from->spare_bytes -= bytes;
    return memory;
}

void arena_release(arena *from, void *items) {
    if (!items) return;

    arena_block *released = (arena_block *)items - 1;
    *(released->previous ? &released->previous->next : &from->blocks) = released->next;
    if (released->next) released->next->previous = released->previous;
    free(released);
}

void arena_free_blocks(arena_block *blocks) {
    while (blocks) {
        arena_block *released = blocks;
        blocks = released->next;
        free(released);
    }
}
